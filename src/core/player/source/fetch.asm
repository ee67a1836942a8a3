; The fetch, a few frames ahead of a row: its instrument becomes current, a key acts, and a note is prepared.

.fetch
!if MAY_FETCH_UNREAD {
        +read_row_if_due
}
!if LEAD_VARIES {
        !if INHERIT_TIMERS = 0 {
                ; Only now is the row known, and with it how far ahead its instrument wants to be fetched.
                +ldy nextInstrument
                +lda_row instrumentLeads
                +cmp_clock countdown
                !if .skips_pulse { +bcc .pulse } else { +bcc .control }
        }
        lda #0
        +sta fetchAt
}
!if HOLDS_INSTRUMENT_BACK {
        +lda nextInstrument
        +sta instrument
}

        +lda pendingNote
        +beq .control

!if USES_DELAY & HERE {
        +ldy pendingEffect
        cpy #DELAY_EFFECT
        bne .on_time
        +ldy pendingValue
        beq .on_time
        +sta delayedNote
        iny                             ; the timers first count down on this same frame
        asl                             ; only a note has a start to time
        lda #0
        +sta pendingNote
        bcc +
        tya
        clc
        +adc_clock countdown
+       +sta delayedStartIn
        +sty delayedKeyIn
        jmp .control
.on_time
        lda #0
        +sta delayedKeyIn
        +sta delayedStartIn
        +lda pendingNote
}

!if USES_KEYS & HERE {
        !if ((USES_TIMERS & HERE) | SOUND_EFFECTS) = 0 {
                bpl .press_key          ; it may stay pending: nothing else moves the gate before the next note
        } else {
                bmi +
                ldy #0
                pha
                +sty pendingNote
                pla
                bpl .press_key          ; always
+       }
}
!if USES_ROW_PORTAMENTO & HERE {
        +lda pendingEffect
        cmp #FIRST_GLIDE
        +bcs .control
}
        +prepare_note .control
.press_key
!if USES_KEYS & HERE { ora #GATE_CLOSED }
        +sta gateMask
