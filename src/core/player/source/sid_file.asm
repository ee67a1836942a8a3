; What a .sid file needs around init and play, since there the tune looks after its own timer and banking.
; It comes straight after the entries, where BASIC cannot yet be on top of it.

!if FOR_SID_FILE {
!zone sid_file

CIA_1_TIMER = $dc04

!macro set_call_timer {
        ldx #<(CALL_CYCLES - 1)         ; a period is one cycle longer than the timer's value
        stx CIA_1_TIMER
        ldx #>(CALL_CYCLES - 1)
        stx CIA_1_TIMER + 1
}

; Players choose the ROMs by the address that they call, and would leave BASIC on top of the end of this tune.
!macro call_without_basic .routine {
        ldy #$36
        sty $01
        jsr .routine
        inc $01
        rts
}

!if HAS_SAMPLES {
        ; An RSID: the machine is the tune's, and it has no play address.
sid_file_play = play
sid_file_init
        sei
        ldx #$35
        stx $01
        jsr init
        lda #<.interrupt
        sta $fffe
        lda #>.interrupt
        sta $ffff
        +set_call_timer
        lda #$11                        ; load the timer and let it run; its interrupt is on since the reset
        sta $dc0e
        bit $dc0d
        cli
        jmp *                           ; the caller's code may be in a ROM that is now switched off

.interrupt
        bit $dc0d
        jsr play                        ; the loop above has no registers to save
        rti
} else if REACHES_UNDER_BASIC {
sid_file_init
        !if USES_CALL_TIMER { +set_call_timer }
        +call_without_basic init
sid_file_play
        +call_without_basic play
sid_file_sound_effect
        !if SOUND_EFFECTS { +call_without_basic start_sound_effect }
} else if USES_CALL_TIMER {
sid_file_play = play
sid_file_init
        +set_call_timer
        jmp init
} else {
sid_file_play = play
sid_file_init = init
}
}
