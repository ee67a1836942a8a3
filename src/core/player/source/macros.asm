; How the same source serves one voice or all of them.

; A voice's registers are seven apart, so with variables spaced alike X indexes both.
!if UNROLLED { STRIDE = 1 } else { STRIDE = 7 }

; One copy of the code cannot reach several chips through X.
WRITES_BY_POINTER = (UNROLLED = 0) & (CHIPS > 1)

; The kinds of frame. An unrolled player whose voices keep the same time has a copy of each voice for each kind.
ROW_START_FRAME = %0001
FETCH_FRAME     = %0010
OTHER_FRAME     = %0100
ANY_FRAME       = %0111

FIRST_CHIP = CHIP_ADDRESSES[0]

; From here on the code serves one track, by fixed addresses. HERE has a bit for each track that the code serves.
!macro serve_track .number {
        !set is_indexed = 0
        !set track = .number
        !set HERE = 1 << .number
        !set track_chip = .number DIV 3
        !set chip_address = CHIP_ADDRESSES[track_chip % 3]
        !set voice_address = chip_address + 7 * (.number % 3)
}

; From here on it serves the voice whose number times STRIDE is in X.
!macro serve_voice_in_x {
        +serve_track 0
        !set is_indexed = 1
        !set HERE = (1 << VOICES) - 1
}

; Tells the shared copy which voice to serve.
!macro point_at_voice {
        ldx #track * STRIDE
        !if WRITES_BY_POINTER {
                lda #<voice_address
                sta voicePointer
                !if (track % 3 = 0) | RESTING_VOICES {
                        lda #>voice_address
                        sta voicePointer + 1
                        lda #track_chip
                        sta chipNumber
                }
        }
        !if USES_OWN_ROUTING {
                lda #1 << (track % 3)
                sta voiceBit
        }
}

; --- A variable of the track that is being served ---------------------------------------------------------------------

!macro lda .variable { !if is_indexed { lda .variable,x } else { lda .variable + track * STRIDE } }
!macro ldy .variable { !if is_indexed { ldy .variable,x } else { ldy .variable + track * STRIDE } }
!macro sta .variable { !if is_indexed { sta .variable,x } else { sta .variable + track * STRIDE } }
!macro adc .variable { !if is_indexed { adc .variable,x } else { adc .variable + track * STRIDE } }
!macro and .variable { !if is_indexed { and .variable,x } else { and .variable + track * STRIDE } }
!macro cmp .variable { !if is_indexed { cmp .variable,x } else { cmp .variable + track * STRIDE } }
!macro inc .variable { !if is_indexed { inc .variable,x } else { inc .variable + track * STRIDE } }
!macro dec .variable { !if is_indexed { dec .variable,x } else { dec .variable + track * STRIDE } }

; May change A.
!macro sty .variable {
        !if is_indexed {
                tya
                sta .variable,x
        } else {
                sty .variable + track * STRIDE
        }
}

; --- The tempo and the countdown, which all tracks share unless one has a tempo of its own ----------------------------

!macro lda_clock .variable { !if USES_VOICE_TEMPO { +lda .variable } else { lda .variable } }
!macro sta_clock .variable { !if USES_VOICE_TEMPO { +sta .variable } else { sta .variable } }
!macro adc_clock .variable { !if USES_VOICE_TEMPO { +adc .variable } else { adc .variable } }
!macro cmp_clock .variable { !if USES_VOICE_TEMPO { +cmp .variable } else { cmp .variable } }

; Leaves Z set if a row starts. A row's length is taken on its second frame, so that its own effect can still set it.
; Where X is not needed for the voice, the countdown is left in it.
!macro count_frame {
        .counts_in_x = (is_indexed = 0) | (USES_VOICE_TEMPO = 0)
        .place = track * STRIDE * (USES_VOICE_TEMPO != 0)
        !if .counts_in_x { ldx countdown + .place } else { +lda countdown }
        bne .count
        !if TEMPO_VARIES { +lda_clock tempo } else { +lda_row startTempos }
        !if HAS_SWING {
                cmp #2                  ; tempos 0 and 1 stand for the two swing lengths
                bcs .reload
                tay
                eor #1
                +sta_clock tempo
                lda swingFrames,y
        }
.reload !if .counts_in_x { tax } else { +sta countdown }
.count  !if .counts_in_x {
                dex
                stx countdown + .place
        } else {
                +dec countdown
        }
}

; --- A variable of the voice's chip. Keeps A, Y and the carry ---------------------------------------------------------

!macro sta_chip .variable {
        !if is_indexed & WRITES_BY_POINTER {
                sty savedY
                ldy chipNumber
                sta .variable,y
                ldy savedY
        } else {
                sta .variable + track_chip
        }
}

; --- Row Y of a column in song.asm. A column with one value throughout is given as -1 - value, and takes no memory ----

!macro lda_row .column { !if .column < 0 { lda #-1 - .column } else { lda .column,y } }
!macro adc_row .column { !if .column < 0 { adc #-1 - .column } else { adc .column,y } }
!macro sbc_row .column { !if .column < 0 { sbc #-1 - .column } else { sbc .column,y } }
!macro cmp_row .column { !if .column < 0 { cmp #-1 - .column } else { cmp .column,y } }
!macro ora_row .column { !if .column < 0 { ora #-1 - .column } else { ora .column,y } }

; --- A register of the voice. Keeps A, Y and the carry, but not always the other flags --------------------------------

FREQUENCY_LOW   = 0
FREQUENCY_HIGH  = 1
PULSE_LOW       = 2
PULSE_HIGH      = 3                     ; the chip ignores the high nybble
CONTROL         = 4
ATTACK_DECAY    = 5
SUSTAIN_RELEASE = 6

GATE_OPEN   = $ff
GATE_CLOSED = $fe

!macro write .register {
        !if SOUND_EFFECTS {
                !if .register != CONTROL {
                        ; Kept for when the sound effect gives the voice back.
                        .place = musicRegisters + .register - (.register > CONTROL)
                        !if is_indexed { sta .place,x } else { sta .place + 7 * track }
                }
                bit isMuted
                bmi .done
        }
        !if is_indexed = 0 {
                sta voice_address + .register
        } else if WRITES_BY_POINTER {
                sty savedY
                ldy #.register
                sta (voicePointer),y
                ldy savedY
        } else {
                sta FIRST_CHIP + .register,x
        }
.done
}

; --- The next byte at `pointer`, whose low byte stays 0 while Y walks through the page --------------------------------

!macro read_byte {
        lda (pointer),y
        iny
        bne .done
        inc pointer + 1
.done
}
