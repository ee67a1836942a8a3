; Starts the subtune in A. The first call of play begins a silent row, in which the song's first row is fetched.

!zone init
init
!if SUBTUNES > 1 {
        tay
}
        lda #0
        ldx #ZERO_PAGE_USED
-       sta ZERO_PAGE - 1,x
        dex
        bne -
!for .page, 0, (VARIABLE_BYTES - 1) >> 8 {
        !set .bytes = VARIABLE_BYTES - 256 * .page
        !if .bytes < 256 { ldx #.bytes }
-       sta variables + 256 * .page - (.bytes < 256),x
        dex
        bne -
}
        ldx #$18
-       !for .chip, 0, CHIPS - 1 { sta CHIP_ADDRESSES[.chip],x }
        dex
        bpl -

!if VOLUME_VARIES {
        lda #15
        sta volume
}
!for .chip, 0, CHIPS - 1 {
        !if USES_VOICE3_OFF * ((CHIPS_WITH_VOICE3_OFF >> .chip) & 1) {
                lda #$80
                sta voice3Off + .chip
        }
}
!if STARTS_OR_RECALLS_SWING {
        +lda_row startFirstSwings
        sta swingFrames
        +lda_row startSecondSwings
        sta swingFrames + 1
}
!if USES_VOICE_TEMPO {
        +lda_row startTempos
        sta scratch
} else {
        inc countdown
        !if TEMPO_VARIES {
                +lda_row startTempos
                sta tempo
        }
}

; The tracks' starts are listed from the last track to the first, each with all its subtunes.
!if SUBTUNES = 1 {
        ldy #0
}
        ldx #(TRACKS - 1) * STRIDE
.track  lda trackStartLows,y
        sta trackLow,x
        lda trackStartHighs,y
        sta trackHigh,x
        lda #GATE_CLOSED
        sta gateMask,x
!if ROW_STEP = 2 {
        sta rowsLeft,x                  ; $fe is one row
} else {
        dec rowsLeft,x
}
!if STARTING_INSTRUMENT {
        lda #STARTING_INSTRUMENT
        sta instrument,x
        !if HOLDS_INSTRUMENT_BACK { sta nextInstrument,x }
}
!if NOTE_BEFORE_ANY {
        lda #$80                        ; the song sets a pitch before its first note, which then counts as C-0
        sta note,x
        !if USES_CHORD { sta rootNote,x }
}
!if USES_VOICE_TEMPO {
        lda scratch
        sta tempo,x
        inc countdown,x
}
!if SUBTUNES = 1 {
        iny
} else {
        tya
        clc
        adc #SUBTUNES
        tay
}
!if UNROLLED {
        dex
} else {
        txa
        !if CALL_DEPTH > 1 { sta returnIndex,x }
        sec
        sbc #STRIDE
        tax
}
        bpl .track
!if HAS_SAMPLES {
        jmp init_samples
} else {
        rts
}
