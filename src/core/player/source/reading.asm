; When rows are read. That is the heaviest work, and it can be done at any time from the start of the row before until
; the fetch. So a frame reads ahead for only one waiting track, or with more chips for one a chip, and the packer has
; chosen the frames and the order that add least to the song's peak.

KEY_OFF = 2                             ; as a pending note. Bit 0 is the gate, so a key on is 3

!macro read_token {
        lda (pointer),y
        iny
        bne .done
        inc pointer + 1
        +inc trackHigh
.done
}

; Takes a seam and goes on, or leaves the number of the phrase to jump to in Y.
!macro seam_or_jump .token {
        !if HAS_SEAM_TOKENS {
                cmp #SEAM_TOKEN
                bne .jump
                +inc rowsLeft
                jmp .token
        }
.jump   lda (pointer),y
        tay
}

!macro read_row_if_due {
        +lda rowsLeft
        bmi .done
        !if (is_indexed | UNROLLED) = 0 { ldx #track * STRIDE }
        jsr READERS[track * UNROLLED]
.done
}

!macro read_for_one_track {
        !for .turn, 1, len(READ_ORDER) {
                +serve_track READ_ORDER[.turn - 1]
                +lda rowsLeft
                bmi +
                !if UNROLLED = 0 { ldx #track * STRIDE }
                jmp READERS[track * UNROLLED]
+       }
}

; Ends the play call.
!macro read_ahead {
        .at_row_start = READS_AT_ROW_START * (frame & ROW_START_FRAME)
        .within_row = frame & OTHER_FRAME
        !if (.at_row_start | .within_row) * len(READ_ORDER) {
                !if .within_row * ((HIGHEST_READ_COUNTDOWN < 255) | (frame & ROW_START_FRAME) * (.at_row_start = 0)) {
                        ldy countdown + READ_CLOCK_TRACK * STRIDE
                        !if (frame & ROW_START_FRAME) * (.at_row_start = 0) {
                                dey     ; so that 0 is above all others
                                cpy #HIGHEST_READ_COUNTDOWN
                        } else {
                                cpy #HIGHEST_READ_COUNTDOWN + 1
                        }
                        bcs .done
                }
                !if CHIPS > 1 { !for .chip, 2, CHIPS { jsr .read } }
.read           +read_for_one_track
        }
.done   rts
}

!set READERS = []
reading_start
!if UNROLLED {
        !for .track, 0, TRACKS - 1 {
                +serve_track .track
                !if RESTING_VOICES & HERE { !set READERS = READERS + [0] } else { !zone rows { !source "rows.asm" } }
        }
} else {
        +serve_voice_in_x
        !set HERE = (1 << TRACKS) - 1
        !zone rows { !source "rows.asm" }
}
reading_end
