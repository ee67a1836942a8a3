; Moves the pitch, pulse width, cutoff or volume by one of the chip's readable registers, times a depth.
; Modulations are sorted by what they move, in that order.

.modulate
!if USES_MODULATION & HERE {
        +ldy modulation
        beq .modulation_done
        !if is_indexed & WRITES_BY_POINTER {
                lda voicePointer + 1
                sta .source + 1
                lda voicePointer
                and #$e0
        } else {
                lda #<chip_address
        }
        +ora_row modulationSources
        sta .source
        +lda_row modulationDepths
        sta .depth
.source = * + 1
        lda chip_address

        ; Shift and add: the product ends up in A and scratch.
        lsr
        sta scratch
        lda #0
        ldy #8
-       bcc +
        clc
.depth = * + 1
        adc #0
+       ror
        ror scratch
        dey
        bne -
        !for .shift, 1, 4 {
                lsr
                ror scratch
        }
        pha
        +ldy modulation
        lda scratch
        sec
        +sbc_row modulationCentreLows
        sta scratch
        pla
        +sbc_row modulationCentreHighs
        jmp .apply_modulation
.modulation_done
        rts
}

; Puts the target back to its plain value.
.end_modulation
!if USES_MODULATION & HERE {
        +ldy modulation
        beq .modulation_done
        lda #0
        sta scratch

; A and scratch are a signed sixteenth of the product.
.apply_modulation
        sta scratchHigh
        !if USES_PITCH_MODULATION & HERE {
                cpy #FIRST_PULSE_MODULATION
                bcs +
                +add_to_register frequencyLow, frequencyHigh, FREQUENCY_LOW
                rts
+       }
        !if USES_PULSE_MODULATION & HERE {
                cpy #FIRST_CUTOFF_MODULATION
                bcs +
                +add_to_register pulseLow, pulseHigh, PULSE_LOW
                rts
+       }
        !if USES_CUTOFF_MODULATION & HERE {
                cpy #FIRST_VOLUME_MODULATION
                bcs +
                !for .shift, 1, 4 {
                        cmp #$80
                        ror
                        ror scratch
                }
                +sta_chip cutoffOffsetHigh
                lda scratch
                +sta_chip cutoffOffsetLow
                rts
+       }
        !if USES_VOLUME_MODULATION & HERE { +sta_chip volumeDrop }
        rts
}
