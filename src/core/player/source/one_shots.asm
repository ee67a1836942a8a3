; The effects that act once. Y is the effect's number and A its value; the packer has turned table numbers into steps.

.one_shot
!if USES_ATTACK_DECAY & HERE {
        cpy #ATTACK_DECAY_EFFECT
        bne +
        +write ATTACK_DECAY
        rts
+ }
!if USES_SUSTAIN_RELEASE & HERE {
        cpy #SUSTAIN_RELEASE_EFFECT
        bne +
        +write SUSTAIN_RELEASE
        rts
+ }
!if USES_WAVEFORM & HERE {
        cpy #WAVEFORM_EFFECT
        bne +
        +sta waveform
        rts
+ }
!if USES_WAVE_TABLE & HERE {
        cpy #WAVE_TABLE_EFFECT
        bne +
        +sta waveStep
        !if USES_WAVE_DELAYS & HERE {
                lda #0
                +sta waveWaited
        }
        rts
+ }
!if USES_PULSE_TABLE & HERE {
        cpy #PULSE_TABLE_EFFECT
        bne +
        +go_to_pulse_step
        rts
+ }
!if USES_FILTER_TABLE & HERE {
        cpy #FILTER_TABLE_EFFECT
        bne +
        +start_filter_table
        rts
+ }
!if USES_FILTER_ROUTING & HERE {
        cpy #FILTER_ROUTING_EFFECT
        bne ++
        +sta_chip routing
        !if RUNS_FILTER_TABLES {
                tay
                bne +
                +sta_chip filterStep
+       }
        rts
++ }
!if USES_CUTOFF & HERE {
        cpy #CUTOFF_EFFECT
        !if USES_FINE_CUTOFF {
                bcc +                   ; eight numbers, one for each value of the low three bits
                cpy #CUTOFF_EFFECT + 8
                bcs +
                +sta_chip cutoff
                tya
                sbc #CUTOFF_EFFECT - 1
                +sta_chip cutoffFine
        } else {
                bne +
                +sta_chip cutoff
        }
        rts
+ }
!if USES_VOLUME & HERE {
        cpy #VOLUME_EFFECT
        bne +
        sta volume
        rts
+ }
!if USES_VOICE3_OFF & HERE {
        cpy #VOICE3_OFF_EFFECT
        bne +
        +sta_chip voice3Off
        rts
+ }
!if USES_CUT & HERE {
        cpy #CUT_EFFECT
        bne +
        +sta cutIn
        rts
+ }
!if USES_CHORD & HERE {
        cpy #CHORD_EFFECT
        bne ++
        +sta chordStep
        tay
        +lda rootNote
        +sta note
        cpy #0
        bne +
        and #$7f
        +begin_pitch
        +finish_pitch
+       rts
++ }
!if USES_SYNC & HERE {
        cpy #SYNC_EFFECT
        bne +
        sta syncByte
        !if .resets_motion {
                +ldy instrument
                +use_instrument_vibrato
        }
        rts
+ }
        +tempo_effects
        rts
