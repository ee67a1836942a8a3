; Note cuts and note delays, which keep their own time across rows.

!if USES_CUT & HERE {
        +lda cutIn
        beq .cut_done
        +dec cutIn
        bne .cut_done
        lda #GATE_CLOSED
        +sta gateMask
        lda #0
        +write SUSTAIN_RELEASE
        +write_control
.cut_done
}

!if USES_DELAY & HERE {
        +lda delayedKeyIn
        beq .delayed_key_done
        +dec delayedKeyIn
        bne .delayed_key_done
        +lda delayedNote
        bpl +
        +prepare_note .delayed_key_pressed
+       ora #GATE_CLOSED
        +sta gateMask
.delayed_key_pressed
        +write_control
.delayed_key_done

        +lda delayedStartIn
        beq .delayed_start_done
        +dec delayedStartIn
        bne .delayed_start_done
        +ldy instrument
        +lda delayedNote
        +take_note .resets_motion
        jsr .strike_note
        +write_control
.delayed_start_done
}
