; Reads a track up to its next note, key or wait.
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

.has_keys = (USES_KEYS & HERE) != 0
.has_effects = USES_EFFECTS & HERE
.has_one_shots = USES_ROW_ONE_SHOTS & HERE
.stack = 2 * CALL_DEPTH * track

!if .has_keys {
.key    adc #(KEY_OFF - KEY_OFF_TOKEN) & $ff
        bne .pending                    ; always
}

.wait   +sta rowsLeft
        bcs .done                       ; always

.last_token
        cmp #FIRST_WAIT_TOKEN
        bcs .wait
!if .has_keys {
        cmp #FIRST_NOTE_TOKEN
        bcc .key
}
        +adc lastReadNote
        clc
        adc #(LOWEST_INTERVAL - FIRST_NOTE_TOKEN - .has_keys) & $7f
        ora #$80
        +sta lastReadNote
.pending
        +sta pendingNote
.done   +sty trackLow
        rts

!set READERS = READERS + [*]
!if ROW_STEP = 2 {
        lda #-2
        +sta rowsLeft
} else {
        +dec rowsLeft
}
        +ldy trackLow
        +lda trackHigh
        sta pointer + 1
.token  +read_token
        cmp #KEY_OFF_TOKEN
        bcs .last_token
!if .has_effects | HAS_INSTRUMENT_TOKENS {
        cmp #FIRST_CONTROL_TOKEN
        bcs .control
}
!if HAS_INSTRUMENT_TOKENS {
        !if .has_effects {
                cmp #FIRST_INSTRUMENT_TOKEN
                bcc .effect
        }
        !if WIDE_INSTRUMENTS { +read_token }
        +sta nextInstrument
        jmp .token
}
!if .has_effects {
.effect !if WIDE_EFFECTS { +read_token }
        +sta pendingEffect
        !if .has_one_shots {
                !if USES_ROW_MOTIONS & HERE {
                        cmp #FIRST_MOTION
                        bcs .token
                        cmp #0
                        beq .token
                }
                +read_token
                +sta pendingValue
        }
        jmp .token
}

.control
!if CALL_DEPTH {
        cmp #RETURN_TOKEN
        bcc .other_control
        beq .return
.call   !if CALL_DEPTH > 1 {
                sta scratch
                tya
                +ldy returnIndex
                sta returnLow + .stack,y
                lda pointer + 1
                sta returnHigh + .stack,y
                +inc returnIndex
                ldy scratch
        } else if is_indexed {
                pha
                +sty returnLow
                lda pointer + 1
                +sta returnHigh
                pla
                tay
        } else {
                +sty returnLow
                tay
                lda pointer + 1
                +sta returnHigh
        }
} else {
        +seam_or_jump .token
}
.enter  lda phraseHighs,y
        +sta trackHigh
        sta pointer + 1
        lda phraseLows,y
        tay
        jmp .token

!if CALL_DEPTH {
.return !if CALL_DEPTH > 1 {
                +dec returnIndex
                +ldy returnIndex
                lda returnHigh + .stack,y
                +sta trackHigh
                sta pointer + 1
                lda returnLow + .stack,y
                tay
        } else {
                +lda returnHigh
                +sta trackHigh
                sta pointer + 1
                +ldy returnLow
        }
        jmp .token

.other_control
        !if HAS_LONG_CALLS {
                cmp #LONG_CALL_TOKEN
                bne +
                +read_token
                jmp .call
+       }
        +seam_or_jump .token
        jmp .enter
}
