; Sound effects for games. The music goes on unheard on a borrowed voice, so it keeps its place.
; An effect is a list of frames: a byte with a bit for each of the voice's registers, then their values. $80 ends it.

!zone sound_effects

; A is the effect and X the voice. It is ignored while an effect of a higher priority has that voice.
start_sound_effect
        php
        sei                             ; a game may call this between two interrupts that play
        tay
        +lda_row soundEffectPriorities
        cmp soundEffectPriority,x
        bcc +
        sta soundEffectPriority,x
        +lda_row soundEffectLows
        sta soundEffectLow,x
        +lda_row soundEffectHighs
        sta soundEffectHigh,x
        ldy .indexes,x
        lda #$ff
        sta isBorrowed,y
+       plp
        rts

play_sound_effects
        ldx #0
.voice  lda soundEffectHigh,x
        beq .next
        sta pointer + 1
        lda .address_lows,x
        sta .register
        lda .address_highs,x
        sta .register + 1
        ldy soundEffectLow,x
        +read_byte
        cmp #$80
        beq .give_back
        jsr .write_frame
        tya
        sta soundEffectLow,x
        lda pointer + 1
        sta soundEffectHigh,x
.next   inx
        cpx #VOICES
        bne .voice
        rts

; The gate stays closed until the music's next note: opening it would strike the interrupted note again, off the beat.
.give_back
        ldy .indexes,x
        lda #0
        sta soundEffectHigh,x
        sta soundEffectPriority,x
        sta isBorrowed,y
        lda #GATE_CLOSED
        sta gateMask,y
        lda .music_highs,x
        sta pointer + 1
        ldy .music_lows,x
        lda #$7f - (1 << CONTROL)
        jsr .write_frame
        jmp .next

.write_frame
        sta scratch
-       lsr scratch
        bcc +
        +read_byte
.register = * + 1
        sta FIRST_CHIP
+       inc .register
        lda scratch
        bne -
        rts

.indexes        !for .v, 0, VOICES - 1 { !byte .v * STRIDE }
.address_lows   !for .v, 0, VOICES - 1 { +serve_track .v : !byte <voice_address }
.address_highs  !for .v, 0, VOICES - 1 { +serve_track .v : !byte >voice_address }
.music_lows     !for .v, 0, VOICES - 1 { !byte <(musicRegisters + 7 * .v) }
.music_highs    !for .v, 0, VOICES - 1 { !byte >(musicRegisters + 7 * .v) }
