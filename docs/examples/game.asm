; A game's use of an exported song. Put song.bin and song.sym beside this file, then:
;   gatebit asm game.asm -o game.prg      or      acme -f cbm -o game.prg game.asm

        !source "song.sym"

        * = $0801
        !word +, 10 : !byte $9e : !text "2061", 0       ; 10 SYS 2061
+       !word 0

        sei
        lda #$35 : sta $01              ; ROMs off, I/O on
        lda #$7f : sta $dc0d            ; no timer interrupts
        bit $dc0d
        lda #<interrupt : sta $fffe
        lda #>interrupt : sta $ffff
        lda #$1b : sta $d011
        lda #251 : sta $d012            ; the first line below the screen
        lda #1 : sta $d01a : sta $d019

        lda #0                          ; the subtune
        jsr music_init
        lda #12                         ; 0 to 15
        jsr music_set_volume
        cli

main    lda music_sync_byte             ; wait for an S effect in the song
        beq main
        sta $d020
        lda #0 : sta music_sync_byte

        lda #sound_effect_1
        ldx #1                          ; the second voice
        jsr music_start_sound_effect
        jmp main

interrupt
        pha : txa : pha : tya : pha
        lda #1 : sta $d019
        jsr music_play
        pla : tay : pla : tax : pla
        rti

        * = music_init
        !binary "song.bin"
