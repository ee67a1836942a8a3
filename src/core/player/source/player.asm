; Gatebit's player. An exported copy carries no licence conditions: use it as you like.
;
;   +0  init                A = subtune, from 0
;   +3  play                call once for each frame of the song
;   +6  set_volume          A = 0 to 15
;   +9  start_sound_effect  A = effect, X = voice, both from 0
;
; The calls change A, X and Y. They need decimal mode off, the I/O area banked in, and their zero page to themselves.
;
; The packer knows the whole song. It writes settings.asm, which says what the song uses so that nothing else is
; assembled, and song.asm, which holds the tables and tracks. A USES_ setting has a bit for each track that needs it.
; So `!if USES_KEYS & HERE` asks whether the voices served here have keys. In conditions, * is "and" and | is "or".
;
; voice.asm is assembled in one of two ways. For size there is one copy, which X points at a voice. For speed
; (UNROLLED) each voice has its own copies, with fixed addresses and only the features of that voice. An instruction
; written with a plus, such as `+lda note`, works on the served voice's variable either way.

!source "settings.asm"
!source "macros.asm"
!source "branches.asm"
!source "steps.asm"

* = LOAD_ADDRESS

!if FOR_SID_FILE {
        jmp sid_file_init
        jmp sid_file_play
} else {
        jmp init
        jmp play
}
!if HAS_VOLUME_CALL {
        jmp set_volume
}
!if SOUND_EFFECTS {
        !if FOR_SID_FILE * REACHES_UNDER_BASIC * (HAS_SAMPLES = 0) {
                jmp sid_file_sound_effect
        } else {
                jmp start_sound_effect
        }
}

!source "sid_file.asm"
entries_end

; Data comes first, so that the code can ask about its labels in the first pass.
!source "variables.asm"
!source "song.asm"

code_start

!source "reading.asm"
!source "init.asm"

!if HAS_VOLUME_CALL {
set_volume
        and #$0f
        sta volume
        rts
}

!if SOUND_EFFECTS {
        !source "sound_effects.asm"
}
!if HAS_SAMPLES {
        !source "samples.asm"
}

!if UNROLLED = 0 {
        !zone shared_voice
play_voice
        +serve_voice_in_x
        !set frame = ANY_FRAME
        !source "voice.asm"
}

; ---------------------------------------------------------------------------------------------------------------------

; The rest of a frame of these kinds.
!macro play_tracks .kinds_of_frame {
        !set frame = .kinds_of_frame
        !for .voice, 0, VOICES - 1 {
                +serve_track .voice
                !if (RESTING_VOICES & HERE) = 0 {
                        !if SOUND_EFFECTS {
                                +lda isBorrowed
                                sta isMuted
                        }
                        !if UNROLLED {
                                !zone voice { !source "voice.asm" }
                        } else {
                                +point_at_voice
                                jsr play_voice
                        }
                }
        }
        !if HAS_SAMPLES { jsr play_sample_track }
        +read_ahead
}

!zone play
play
!for chip, 0, CHIPS - 1 {
        !zone filter
        +serve_track 3 * chip
        !set HERE = %0111 << (3 * chip)
        !source "filter.asm"
}

!if SOUND_EFFECTS {
        jsr play_sound_effects
}

!if USES_VOICE_TEMPO = 0 { +count_frame }

; Where all tracks keep the same time, an unrolled player asks only once what kind of frame this is.
!if UNROLLED & (USES_VOICE_TEMPO = 0) {
        bne +
        jmp row_start_frame
+       !if LEAD_VARIES {
                +play_tracks FETCH_FRAME | OTHER_FRAME
        } else {
                cpx #LONGEST_LEAD
                bne +
                jmp fetch_frame
+               +play_tracks OTHER_FRAME
fetch_frame     +play_tracks FETCH_FRAME
        }
row_start_frame
        +play_tracks ROW_START_FRAME
} else {
        +play_tracks ANY_FRAME
}

player_end
