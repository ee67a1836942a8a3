; The player's state. A variable exists only if the song needs it, and the first ones get the zero page.

; What follows from the settings.
USES_MOVES         = USES_VIBRATO | USES_SLIDES | USES_GLIDES
USES_WAVE_EFFECTS  = USES_WAVE_MOTIONS | USES_WAVE_ONE_SHOTS
RUNS_PULSE_TABLES  = USES_INSTRUMENT_PULSES | USES_PULSE_TABLE
RUNS_FILTER_TABLES = USES_INSTRUMENT_FILTERS | USES_FILTER_TABLE
USES_TIMERS        = USES_CUT | USES_DELAY
USES_FILTER        = RUNS_FILTER_TABLES | USES_FILTER_ROUTING | USES_CUTOFF | USES_CUTOFF_MODULATION
USES_EFFECTS       = USES_ROW_MOTIONS | USES_ROW_ONE_SHOTS
USES_MODULATION    = USES_PITCH_MODULATION | USES_PULSE_MODULATION | USES_CUTOFF_MODULATION | USES_VOLUME_MODULATION
KEEPS_FREQUENCY    = USES_MOVES | USES_PITCH_MODULATION
KEEPS_PULSE        = USES_PULSE_SWEEPS | USES_PULSE_MODULATION
VOLUME_VARIES      = USES_VOLUME | HAS_VOLUME_CALL
; These look at the current instrument between the reading of a row and its fetch.
HOLDS_INSTRUMENT_BACK = USES_DELAY | USES_SYNC_STEPS

!set zero_page_used = 0
!set memory_used = 0
!set track_slot = 0

; Gives a name its address, if it is needed.
!macro global ~.name, .bytes, .is_needed {
        !if .is_needed {
                !if zero_page_used + .bytes <= ZERO_PAGE_BYTES {
                        .name = ZERO_PAGE + zero_page_used
                        !set zero_page_used = zero_page_used + .bytes
                } else {
                        .name = variables + memory_used
                        !set memory_used = memory_used + .bytes
                }
        }
}

; With a STRIDE of 7, each seven variables share a block in which the tracks take turns.
!macro per_track ~.name, .is_needed {
        !if UNROLLED {
                +global ~.name, TRACKS, .is_needed
        } else if .is_needed {
                !if track_slot = 0 {
                        !set track_block = variables + memory_used
                        !set memory_used = memory_used + 7 * (TRACKS - 1)
                }
                .name = track_block + track_slot
                !set memory_used = memory_used + 1
                !set track_slot = (track_slot + 1) % 7
        }
}

variables

+global ~pointer, 2, 1
+global ~voicePointer, 2, WRITES_BY_POINTER
+global ~scratch, 1, 1
!if USES_VOICE_TEMPO = 0 {
        +global ~countdown, 1, 1        ; frames until the next row starts
        !if UNROLLED = 0 { +global ~tempo, 1, TEMPO_VARIES }
}
+global ~savedY, 1, WRITES_BY_POINTER
+global ~chipNumber, 1, WRITES_BY_POINTER
+global ~voiceBit, 1, USES_OWN_ROUTING * (UNROLLED = 0)
+global ~isMuted, 1, SOUND_EFFECTS

!macro chip_and_song_variables {
        +global ~filterStep, CHIPS, RUNS_FILTER_TABLES          ; like every step: a row of its table, or 0 if stopped
        +global ~filterFrames, CHIPS, USES_FILTER_SWEEPS
        +global ~filterOwner, CHIPS, USES_OWN_ROUTING
        +global ~cutoff, CHIPS, USES_FILTER
        +global ~cutoffFine, CHIPS, USES_FINE_CUTOFF
        +global ~routing, CHIPS, USES_FILTER
        +global ~filterMode, CHIPS, RUNS_FILTER_TABLES
        +global ~voice3Off, CHIPS, USES_VOICE3_OFF
        +global ~cutoffOffsetLow, CHIPS, USES_CUTOFF_MODULATION
        +global ~cutoffOffsetHigh, CHIPS, USES_CUTOFF_MODULATION
        +global ~volumeDrop, CHIPS, USES_VOLUME_MODULATION
        +global ~volume, 1, VOLUME_VARIES
        +global ~swingFrames, 2, HAS_SWING
        +global ~scratchHigh, 1, USES_MODULATION
        +global ~soundEffectLow, VOICES, SOUND_EFFECTS
        +global ~soundEffectHigh, VOICES, SOUND_EFFECTS         ; 0 while the music has the voice
        +global ~soundEffectPriority, VOICES, SOUND_EFFECTS
        +global ~sampleIsPlaying, 1, HAS_SAMPLES
        +global ~sampleMode, 1, HAS_SAMPLES
        +global ~sampleHalf, 1, HAS_SAMPLES                     ; even: the byte's high nybble is next
        !if UNROLLED & (USES_VOICE_TEMPO = 0) { +global ~tempo, 1, TEMPO_VARIES }
}
!if UNROLLED = 0 { +chip_and_song_variables }

