; Branches whose reach depends on the song's features: +beq is a beq if that reaches, and else goes through a jmp.
; Each has a bit in LONG_BRANCHES, which has an item for each copy of voice.asm. The packer assembles, sets the bits
; that TOO_FAR reports, and tries again. A copy can have 31 of them.

!set TOO_FAR = []

!macro begin_branches {
        !set branches_too_far = 0
        !set branch_bit = 1
        !set is_long = LONG_BRANCHES[len(TOO_FAR)] & 1
}

!macro next_branch {
        !set branch_bit = branch_bit << 1
        !set is_long = LONG_BRANCHES[len(TOO_FAR)] & branch_bit
}

!macro end_branches {
        !set TOO_FAR = TOO_FAR + [branches_too_far]
}

!macro note_reach .target {
        !set branches_too_far = branches_too_far | branch_bit * ((.target - * > 129) | (.target - * < -126))
}

!macro beq .target {
        !if is_long { bne * + 5 : jmp .target } else { +note_reach .target : beq .target }
        +next_branch
}

!macro bne .target {
        !if is_long { beq * + 5 : jmp .target } else { +note_reach .target : bne .target }
        +next_branch
}

!macro bcs .target {
        !if is_long { bcc * + 5 : jmp .target } else { +note_reach .target : bcs .target }
        +next_branch
}

!macro bcc .target {
        !if is_long { bcs * + 5 : jmp .target } else { +note_reach .target : bcc .target }
        +next_branch
}

!macro bpl .target {
        !if is_long { bmi * + 5 : jmp .target } else { +note_reach .target : bpl .target }
        +next_branch
}
