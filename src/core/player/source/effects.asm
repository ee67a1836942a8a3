; The voice's effects. Number 0 is none, those that act once follow, and the rest are motions.

!if USES_DELAY & HERE {
.strike_note
        +strike_note .end_modulation
        rts
}

; A step of the wave table that runs an effect. A is FIRST_WAVE_EFFECT plus its number, or plus 0 for a motion,
; whose number is the step's value.
!if USES_WAVE_EFFECTS & HERE {
.wave_effect
        sbc #FIRST_WAVE_EFFECT
        sta scratch
        +finish_wave_step
        +lda_row waveValues
        ldy scratch
        !if USES_WAVE_MOTIONS & HERE {
                !if USES_WAVE_ONE_SHOTS & HERE { bne + }
                tay
                jmp .run_motion
+       }
        !if USES_WAVE_ONE_SHOTS & HERE {
                jsr .one_shot
                jmp .pitch_done
        }
}

; The row's effect, whose number is in A.
.apply_effect
!if (USES_ROW_MOTIONS & HERE) * .may_start_row {
        !if USES_ROW_ONE_SHOTS & HERE {
                cmp #FIRST_MOTION
                bcc .row_one_shot
        }
        +sta motion
        !if (USES_SLIDES & HERE) * (USES_VIBRATO & HERE) {
                cmp #FIRST_SLIDE_UP
                bcc +
                cmp #FIRST_GLIDE
                bcs +
                lda #0
                +sta vibratoPhase
+       }
        rts
}
!if (USES_ROW_ONE_SHOTS & HERE) * .may_start_row {
.row_one_shot
        +take_one_shot
}

!if (USES_ROW_ONE_SHOTS & HERE) * .may_start_row | (USES_WAVE_ONE_SHOTS & HERE) { !source "one_shots.asm" }
