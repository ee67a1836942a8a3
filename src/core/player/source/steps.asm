; Pieces of a voice's work that are needed in more than one place.

!macro write_control {
        +lda waveform
        +and gateMask
        +write CONTROL
}

; Branches to .fetch if the next row is due. That is never on a row's first frame.
!macro check_fetch .fetch {
        +lda_clock countdown
        !if LEAD_VARIES { beq .not_due }
        +check_fetch_with_countdown .fetch
.not_due
}

!macro check_fetch_with_countdown .fetch {
        !if LEAD_VARIES {
                +lda fetchAt
                +cmp_clock countdown
                +bcs .fetch
        } else {
                cmp #LONGEST_LEAD
                +beq .fetch
        }
}

; Goes to the pulse step in A. Changes Y.
!macro go_to_pulse_step {
        +sta pulseStep
        !if USES_PULSE_SWEEPS & HERE {
                tay
                +lda_row pulseKinds
                +sta pulseFrames
        }
}

; Goes to the filter step in A.
!macro start_filter_table {
        +sta_chip filterStep
        !if USES_FILTER_SWEEPS {
                lda #0
                +sta_chip filterFrames
        }
        !if USES_OWN_ROUTING {
                !if is_indexed { lda voiceBit } else { lda #1 << (track % 3) }
                +sta_chip filterOwner
        }
}

; Y is the instrument.
!macro use_instrument_vibrato {
        +lda_row instrumentVibratos
        +sta motion
}

; Sets the pitch to the note in A, without bit 7, all but the high byte: that is left in A.
!macro begin_pitch {
        tay
        !if USES_RELATIVE_SPEEDS & HERE { +sta lastPitchNote }
        !if USES_VIBRATO & HERE {
                lda #0
                +sta vibratoPhase
        }
        lda frequencyLows,y
        !if KEEPS_FREQUENCY & HERE { +sta frequencyLow }
        +write FREQUENCY_LOW
        lda frequencyHighs,y
}

!macro finish_pitch {
        !if KEEPS_FREQUENCY & HERE { +sta frequencyHigh }
        +write FREQUENCY_HIGH
}

; Ahead of a note: closes the gate and, for a hard restart, lets the envelope run down. Goes to .done for legato, and
; otherwise leaves the gate mask in A. The instruments are sorted: hard restarts, soft ones, legato.
!macro prepare_note .done {
        !if ((USES_SOFT_RESTARTS | USES_LEGATO) & HERE) | (restartAttackDecays >= 0) | (restartSustainReleases >= 0) {
                +ldy instrument
        }
        !if USES_LEGATO & HERE {
                cpy #FIRST_LEGATO_INSTRUMENT
                +bcs .done
        }
        !if USES_HARD_RESTARTS & HERE {
                !if USES_SOFT_RESTARTS & HERE {
                        cpy #FIRST_SOFT_INSTRUMENT
                        bcs .close
                }
                +lda_row restartSustainReleases
                +write SUSTAIN_RELEASE
                !if restartAttackDecays != restartSustainReleases { +lda_row restartAttackDecays }
                +write ATTACK_DECAY
        }
.close  lda #GATE_CLOSED
}

; What a tied note shares with a struck one. A is the note and Y the instrument; leaves 0 in A.
!macro take_note .needs_vibrato {
        +sta note
        !if USES_CHORD & HERE { +sta rootNote }
        !if USES_VIBRATO_DELAYS & HERE {
                +lda_row instrumentVibratoDelays
                +sta vibratoDelay
        }
        !if .needs_vibrato { +use_instrument_vibrato }
        lda #0
        !if USES_CHORD & HERE { +sta chordStep }
        !if USES_CUT & HERE { +sta cutIn }
}

; The rest of a struck note. Y is the instrument.
; instrumentFirstGates is 0 to keep waveform and gate, a gate mask to keep the waveform, or 1 to set it and open.
!macro strike_note .end_modulation {
        !if USES_MODULATION & HERE {
                +lda_row instrumentModulations
                pha
                jsr .end_modulation
                pla
                +sta modulation
                +ldy instrument
        }
        !if USES_FIRST_FRAME_WORDS & HERE {
                +lda_row instrumentFirstGates
                beq .gate_done
                bmi .set_gate
        }
        +lda_row instrumentFirstWaveforms
        +sta waveform
        lda #GATE_OPEN
.set_gate
        +sta gateMask
.gate_done
        !if ENVELOPE_BEFORE_GATE = 0 { +write_control }
        +lda_row instrumentSustainReleases
        +write SUSTAIN_RELEASE
        +lda_row instrumentAttackDecays
        +write ATTACK_DECAY

        +lda_row instrumentWaveSteps
        +sta waveStep
        !if (USES_WAVE_DELAYS & HERE) * (INHERIT_TIMERS = 0) {
                lda #0
                +sta waveWaited
        }
        !if USES_INSTRUMENT_FILTERS & HERE {
                +lda_row instrumentFilterSteps
                beq .filter_done
                +start_filter_table
        }
.filter_done
        !if USES_INSTRUMENT_PULSES & HERE {
                +lda_row instrumentPulseSteps
                beq .pulse_done
                +go_to_pulse_step
        }
.pulse_done
}

; Y is the wave step, and is kept.
!macro finish_wave_step {
        !if USES_WAVE_DELAYS & HERE {
                lda #0
                +sta waveWaited
        }
        +lda_row waveNexts
        +sta waveStep
}

; Y is a motion other than vibrato. For a slide it falls through, with the carry set if that goes down.
!macro choose_other_motion .tie, .glide {
        !if USES_TIES & HERE {
                !if (USES_SLIDES | USES_GLIDES) & HERE { cpy #TIE : +beq .tie } else { jmp .tie }
        }
        !if USES_GLIDES & HERE {
                !if USES_SLIDES & HERE { cpy #FIRST_GLIDE : +bcs .glide } else { jmp .glide }
        }
        !if USES_SLIDES & HERE { cpy #FIRST_SLIDE_DOWN }
}

; Moves the row's effect from A to Y and its value to A. It will not act again on the rows that follow.
!macro take_one_shot {
        tay
        lda #0
        +sta pendingEffect
        +lda pendingValue
}

; Y is an effect's number and A its value.
!macro tempo_effects {
        !if USES_VOICE_TEMPO & HERE {
                cpy #VOICE_TEMPO_EFFECT
                bne +
                +sta tempo
+       }
        !if USES_SWING & HERE {
                cpy #SWING_EFFECT
                !if USES_TEMPO & HERE { bne .not_swing } else { bne .done }
                tay
                +lda_row swingFirsts
                sta swingFrames
                +lda_row swingSeconds
                sta swingFrames + 1
                lda #0
                !if USES_TEMPO & HERE { beq .set_tempo }
        }
.not_swing
        !if USES_TEMPO & HERE {
                cpy #TEMPO_EFFECT
                bne .done
        }
.set_tempo
        !if (USES_TEMPO | USES_SWING) & HERE {
                !if USES_VOICE_TEMPO {
                        !for .track, 0, TRACKS - 1 { sta tempo + .track * STRIDE }
                } else {
                        sta tempo
                }
        }
.done
}

; Writes a pair of variables plus scratch and scratchHigh to a pair of registers.
!macro add_to_register .low, .high, .register {
        lda scratch
        clc
        +adc .low
        +write .register
        lda scratchHigh
        +adc .high
        +write .register + 1
}
