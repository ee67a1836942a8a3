; The sample track. CIA 2's timer A raises an NMI for each 4-bit level, which goes into the first chip's volume.
; On this track a note is a row of the sample columns: one sample at one pitch.

!zone samples
+serve_track VOICES

CIA_2_TIMER      = $dd04
CIA_2_INTERRUPTS = $dd0d
CIA_2_CONTROL    = $dd0e
REST_LEVEL       = 8

init_samples
        lda #0
        sta CIA_2_CONTROL
        lda #<.interrupt
        sta $fffa                       ; with the KERNAL switched off
        sta $0318                       ; and with it on
        lda #>.interrupt
        sta $fffb
        sta $0319
        lda #$7f
        sta CIA_2_INTERRUPTS
        bit CIA_2_INTERRUPTS
        lda #$81
        sta CIA_2_INTERRUPTS
        rts

play_sample_track
!if USES_VOICE_TEMPO {
        +count_frame
} else {
        lda countdown
}
        bne .done
!if MAY_FETCH_UNREAD { +read_row_if_due }
!for .count, 1, ROW_STEP { +inc rowsLeft }
!if USES_ROW_ONE_SHOTS & HERE {
        +lda pendingEffect
        beq +
        jsr .effect
+ }
        +ldy pendingNote
        beq .done
        lda #0
        sta CIA_2_CONTROL
        +sta pendingNote
        sta sampleIsPlaying
        sta sampleHalf                  ; by now an interrupt that was already on its way has been served
        tya
        bpl .rest                       ; a key off
        +lda_row sampleStartLows
        sta .address
        +lda_row sampleStartHighs
        sta .address + 1
        +lda_row sampleEndLows
        sta .end_low
        +lda_row sampleEndHighs
        sta .end_high
        +lda_row sampleTimerLows
        sta CIA_2_TIMER
        +lda_row sampleTimerHighs
        sta CIA_2_TIMER + 1
        lda #$11                        ; load the timer and let it run
        sta sampleIsPlaying
        sta CIA_2_CONTROL
.done   rts

; A is the high nybble of the volume register, which the interrupt keeps while a sample plays.
set_sample_mode
        sta sampleMode
        lda sampleIsPlaying
        bne .done
.rest   lda sampleMode
        ora #REST_LEVEL
        sta FIRST_CHIP + $18
        rts

!if USES_ROW_ONE_SHOTS & HERE {
.effect +take_one_shot
        !if USES_SYNC & HERE {
                cpy #SYNC_EFFECT
                bne +
                sta syncByte
+       }
        +tempo_effects
        rts
}

; Every sample ends with the rest level. After a bad line the next interrupt can cut in during the test for the end,
; so a byte of rest lies beyond it too.
.interrupt
        bit CIA_2_INTERRUPTS            ; first: until then a further interrupt would be lost
        pha
        inc sampleHalf
        lda sampleHalf
        lsr
.address = * + 1
        lda $ffff
        bcc .second_half
        lsr
        lsr
        lsr
        lsr
        ora sampleMode
        sta FIRST_CHIP + $18
.leave  pla
        rti

.second_half
        and #$0f
        ora sampleMode
        sta FIRST_CHIP + $18
        inc .address
        bne +
        inc .address + 1
+       lda .address
.end_low = * + 1
        eor #0
        bne .leave
        lda .address + 1
.end_high = * + 1
        eor #0
        bne .leave
        sta CIA_2_CONTROL
        sta sampleIsPlaying
        beq .leave                      ; always
