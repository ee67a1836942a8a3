; The chord, the wave table, and then the running motion unless one of those has set the pitch.

!if USES_CHORD & HERE {
        +ldy chordStep
        beq +
        +lda_row chordNexts
        +sta chordStep
        +lda_row chordOffsets
        clc
        +adc rootNote
        ora #$80
        +sta note
+ }

; --- Wave table -------------------------------------------------------------------------------------------------------
; waveKinds is a delay, from FIRST_WAVE_EFFECT an effect, and from FIRST_WAVEFORM a waveform plus WAVEFORM_OFFSET.
; waveValues is the effect's value or a pitch: a fixed note, KEPT_PITCH, or $80 plus semitones.

        +ldy waveStep
        +beq .motion
!if (USES_PITCH_STEPS | USES_WAVE_EFFECTS) & HERE {
        +lda_row waveKinds
        cmp #FIRST_WAVEFORM
        !if (USES_WAVE_DELAYS | USES_WAVE_EFFECTS) & HERE {
                bcs .waveform
                !if USES_WAVE_EFFECTS & HERE {
                        cmp #FIRST_WAVE_EFFECT
                        +bcs .wave_effect
                }
                !if USES_WAVE_DELAYS & HERE {
                        +cmp waveWaited
                        beq .finish_step
                        +inc waveWaited
                        jmp .motion
                } else {
                        bcc .finish_step ; always
                }
        } else {
                bcc .finish_step
        }
} else {
        +lda_row waveKinds
        !if WAVEFORM_OFFSET { sec }
}
.waveform
!if WAVEFORM_OFFSET { sbc #WAVEFORM_OFFSET }
        +sta waveform
.finish_step
        +finish_wave_step
        +lda_row waveValues
!if KEPT_PITCH = 0 {
        !if USES_KEPT_PITCH & HERE { +beq .motion }
        !if USES_FIXED_PITCH & HERE { bpl .set_pitch }
} else {
        cmp #KEPT_PITCH
        +beq .motion
        bcc .set_pitch
}
        clc
        +adc note
        and #$7f
.set_pitch
        +begin_pitch

.runs_motion = .resets_motion * ((frame != ROW_START_FRAME) | (SKIP_EFFECT_STEPS = 0))
!if .runs_motion | ((USES_WAVE_MOTIONS | USES_CHORD) & HERE) {
        jmp .store_frequency
        !source "motion.asm"
.store_frequency
        +finish_pitch
} else {
        +finish_pitch
.motion
}
.pitch_done
