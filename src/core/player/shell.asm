; The program around an exported song: it starts with RUN, plays the music from a timer, and draws the screen.
;
; "shell-data.asm" is generated from the song and "music.bin" is the exported player with its data.
; The music may lie anywhere and use any zero page. So the shell moves itself out of the way, switches the ROMs off,
; and uses no zero page once the music has started.

        !source "shell-data.asm"

MUSIC_INIT      = MUSIC_ADDRESS         ; A: subtune, from 0
MUSIC_PLAY      = MUSIC_ADDRESS + 3
MUSIC_EFFECT    = MUSIC_ADDRESS + 9     ; A: effect, X: voice, both from 0

; --- Hardware

BANKS           = $01
BANKS_IO        = $35                   ; RAM everywhere but for I/O
BANKS_FONT      = $31                   ; the same, with the character ROM in place of I/O
ROM_FONT        = $d800                 ; the set with small letters
VIC_CONTROL     = $d011
VIC_RASTER      = $d012
VIC_SPRITES     = $d015
VIC_MEMORY      = $d018
VIC_FLAGS       = $d019
VIC_MASK        = $d01a
VIC_BORDER      = $d020
VIC_BACKGROUND  = $d021
COLORS          = $d800
KEY_ROWS        = $dc00
KEY_COLUMNS     = $dc01
KEY_DIRECTIONS  = $dc02
PLAY_TIMER      = $dc04                 ; CIA 1's timer A
STOPWATCH       = $dc06                 ; its timer B
CIA1_INTERRUPTS = $dc0d
PLAY_CONTROL    = $dc0e
STOPWATCH_CONTROL = $dc0f
LOAD_AND_START  = $11
VIC_BANK        = $dd00
VIC_BANK_DIRECTION = $dd02
CIA2_INTERRUPTS = $dd0d
NMI_VECTOR      = $fffa
IRQ_VECTOR      = $fffe

; --- Memory. The music cannot cross the I/O area, so one side of that is always free.

        !if MUSIC_ADDRESS < $d000 {
HOME            = $e000
        } else {
HOME            = $8000
        }
FONT            = HOME
SCREEN          = HOME + $0800
RESIDENT        = HOME + $0c00

source          = $fa                   ; three pointers, only for setting up
target          = $fc
target_color    = $fe

; --- The screen

BLACK           = 0
WHITE           = 1
CYAN            = 3
BLUE            = 6
YELLOW          = 7
LIGHT_RED       = 10
DARK_GREY       = 11
GREY            = 12
LIGHT_GREEN     = 13
LIGHT_BLUE      = 14
LIGHT_GREY      = 15

BLANK           = $20                   ; screen codes
RULE            = $40
LAMP            = $f7
END             = $ff                   ; of a text

        !if EFFECT_COUNT > 18 {
EFFECT_COLUMNS  = 4
        } else {
EFFECT_COLUMNS  = 3
        }
EFFECT_ROWS     = (EFFECT_COUNT + EFFECT_COLUMNS - 1) / EFFECT_COLUMNS
EFFECT_PITCH    = 40 / EFFECT_COLUMNS

BAR_TOP         = 5
BAR_HEIGHT      = 14 - EFFECT_ROWS - (EFFECT_ROWS > 0)
BAR_PITCH       = 36 / VOICE_COUNT
BAR_WIDTH       = BAR_PITCH - 1 - BAR_PITCH / 6
BAR_LEFT        = (40 - 36 + BAR_PITCH - BAR_WIDTH) / 2
VOICE_ROW       = BAR_TOP + BAR_HEIGHT
LABEL_ROW       = VOICE_ROW + 2
VALUE_ROW       = LABEL_ROW + 1
VALUES          = SCREEN + 40 * VALUE_ROW
HELP_ROW        = 24
TIME_COLUMN     = 2
TUNE_COLUMN     = 11
RASTER_COLUMN   = 20
PEAK_COLUMN     = 34
EFFECT_VOICE_COLUMN = 38