; The places to go on from after each open phrase: a track's low bytes, then its high bytes.
!if (CALL_DEPTH > 1) & (UNROLLED = 0) {
        +per_track ~returnLow, 1
        !for .level, 2, 2 * CALL_DEPTH { !zone { +per_track ~.further, 1 } }
}

!if USES_VOICE_TEMPO { +per_track ~countdown, 1 }
+per_track ~frequencyLow, KEEPS_FREQUENCY
+per_track ~frequencyHigh, KEEPS_FREQUENCY
+per_track ~pulseLow, KEEPS_PULSE
+per_track ~pulseHigh, KEEPS_PULSE
+per_track ~pulseFrames, USES_PULSE_SWEEPS      ; of the sweep, less one; negative for a step that sets the width
+per_track ~waveStep, 1
+per_track ~waveform, 1
+per_track ~waveWaited, USES_WAVE_DELAYS
+per_track ~vibratoPhase, USES_VIBRATO
+per_track ~rowsLeft, 1                         ; negative; counts up to the row in which the next one is read
+per_track ~pulseStep, RUNS_PULSE_TABLES
+per_track ~gateMask, 1
+per_track ~note, 1                             ; with bit 7 set, as all notes are until they index the frequencies
+per_track ~motion, USES_MOVES | USES_TIES       ; the effect number of the running slide, glide or vibrato
+per_track ~vibratoDelay, USES_VIBRATO_DELAYS
+per_track ~lastPitchNote, USES_RELATIVE_SPEEDS
+per_track ~instrument, 1
+per_track ~pendingNote, 1                      ; a note, a key or 0
+per_track ~pendingEffect, USES_EFFECTS
+per_track ~pendingValue, USES_ROW_ONE_SHOTS
+per_track ~fetchAt, LEAD_VARIES                ; the countdown from which the next row is fetched; 0 once it has been
+per_track ~trackLow, 1
+per_track ~trackHigh, 1
+per_track ~lastReadNote, 1
!if CALL_DEPTH = 1 {
        +per_track ~returnLow, 1
        +per_track ~returnHigh, 1
} else if CALL_DEPTH {
        +per_track ~returnIndex, 1
        !if UNROLLED { +global ~returnLow, 2 * CALL_DEPTH * TRACKS, 1 }
        returnHigh = returnLow + CALL_DEPTH
}
!if USES_VOICE_TEMPO { +per_track ~tempo, 1 }
!if HOLDS_INSTRUMENT_BACK { +per_track ~nextInstrument, 1 } else { nextInstrument = instrument }
+per_track ~rootNote, USES_CHORD
+per_track ~chordStep, USES_CHORD
+per_track ~cutIn, USES_CUT                     ; timers, in frames; 0 is off
+per_track ~delayedKeyIn, USES_DELAY
+per_track ~delayedStartIn, USES_DELAY
+per_track ~delayedNote, USES_DELAY
+per_track ~modulation, USES_MODULATION
+per_track ~isBorrowed, SOUND_EFFECTS           ; negative while a sound effect has the voice

!if UNROLLED { +chip_and_song_variables }

; These two are never in the zero page: one is read through `pointer`, and the other by the user's program.
!if SOUND_EFFECTS {
        musicRegisters = variables + memory_used
        !set memory_used = memory_used + 7 * VOICES
}
!if USES_SYNC | HAS_VOLUME_CALL {
        syncByte = variables + memory_used
        !set memory_used = memory_used + 1
}

ZERO_PAGE_USED = zero_page_used
VARIABLE_BYTES = memory_used
        !fill VARIABLE_BYTES, 0
