; Reads a track up to its next note, key or wait. X is the track's number times STRIDE.
;
; A track is a string of one-byte tokens, whose ranges the packer sizes to the song. From the lowest:
;   effects      the effect's number. One that acts once is followed by its value; a motion stays until the next effect
;   instruments
;   controls     a seam, a jump and a long call (both followed by a phrase's number), and the end of a phrase
;   calls        of phrases: runs of tokens that are stored once
;   keys         off and on; one row
;   notes        as the interval from the note before, so that a transposed phrase is the same phrase; one row
;   waits        the value for rowsLeft
; In a song that skips pulse steps at the seams between patterns, rowsLeft counts in twos and is odd before a seam.

!zone rows

KEY_OFF = 2                             ; bit 0 is the gate; a key on is 3

; Takes a seam and goes on, or leaves the number of the phrase to jump to in Y.
!macro other_controls .token {
        !if HAS_SEAM_TOKENS {
                cmp #SEAM_TOKEN
                bne .jump
                inc rowsLeft,x
                jmp .token
        }
.jump   lda (pointer),y
        tay
}

; Reads the next row of one track that is waiting for it.
read_ahead
!if UNROLLED {
        !for .track, 0, TRACKS - 1 {
                ldx #.track
                lda rowsLeft + .track
                bpl read_row
        }
} else {
        lda #(TRACKS - 1) * STRIDE
        sec
-       tax
        ldy rowsLeft,x
        bpl read_row
        sbc #STRIDE
        bcs -
}
        rts

!if USES_KEYS {
.key    adc #(KEY_OFF - KEY_OFF_TOKEN) & $ff
        bne .pending                    ; always
}

.wait   sta rowsLeft,x
        bcs .done                       ; always

.last_token
        cmp #FIRST_WAIT_TOKEN
        bcs .wait
!if USES_KEYS {
        cmp #FIRST_NOTE_TOKEN
        bcc .key
}
        adc lastReadNote,x
        clc
        adc #(LOWEST_INTERVAL - FIRST_NOTE_TOKEN - (USES_KEYS != 0)) & $7f
        ora #$80
        sta lastReadNote,x
.pending
        sta pendingNote,x
.done   tya
        sta trackLow,x
        lda pointer + 1
        sta trackHigh,x
.not_due
        rts

!if MAY_FETCH_UNREAD & ((UNROLLED = 0) | HAS_SAMPLES) {
read_row_if_due
        lda rowsLeft,x
        bmi .not_due
}
read_row
!if ROW_STEP = 2 {
        lda #-2
        sta rowsLeft,x
} else {
        dec rowsLeft,x
}
        ldy trackLow,x
        lda trackHigh,x
.set_page
        sta pointer + 1
.token  +read_byte
        cmp #KEY_OFF_TOKEN
        bcs .last_token
!if USES_EFFECTS | HAS_INSTRUMENT_TOKENS {
        cmp #FIRST_CONTROL_TOKEN
        bcs .control
}
!if HAS_INSTRUMENT_TOKENS {
        !if USES_EFFECTS {
                cmp #FIRST_INSTRUMENT_TOKEN
                bcc .effect
        }
        !if WIDE_INSTRUMENTS { +read_byte }
        sta nextInstrument,x
        jmp .token
}
!if USES_EFFECTS {
.effect !if WIDE_EFFECTS { +read_byte }
        sta pendingEffect,x
        !if USES_ROW_ONE_SHOTS {
                !if USES_ROW_MOTIONS {
                        cmp #FIRST_MOTION
                        bcs .token
                        cmp #0
                        beq .token
                }
                +read_byte
                sta pendingValue,x
        }
        jmp .token
}

.control
!if CALL_DEPTH {
        cmp #RETURN_TOKEN
        bcc .other_control
        beq .return
.call   sta scratch
        tya
        !if CALL_DEPTH = 1 {
                sta returnLow,x
                lda pointer + 1
                sta returnHigh,x
        } else {
                ldy returnIndex,x
                sta returnLow,y
                lda pointer + 1
                sta returnHigh,y
                inc returnIndex,x
        }
        ldy scratch
} else {
        +other_controls .token
}
.enter  +lda_row phraseHighs
        sta pointer + 1
        +lda_row phraseLows
        tay
        jmp .token

!if CALL_DEPTH = 1 {
.return ldy returnLow,x
        lda returnHigh,x
        jmp .set_page
} else if CALL_DEPTH {
.return dec returnIndex,x
        ldy returnIndex,x
        lda returnHigh,y
        sta pointer + 1
        lda returnLow,y
        tay
        jmp .token
}

!if CALL_DEPTH {
.other_control
        !if HAS_LONG_CALLS {
                cmp #LONG_CALL_TOKEN
                bne +
                +read_byte
                jmp .call
+       }
        +other_controls .token
        jmp .enter
}