FULL_LEVEL      = 8 * BAR_HEIGHT + 7    ; levels are in eighths of a lamp
HELD_LEVEL      = FULL_LEVEL / 3        ; where a bar rests while its gate stays on
FRAME_LINE      = 251                   ; below the text, where the video chip steals no cycles
STOPWATCH_OWN_CYCLES = 5                ; what it counts beside the call

; --- Macros

!macro store_word .address, .value {
        lda #<.value
        sta .address
        lda #>.value
        sta .address + 1
}

; Music that reaches the top of memory has two of its bytes where the IRQ vector must be. They take turns there.
!macro swap_vector {
        !if MUSIC_ADDRESS + MUSIC_LENGTH > IRQ_VECTOR {
        ldy #1
.next   ldx IRQ_VECTOR,y
        lda parked_vector,y
        sta IRQ_VECTOR,y
        txa
        sta parked_vector,y
        dey
        bpl .next
        }
}

; Bit 0 of gate_unbroken stays set only while every call leaves the gate on, so no short gap between notes is missed.
!macro watch_voice .voice, .gate_address, .wave_address {
        lda .gate_address
        and .wave_address
        sta gate_now + .voice
        and gate_unbroken + .voice
        sta gate_unbroken + .voice
}

!macro clear_chip_register .chip_address {
        sta .chip_address,x
}

; An entry of the list that draw_captions prints. A text ends at END, or when it has filled its width.
!macro caption .row, .column, .color, .text, .width {
        !byte .width, .color
        !word 40 * .row + .column, .text
}

; --- What BASIC loads

        * = $0801
        !word basic_end, 64             ; 64 SYS 2061
        !byte $9e
        !text "2061"
        !byte 0
basic_end
        !word 0

        sei
        cld
        ldx #$ff
        txs
        +store_word source, resident_image
        +store_word target, RESIDENT
        ldx #>(resident_end - RESIDENT + 255)
        ldy #0
-       lda (source),y
        sta (target),y
        iny
        bne -
        inc source + 1
        inc target + 1
        dex
        bne -
        lda #BANKS_IO
        sta BANKS
        jmp set_up

