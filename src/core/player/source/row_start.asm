; The first frame of a row: its note and its effect. A struck note takes the whole frame.

!for .count, 1, ROW_STEP { +inc rowsLeft }
        +ldy instrument
!if LEAD_VARIES {
        !if INHERIT_TIMERS { +lda_row instrumentLeads } else { lda #LONGEST_LEAD }
        +sta fetchAt
}

        +lda pendingNote
        +bpl .no_struck_note
        +take_note .resets_motion
        +sta pendingNote
!if USES_ROW_PORTAMENTO & HERE {
        +lda pendingEffect
        cmp #FIRST_GLIDE
        +bcs .row_effect
}
!if USES_DELAY & HERE { jsr .strike_note } else { +strike_note .end_modulation }
!if USES_EFFECTS & HERE {
        +lda pendingEffect
        beq +
        jsr .apply_effect
+ }
!if ENVELOPE_BEFORE_GATE { jmp .control } else { jmp .after_control }

.no_struck_note
!if USES_EFFECTS & HERE {
        +lda pendingEffect
        !if .resets_motion { beq .no_effect } else { +beq .step }
.row_effect
        jsr .apply_effect
        !if .resets_motion { jmp .step }
}
.no_effect
!if .resets_motion { +use_instrument_vibrato }
