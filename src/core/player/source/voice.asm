; One frame of one voice: a row may start; then pitch, pulse width and the fetch of the next row; then the gate.
; `frame` has a bit for each kind of frame that this copy serves.

.resets_motion = (USES_INSTRUMENT_VIBRATO | USES_ROW_MOTIONS) & HERE
.skips_pulse = (RUNS_PULSE_TABLES & HERE) * SKIP_PULSE_STEPS
.may_start_row = frame & ROW_START_FRAME
.has_seams = (USES_SEAMS & HERE) * .may_start_row
.checks_fetch = (frame & FETCH_FRAME) * (frame != FETCH_FRAME)

+begin_branches

!if frame = ANY_FRAME {
        !if USES_VOICE_TEMPO { +count_frame } else { lda countdown }
        +bne .step
}
!if .may_start_row { !source "row_start.asm" }

.step
!source "pitch.asm"

; --- Pulse width, and the fetch when it is due ------------------------------------------------------------------------

!if .skips_pulse {
        !if .has_seams {
                !if .checks_fetch {
                        +lda_clock countdown
                        bne .within_row
                }
                +lda rowsLeft
                cmp #1
                +beq .control
                !if .checks_fetch {
                        bne .pulse      ; always
.within_row             +check_fetch_with_countdown .fetch
                }
        } else if .checks_fetch {
                +check_fetch .fetch
        }
}

.pulse
!if (RUNS_PULSE_TABLES & HERE) * ((frame != FETCH_FRAME) | (SKIP_PULSE_STEPS = 0)) { !source "pulse.asm" }

!if .checks_fetch * (.skips_pulse = 0) { +check_fetch .fetch }
!if frame = FETCH_FRAME { !source "fetch.asm" }

; --- The end of every frame -------------------------------------------------------------------------------------------

.control
        +write_control
.after_control
!if USES_TIMERS & HERE { !source "timers.asm" }
!if USES_MODULATION & HERE { jsr .modulate }

.has_row_effects = (USES_EFFECTS & HERE) * .may_start_row
!if UNROLLED = 0 {
        rts
} else if .checks_fetch | .has_row_effects | ((USES_WAVE_EFFECTS | USES_DELAY | USES_MODULATION) & HERE) {
        jmp .end
}

!if .checks_fetch {
        !source "fetch.asm"
        jmp .control
}
!source "effects.asm"
!source "modulation.asm"
.end

+end_branches