resident_image
!pseudopc RESIDENT {

; --- Setting up

!zone set_up
set_up
        lda #$7f
        sta CIA1_INTERRUPTS
        !if HAS_SAMPLES = 0 {           ; with samples, the NMI belongs to the music
        sta CIA2_INTERRUPTS
        +store_word NMI_VECTOR, return_from_interrupt
        }
        +store_word IRQ_VECTOR, play_interrupt
        +store_word KEY_DIRECTIONS, $00ff
        +store_word STOPWATCH, $ffff
        lda #$0b                        ; screen off until it is drawn
        sta VIC_CONTROL
        lda #FRAME_LINE
        sta VIC_RASTER
        lda #0
        sta VIC_MASK
        sta VIC_SPRITES
        lda #BLACK
        sta VIC_BORDER
        sta VIC_BACKGROUND
        jsr detect_machine
        jsr set_up_screen
        jsr draw_captions
        jsr draw_bars
        lda #$1b
        sta VIC_CONTROL
        jsr move_music
        +swap_vector
        jsr start_subtune

main_loop
        jsr wait_for_frame
        jsr read_keys
        jsr move_bars
        jsr draw_bars
        jsr show_time
        jsr show_raster_time
        jmp main_loop

; A PAL frame ends on line $137 and an NTSC frame on $105 or $106.
!zone detect_machine
detect_machine
-       bit VIC_CONTROL
        bpl -
-       tax
        lda VIC_RASTER
        bit VIC_CONTROL
        bmi -
        cpx #$20
        bcs +
        inc is_ntsc
+       rts

!zone set_up_screen
set_up_screen
        lda #BANKS_FONT
        sta BANKS
        ldx #0
.next   !for .page, 0, 7 {
        lda ROM_FONT + 256 * .page,x
        sta FONT + 256 * .page,x
        }
        lda #BLANK
        !for .quarter, 0, 3 {
        sta SCREEN + 256 * .quarter,x
        }
        inx
        bne .next
        lda #BANKS_IO
        sta BANKS
        lda VIC_BANK_DIRECTION
        ora #3
        sta VIC_BANK_DIRECTION
        lda VIC_BANK
        and #$fc
        ora #3 - (HOME >> 14)
        sta VIC_BANK
        lda #((SCREEN & $3fff) >> 6) | ((FONT & $3fff) >> 10)
        sta VIC_MEMORY
        rts

!zone draw_captions
draw_captions
        +store_word .fetch + 1, captions
.entry  ldx #0
.fetch  lda $ffff,x
        sta .width,x
        inx
        cpx #6
        bne .fetch
        lda .width
        beq .done
        lda .offset
        sta target
        sta target_color
        lda .offset + 1
        ora #>SCREEN
        sta target + 1
        eor #>(SCREEN XOR COLORS)
        sta target_color + 1
        lda .text
        sta source
        lda .text + 1
        sta source + 1
        ldy #0
-       lda (source),y
        cmp #END
        beq +
        sta (target),y
        lda .color
        sta (target_color),y
        iny
        cpy .width
        bne -
+       clc
        lda .fetch + 1
        adc #6
        sta .fetch + 1
        bcc .entry
        inc .fetch + 2
        jmp .entry
.done   rts
.width  !byte 0
.color  !byte 0
.offset !word 0
.text   !word 0

; The two places may overlap, so the copy starts at the end that the music moves towards.
!zone move_music
move_music
.REST   = MUSIC_LENGTH & $ff            ; the bytes beyond the last whole page
.WHOLE  = MUSIC_LENGTH - .REST
        ldx #>MUSIC_LENGTH
        lda #<music_image
        cmp #<MUSIC_ADDRESS
        lda #>music_image
        sbc #>MUSIC_ADDRESS
        bcc .upwards
        +store_word source, music_image
        +store_word target, MUSIC_ADDRESS
        ldy #0
        beq .test
.byte   lda (source),y
        sta (target),y
        iny
        bne .test
        inc source + 1
        inc target + 1
        dex
.test   cpy #.REST
        bne .byte
        txa
        bne .byte
        rts
.upwards
        +store_word source, music_image + .WHOLE
        +store_word target, MUSIC_ADDRESS + .WHOLE
        ldy #.REST
.back   tya
        bne +
        dec source + 1
        dec target + 1
        dex
        cpx #$ff
        beq .done
+       dey
        lda (source),y
        sta (target),y
        jmp .back
.done   rts

; --- Playing

!zone start_subtune
change_subtune                          ; A: the subtune, from 0
        sei
        sta subtune
        lda #0
        ldx #$17                        ; all but the volume, which would click
-       +each_chip
        dex
        bpl -
start_subtune                           ; with interrupts off
        lda #$7f
        sta CIA1_INTERRUPTS
        lda #0
        ldx #subtune_state_end - subtune_state - 1
-       sta subtune_state,x
        dex
        bpl -
        ldx subtune
        inx
        txa
        ldy #TUNE_COLUMN
        jsr show_two_digits
        +swap_vector
        lda subtune
        jsr MUSIC_INIT
        sei
        +swap_vector

        ; The timer is set in this machine's cycles to the song's own rate, so the tempo is the same on PAL and NTSC.
        ldx is_ntsc
        lda timer_low,x
        sta PLAY_TIMER
        lda timer_high,x
        sta PLAY_TIMER + 1
        lda #1
        sta VIC_FLAGS
        jsr wait_for_frame
        lda #LOAD_AND_START
        sta PLAY_CONTROL
        bit CIA1_INTERRUPTS
        lda #$81
        sta CIA1_INTERRUPTS
        cli
        rts

!zone play_interrupt
play_interrupt
        sta .a + 1
        stx .x + 1
        sty .y + 1
        bit CIA1_INTERRUPTS             ; at once, so that a call that runs late does not swallow the next
        +swap_vector
        lda #LOAD_AND_START
        sta STOPWATCH_CONTROL
        jsr MUSIC_PLAY
        lda #0
        sta STOPWATCH_CONTROL
        +each_voice
        +swap_vector
        inc uncounted_calls
        ldx STOPWATCH                   ; it counts down, so the lowest reading is the longest call
        cpx lowest_stopwatch
        lda STOPWATCH + 1
        tay
        sbc lowest_stopwatch + 1
        bcs .a
        stx lowest_stopwatch
        sty lowest_stopwatch + 1
.a      lda #0                          ; the three operands were stored on entry
.x      ldx #0
.y      ldy #0
return_from_interrupt
        rti

; The raster flag stays set, so it is seen even if the music was playing on that line.
!zone wait_for_frame
wait_for_frame
        lda #1
-       bit VIC_FLAGS
        beq -
        sta VIC_FLAGS
        rts

; --- Keys

; Acts on the first key that is down, once for each press.
!zone read_keys
read_keys
        ldx #0
        lda #%11111110
.row    sta KEY_ROWS
        lda KEY_COLUMNS
        eor #$ff
        bne .column
        txa
        clc
        adc #8
        tax
        lda KEY_ROWS
        sec
        rol
        cpx #64
        bne .row
        stx held_key
.ignore rts
.next   inx
.column lsr
        bcc .next
        cpx held_key
        beq .ignore
        stx held_key
        lda key_names,x

        !if EFFECT_COUNT > 0 {
        cmp #' '
        beq next_effect_voice
        cmp #'a'
        bcs fire_effect
        }
        ldx subtune
        cmp #'+'
        beq .later
        cmp #'-'
        beq .earlier
        sec
        sbc #'1'
        cmp #9
        bcs .ignore
        tax
        bcc .choose
.earlier
        dex
        bpl .choose
        ldx #SUBTUNE_COUNT - 2
.later  inx
        cpx #SUBTUNE_COUNT
        bcc .choose
        ldx #0
.choose cpx #SUBTUNE_COUNT
        bcs .ignore
        txa
        jmp change_subtune

        !if EFFECT_COUNT > 0 {
next_effect_voice
        ldx effect_voice
        inx
        cpx #VOICE_COUNT
        bcc +
        ldx #0
+       stx effect_voice
        lda digits + 1,x
        sta SCREEN + 40 * HELP_ROW + EFFECT_VOICE_COLUMN
        rts

fire_effect                             ; A: a letter, with the carry set
        sbc #'a'
        cmp #EFFECT_COUNT
        bcs .fired
        sei                             ; play must not find the effect half started
        pha
        +swap_vector
        pla
        ldx effect_voice
        jsr MUSIC_EFFECT
        +swap_vector
        cli
.fired  rts
        }

; --- Level bars

!zone move_bars
move_bars
        ldx #VOICE_COUNT - 1
.voice  lda gate_unbroken,x
        tay
        lda gate_now,x
        sta gate_unbroken,x
        lsr
        bcc .released
        tya
        lsr
        lda #FULL_LEVEL
        bcc .store
        lda level,x
        cmp #HELD_LEVEL
        bcc .store
        sbc #2
        bcs .store
.released
        lda level,x
        sec
        sbc #4
        bcs .store
        lda #0
.store  sta level,x
        dex
        bpl .voice
        rts

; Only the lamps that change are painted.
!zone draw_bars
draw_bars
        ldx #VOICE_COUNT - 1
.voice  lda level,x
        lsr
        lsr
        lsr
        cmp lit_lamps,x
        beq .next
        bcc .darken
        ldy lit_lamps,x
        inc lit_lamps,x
        lda lamp_colors,y
        jmp .paint
.darken dec lit_lamps,x
        ldy lit_lamps,x
        lda #DARK_GREY
.paint  sta .color + 1
        lda lamp_row_low,y
        clc
        adc bar_columns,x
        sta .put_lamp + 1
        sta .put_color + 1
        lda lamp_row_high,y
        adc #>SCREEN
        sta .put_lamp + 2
        eor #>(SCREEN XOR COLORS)
        sta .put_color + 2
        ldy #BAR_WIDTH - 1
-       lda #LAMP
.put_lamp
        sta $ffff,y
.color  lda #0
.put_color
        sta $ffff,y
        dey
        bpl -
        bmi .voice
.next   dex
        bpl .voice
        rts

; --- Numbers

; The time is the song's own: each call adds its length in the cycles of the song's clock.
!zone show_time
show_time
        lda uncounted_calls
        beq .show
        dec uncounted_calls
        clc
        lda second_cycles
        adc #<CALL_CYCLES
        sta second_cycles
        lda second_cycles + 1
        adc #>CALL_CYCLES
        sta second_cycles + 1
        bcc +
        inc second_cycles + 2
+       sec
        lda second_cycles
        sbc #<CLOCK_HZ
        tax
        lda second_cycles + 1
        sbc #>CLOCK_HZ
        tay
        lda second_cycles + 2
        sbc #CLOCK_HZ >> 16
        bcc show_time
        stx second_cycles
        sty second_cycles + 1
        sta second_cycles + 2
        inc seconds
        lda seconds
        eor #60
        bne show_time
        sta seconds
        inc minutes
        lda minutes
        eor #100
        bne show_time
        sta minutes
        beq show_time
.show   lda minutes
        ldy #TIME_COLUMN
        jsr show_two_digits
        lda seconds
        ldy #TIME_COLUMN + 3

show_two_digits                         ; A: 0 to 99, Y: the column
        ldx #'0' - 1
        sec
-       inx
        sbc #10
        bcs -
        adc #'0' + 10
        sta VALUES + 1,y
        txa
        sta VALUES,y
        rts

; Every 16 frames: the longest call among them, and the longest since the subtune began, in lines rounded up.
!zone show_raster_time
show_raster_time
        inc frames
        lda frames
        and #15
        bne .done
        ldx #$ff
        sei
        lda lowest_stopwatch
        ldy lowest_stopwatch + 1
        stx lowest_stopwatch
        stx lowest_stopwatch + 1
        cli
        sty .high
        ldy is_ntsc
        sec                             ; makes it 65536 less the call's cycles; lines are added until that overflows
        adc #STOPWATCH_OWN_CYCLES
        bcc .line
        inc .high
        beq .done                       ; no call has ended since the last time
.line   inx
        cpx #254
        beq .show
        clc
        adc line_cycles,y
        bcc .line
        inc .high
        bne .line
.show   inx
        txa
        cmp peak_lines
        bcc +
        sta peak_lines
+       ldy #RASTER_COLUMN
        jsr .number
        lda peak_lines
        ldy #PEAK_COLUMN
.number ldx #BLANK                      ; A: 0 to 255, Y: the column
        cmp #100
        bcc +
        ldx #'1'
        sbc #100
        cmp #100
        bcc +
        inx
        sbc #100
+       pha
        txa
        sta VALUES - 1,y
        pla
        jmp show_two_digits
.done   rts
.high   !byte 0

; --- Tables. A timer's period is its value plus one.

!zone tables
timer_low       !byte <(PAL_CALL_CYCLES - 1), <(NTSC_CALL_CYCLES - 1)
timer_high      !byte >(PAL_CALL_CYCLES - 1), >(NTSC_CALL_CYCLES - 1)
line_cycles     !byte 63, 65

; The keyboard's matrix, row by row. A dot is a key that does nothing here.
key_names       !text "........", "3wa4zse.", "5rd6cftx", "7yg8bhuv", "9ij.mkon", "+pl-....", "........", "1..2 .q."

bar_columns     !for .voice, 0, VOICE_COUNT - 1 { !byte BAR_LEFT + BAR_PITCH * .voice }
lamp_row_low    !for .lamp, 1, BAR_HEIGHT { !byte <(40 * (VOICE_ROW - .lamp)) }
lamp_row_high   !for .lamp, 1, BAR_HEIGHT { !byte >(40 * (VOICE_ROW - .lamp)) }
lamp_colors     !fill BAR_HEIGHT - 3 * (BAR_HEIGHT / 5) - 1, LIGHT_BLUE
                !fill BAR_HEIGHT / 5, CYAN
                !fill BAR_HEIGHT / 5, LIGHT_GREEN
                !fill BAR_HEIGHT / 5, YELLOW
                !byte LIGHT_RED

captions
        +caption 0, (40 - TITLE_LENGTH) / 2, WHITE, title, 40
        +caption 1, (40 - AUTHOR_LENGTH) / 2, LIGHT_BLUE, author, 40
        +caption 2, (40 - RELEASE_LENGTH) / 2, GREY, release, 40
        +caption 3, 0, BLUE, rule, 40
        !for .voice, 0, VOICE_COUNT - 1 {
        +caption VOICE_ROW, BAR_LEFT + BAR_PITCH * .voice + (BAR_WIDTH - 1) / 2, GREY, digits + 1 + .voice, 1
        }
        +caption VOICE_ROW + 1, 0, BLUE, rule, 40
        +caption LABEL_ROW, TIME_COLUMN, GREY, labels, 40
        +caption VALUE_ROW, TIME_COLUMN, WHITE, first_values, 40
        +caption VALUE_ROW + 1, 0, BLUE, rule, 40
        !if EFFECT_COUNT > 0 {
        !for .effect, 0, EFFECT_COUNT - 1 {
        !set .row = VALUE_ROW + 2 + .effect / EFFECT_COLUMNS
        !set .column = 4 - EFFECT_COLUMNS + EFFECT_PITCH * (.effect % EFFECT_COLUMNS)
        +caption .row, .column, YELLOW, letters + .effect, 1
        +caption .row, .column + 2, LIGHT_GREY, effect_names + EFFECT_NAME_LENGTH * .effect, EFFECT_PITCH - 3
        }
        +caption HELP_ROW - 1, 0, BLUE, rule, 40
        +caption HELP_ROW, EFFECT_VOICE_COLUMN - 19, GREY, effect_help, 40
        +caption HELP_ROW, EFFECT_VOICE_COLUMN - 19, YELLOW, effect_help, 5
        +caption HELP_ROW, EFFECT_VOICE_COLUMN, WHITE, digits + VOICE_COUNT, 1
        !set .column = 4 - EFFECT_COLUMNS
        } else {
        !set .column = TIME_COLUMN
        +caption HELP_ROW, 31, DARK_GREY, signature, 40
        }
        +caption HELP_ROW, .column, GREY, tune_help, 40
        +caption HELP_ROW, .column, YELLOW, tune_help, tune_keys_end - tune_help
        !byte 0

digits          !scr "0123456789"
letters         !scr "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
rule            !fill 40, RULE
labels          !scr "Time     Tune     Raster lines  Peak", END
first_values    !scr "00:00    01/", '0' + SUBTUNE_COUNT / 10, '0' + SUBTUNE_COUNT % 10, "    00            00", END
effect_help     !scr "Space Effect voice", END
signature       !scr "Gatebit", END
tune_help       !if SUBTUNE_COUNT = 1 {
                !scr "1"
tune_keys_end   !scr " Restart", END
                } else {
                !if SUBTUNE_COUNT > 9 { !scr "1-9 + -" } else { !scr "1-", '0' + SUBTUNE_COUNT }
tune_keys_end   !scr " Tune", END
                }
title           +title_text
                !byte END
author          +author_text
                !byte END
release         +release_text
                !byte END
effect_names    +effect_name_texts

; --- Variables

is_ntsc         !byte 0
subtune         !byte 0
effect_voice    !byte VOICE_COUNT - 1
held_key        !byte 0
frames          !byte 0
lowest_stopwatch !word $ffff
parked_vector   !word play_interrupt
level           !fill VOICE_COUNT, 0
lit_lamps       !fill VOICE_COUNT, BAR_HEIGHT   ; so that the first drawing darkens every lamp

subtune_state                           ; cleared when a subtune starts
uncounted_calls !byte 0
second_cycles   !byte 0, 0, 0
seconds         !byte 0
minutes         !byte 0
peak_lines      !byte 0
gate_now        !fill VOICE_COUNT, 0
gate_unbroken   !fill VOICE_COUNT, 0
subtune_state_end

resident_end
}
        !if resident_end > HOME + $1f00 { !error "The shell has outgrown its 4,864 bytes." }

music_image
        !binary "music.bin"
