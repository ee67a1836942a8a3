; One frame of one voice: a row may start; then pitch, pulse width and the fetch of the next row; then the gate.

!if USES_VOICE_TEMPO {
        +count_frame
} else {
        lda countdown
}
        +bne .step

!source "row_start.asm"

.step
!source "pitch.asm"

; --- Pulse width, and the fetch when it is due ------------------------------------------------------------------------

.skips_pulse = (RUNS_PULSE_TABLES & HERE) * SKIP_PULSE_STEPS

!if .skips_pulse {
        !if USES_SEAMS & HERE {
                +lda_clock countdown
                bne +
                +lda rowsLeft
                cmp #1
                +beq .control
                bne .pulse              ; always
+               +check_fetch_with_countdown .fetch
        } else {
                +check_fetch .fetch
        }
}

; pulseKinds is a sweep's frames less one, or $90 plus the high nybble of a width to set.
.pulse
!if RUNS_PULSE_TABLES & HERE {
        +ldy pulseStep
        +beq .pulse_done
        !if USES_PULSE_SWEEPS & HERE {
                +lda pulseFrames
                bmi .set_width
                +lda_row pulseValues
                bpl +
                +dec pulseHigh
+               clc
                +adc pulseLow
                bcc .store_width
                +inc pulseHigh
                bcs .store_width        ; always
.set_width      +sta pulseHigh
                +lda_row pulseValues
.store_width    +sta pulseLow
                +write PULSE_LOW
                +lda pulseHigh
                +write PULSE_HIGH
                +dec pulseFrames
                bpl .pulse_done
        } else {
                +lda_row pulseValues
                !if KEEPS_PULSE & HERE { +sta pulseLow }
                +write PULSE_LOW
                +lda_row pulseKinds
                !if KEEPS_PULSE & HERE { +sta pulseHigh }
                +write PULSE_HIGH
        }
        +lda_row pulseNexts
        +go_to_pulse_step
}
.pulse_done

!if .skips_pulse = 0 { +check_fetch .fetch }

; --- The end of every frame -------------------------------------------------------------------------------------------

.control
        +write_control
.after_control
!if USES_TIMERS & HERE { !source "timers.asm" }
!if USES_MODULATION & HERE { jsr .modulate }
!if UNROLLED { jmp .end } else { rts }

!source "fetch.asm"
!source "effects.asm"
!source "modulation.asm"
.end

+report_far_branches
