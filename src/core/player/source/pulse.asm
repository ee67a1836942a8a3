; One step of the pulse table. pulseKinds is a sweep's frames less one, or $90 plus the high nybble of a width to set.

        +ldy pulseStep
        +beq .pulse_done
!if (USES_PULSE_SWEEPS & HERE) * UNROLLED * ((USES_PULSE_MODULATION & HERE) = 0) {
        ; Longer, but it leaves the high byte alone unless that changes.
        +lda pulseFrames
        bmi .set_width
        clc
        +lda_row pulseValues
        bpl .widen
        +adc pulseLow
        +sta pulseLow
        +write PULSE_LOW
        bcs .count_sweep
        +dec pulseHigh
        bcc .write_high                 ; always
.set_width
        +sta pulseHigh
        +lda_row pulseValues
        +sta pulseLow
        +write PULSE_LOW
        +lda pulseHigh
        +write PULSE_HIGH
        jmp .next_pulse_step
.widen  +adc pulseLow
        +sta pulseLow
        +write PULSE_LOW
        bcc .count_sweep
        +inc pulseHigh
.write_high
        +lda pulseHigh
        +write PULSE_HIGH
.count_sweep
        +dec pulseFrames
        bpl .pulse_done
} else if USES_PULSE_SWEEPS & HERE {
        +lda pulseFrames
        bmi .set_width
        +lda_row pulseValues
        bpl +
        +dec pulseHigh
+       clc
        +adc pulseLow
        bcc .store_width
        +inc pulseHigh
        bcs .store_width                ; always
.set_width
        +sta pulseHigh
        +lda_row pulseValues
.store_width
        +sta pulseLow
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
.next_pulse_step
        +lda_row pulseNexts
        +go_to_pulse_step
.pulse_done
