; One frame of a chip's filter and volume. It runs before the voices, so what they change here is heard a frame later.
;
; filterKinds is 0 for a row that sets the cutoff and 1 to 127 for a sweep of that many frames. From $80 up the row sets
; the mode (bits 4 to 6) and the routing; bit 1 adds the table's own voice, and with bit 0 it sets the cutoff too.

!if RUNS_FILTER_TABLES & HERE {
        ldy filterStep + chip
        beq .write
        +lda_row filterKinds
        !if USES_FILTER_SETUPS & HERE { bmi .setup }
        !if USES_FILTER_SWEEPS & HERE {
                beq .set_cutoff
                !if USES_FINE_CUTOFF & HERE {
                        lda cutoffFine + chip
                        ora #$f8        ; so that the three bits carry into the high byte
                        clc
                        +adc_row filterFines
                        sta cutoffFine + chip
                } else {
                        clc
                }
                lda cutoff + chip
                +adc_row filterValues
                sta cutoff + chip
                inc filterFrames + chip
                lda filterFrames + chip
                +cmp_row filterKinds
                bcc .write
                lda #0
                sta filterFrames + chip
                beq .advance            ; always
        } else if USES_FILTER_SETUPS & HERE {
                beq .set_cutoff         ; always
        }
        !if USES_FILTER_SETUPS & HERE {
.setup          !if USES_LONE_FILTER_SETUPS & HERE { tax }
                and #$70
                sta filterMode + chip
                !if USES_OWN_ROUTING & HERE {
                        +lda_row filterKinds
                        and #%0010
                        beq +
                        lda filterOwner + chip
+                       +ora_row filterRoutings
                } else {
                        +lda_row filterRoutings
                }
                sta routing + chip
                !if USES_LONE_FILTER_SETUPS & HERE {
                        txa
                        lsr
                        bcc .advance
                }
        }
.set_cutoff
        !if USES_FINE_CUTOFF & HERE {
                +lda_row filterFines
                sta cutoffFine + chip
        }
        +lda_row filterValues
        sta cutoff + chip
.advance
        +lda_row filterNexts
        sta filterStep + chip
}

.write
!if USES_FINE_CUTOFF & HERE {
        lda cutoffFine + chip
        sta chip_address + $15
}
!if USES_FILTER & HERE {
        lda cutoff + chip
        !if USES_CUTOFF_MODULATION & HERE {
                clc
                adc cutoffOffsetLow + chip
                tay
                lda cutoffOffsetHigh + chip
                adc #0
                beq .in_range
                ldy #0
                asl
                bcs .in_range
                dey
.in_range       tya
        }
        sta chip_address + $16
        lda routing + chip
        !if SOUND_EFFECTS {
                ; A sound effect bypasses the music's filter.
                !for .voice, 0, 2 {
                        bit isBorrowed + (3 * chip + .voice) * STRIDE
                        bpl +
                        and #$ff - (1 << .voice)
+               }
        }
        sta chip_address + $17
}

.carries_samples = HAS_SAMPLES & (chip = 0)
.voice3_off = $80 * ((CHIPS_WITH_VOICE3_OFF >> chip) & 1) * (USES_VOICE3_OFF = 0)
!if .carries_samples {
        lda #.voice3_off
} else if USES_VOLUME_MODULATION & HERE {
        !if VOLUME_VARIES { lda volume } else { lda #15 }
        sec
        sbc volumeDrop + chip
        bcs +
        lda #0
+       !if .voice3_off { ora #.voice3_off }
} else if VOLUME_VARIES {
        lda volume
        !if .voice3_off { ora #.voice3_off }
} else {
        lda #15 | .voice3_off
}
!if RUNS_FILTER_TABLES & HERE { ora filterMode + chip }
!if USES_VOICE3_OFF { ora voice3Off + chip }
!if .carries_samples {
        jsr set_sample_mode
} else {
        sta chip_address + $18
}
