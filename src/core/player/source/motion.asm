; Slides, glides and vibrato. A motion is an effect number, and the numbers are sorted: instruments' vibratos, then from
; FIRST_ROW_MOTION other vibratos, slides up, slides down, glides, and last the TIE.
; Leaves the frequency's high byte in A for pitch.asm to store.

.has_other_motions = (USES_SLIDES | USES_GLIDES | USES_TIES) & HERE

.tie
!if (USES_TIES | USES_GLIDES | USES_CHORD) & HERE {
        +lda note
        and #$7f
        +bpl .set_pitch                 ; always
}

!if USES_VIBRATO & HERE {
.not_vibrato
        !if .has_other_motions { +choose_other_motion .tie, .glide }
        !if USES_SLIDES & HERE { jmp .move }
}

; The sign of the distance that a step would leave tells whether it reaches the note.
.glide
!if USES_GLIDES & HERE {
        !if UNROLLED {
                ldx note + track
                +lda frequencyLow
                sec
                sbc frequencyLows - $80,x
                sta scratch
                +lda frequencyHigh
                sbc frequencyHighs - $80,x
                tax
        } else {
                sty .glide_number
                +ldy note
                +lda frequencyLow
                sec
                sbc frequencyLows - $80,y
                sta scratch
                +lda frequencyHigh
                sbc frequencyHighs - $80,y
                pha
.glide_number = * + 1
                ldy #0
        }
        lda scratch
        bcs .glide_down
        +adc_row speedLows
        !if UNROLLED { txa } else { pla }
        +adc_row speedHighs
        bpl .tie
        clc
        +bcc .move                      ; always
.glide_down
        +sbc_row speedLows
        !if UNROLLED { txa } else { pla }
        +sbc_row speedHighs
        bmi .tie
        sec
        +bcs .move                      ; always
}

.motion
!if USES_CHORD & HERE {
        +lda chordStep
        +bne .tie
}
!if .runs_motion {
        !if SKIP_EFFECT_STEPS * .may_start_row {
                +lda_clock countdown
                +beq .pitch_done
        }
        +ldy motion
        +beq .pitch_done
        !if USES_VIBRATO_DELAYS & HERE {
                !if USES_ROW_MOTIONS & HERE {
                        cpy #FIRST_ROW_MOTION
                        bcs .run_motion
                }
                +lda vibratoDelay
                beq .run_motion
                +dec vibratoDelay
                jmp .pitch_done
        }
} else {
        jmp .pitch_done
}

.run_motion
; A relative speed is the semitone above the last pitch, halved so often. It is put into the motion's own row.
!if (USES_RELATIVE_SPEEDS & HERE) * UNROLLED {
        +lda_row speedPages
        beq .have_speed
        sta .low_page
        sta .high_page
        ldx lastPitchNote + track
.low_page = * + 2
        lda $ff00,x
        sta speedLows,y
.high_page = * + 2
        lda $ff80,x
        sta speedHighs,y
.have_speed
} else if USES_RELATIVE_SPEEDS & HERE {
        +lda_row speedHalvings
        bmi .have_speed
        sta .halvings
        sty .motion_number
        +ldy lastPitchNote
        lda frequencyLows + 1,y
        sec
        sbc frequencyLows,y
        sta scratch
        lda frequencyHighs + 1,y
        sbc frequencyHighs,y
.halvings = * + 1
        ldy #0
        beq .halved
-       lsr
        ror scratch
        dey
        bne -
.halved
.motion_number = * + 1
        ldy #0
        sta speedHighs,y
        lda scratch
        sta speedLows,y
.have_speed
}

; The phase climbs in twos and is complemented at each turn, so its lowest bit is the direction.
!if USES_VIBRATO & HERE {
        !if .has_other_motions {
                cpy #FIRST_SLIDE_UP
                +bcs .not_vibrato
        }
        +lda vibratoPhase
        bmi +
        +cmp_row vibratoTurns
        bcc +
        eor #$ff
+       clc
        adc #2
        +sta vibratoPhase
        lsr
} else if .has_other_motions {
        +choose_other_motion .tie, .glide
}

; Up if the carry is clear, down if it is set.
.move
!if USES_MOVES & HERE {
        +lda frequencyLow
        bcs .down
        +adc_row speedLows
        +sta frequencyLow
        +write FREQUENCY_LOW
        +lda frequencyHigh
        +adc_row speedHighs
        jmp .store_frequency
.down   +sbc_row speedLows
        +sta frequencyLow
        +write FREQUENCY_LOW
        +lda frequencyHigh
        +sbc_row speedHighs
}
