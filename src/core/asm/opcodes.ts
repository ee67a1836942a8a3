export const OPERAND_SYNTAX = {
  implied: '',
  immediate: '#n',
  zeroPage: 'zp',
  zeroPageX: 'zp,x',
  zeroPageY: 'zp,y',
  absolute: 'abs',
  absoluteX: 'abs,x',
  absoluteY: 'abs,y',
  indirectX: '(zp,x)',
  indirectY: '(zp),y',
  indirect: '(abs)',
  relative: 'label',
} as const

export type AddressingMode = keyof typeof OPERAND_SYNTAX

export interface ModeFacts {
  opcode: number
  bytes: number
  cycles: number
  /** 'page': one more when indexing crosses a page. 'branch': one more if taken, two if to another page. */
  extraCycles?: 'page' | 'branch'
  /** Needs `!cpu 6510`. */
  undocumented: boolean
}

export interface OpcodeFacts {
  mnemonic: string
  description: string
  /** The flags it can change, out of NVDIZC. */
  flags: string
  undocumented: boolean
  modes: Readonly<Partial<Record<AddressingMode, ModeFacts>>>
}

/** How an instruction uses the bus decides its cycles. The exceptions give their number. */
type Timing = 'read' | 'write' | 'modify' | number
type Opcodes = Partial<Record<AddressingMode, number>>
type Row = [mnemonic: string, description: string, flags: string, timing: Timing, opcodes: Opcodes]

const BYTES_AND_CYCLES: Record<AddressingMode, [bytes: number, read: number, write: number, modify: number]> = {
  implied: [1, 2, 2, 2],
  immediate: [2, 2, 2, 2],
  zeroPage: [2, 3, 3, 5],
  zeroPageX: [2, 4, 4, 6],
  zeroPageY: [2, 4, 4, 6],
  absolute: [3, 4, 4, 6],
  absoluteX: [3, 4, 5, 7],
  absoluteY: [3, 4, 5, 7],
  indirectX: [2, 6, 6, 8],
  indirectY: [2, 5, 6, 8],
  indirect: [3, 5, 5, 5],
  relative: [2, 2, 2, 2],
}

// Bits 2 to 4 of an opcode choose its addressing mode, so most instructions follow from one base.
const direct = (base: number): Opcodes => ({ zeroPage: base + 0x04, absolute: base + 0x0c })
const byX = (base: number): Opcodes => ({ ...direct(base), zeroPageX: base + 0x14, absoluteX: base + 0x1c })
const byY = (base: number): Opcodes => ({ ...direct(base), zeroPageY: base + 0x14, absoluteY: base + 0x1c })
const pointers = (base: number): Opcodes => ({ indirectX: base, indirectY: base + 0x10 })
const memory = (base: number): Opcodes => ({ ...byX(base), absoluteY: base + 0x18, ...pointers(base) })
const arithmetic = (base: number): Opcodes => ({ immediate: base + 0x08, ...memory(base) })
const shift = (base: number): Opcodes => ({ implied: base + 0x08, ...byX(base) })

const DOCUMENTED: Row[] = [
  ['adc', 'Add to A, with carry', 'NVZC', 'read', arithmetic(0x61)],
  ['and', 'AND with A', 'NZ', 'read', arithmetic(0x21)],
  ['asl', 'Shift left; bit 7 goes to carry', 'NZC', 'modify', shift(0x02)],
  ['bcc', 'Branch if carry is clear', '', 2, { relative: 0x90 }],
  ['bcs', 'Branch if carry is set', '', 2, { relative: 0xb0 }],
  ['beq', 'Branch if equal or zero', '', 2, { relative: 0xf0 }],
  ['bit', 'Test against A; bits 7 and 6 go to N and V', 'NVZ', 'read', direct(0x20)],
  ['bmi', 'Branch if negative', '', 2, { relative: 0x30 }],
  ['bne', 'Branch if not equal or not zero', '', 2, { relative: 0xd0 }],
  ['bpl', 'Branch if not negative', '', 2, { relative: 0x10 }],
  ['brk', 'Software interrupt, through $FFFE', 'I', 7, { implied: 0x00 }],
  ['bvc', 'Branch if overflow is clear', '', 2, { relative: 0x50 }],
  ['bvs', 'Branch if overflow is set', '', 2, { relative: 0x70 }],
  ['clc', 'Clear carry', 'C', 2, { implied: 0x18 }],
  ['cld', 'Leave decimal mode', 'D', 2, { implied: 0xd8 }],
  ['cli', 'Allow interrupts', 'I', 2, { implied: 0x58 }],
  ['clv', 'Clear overflow', 'V', 2, { implied: 0xb8 }],
  ['cmp', 'Compare with A', 'NZC', 'read', arithmetic(0xc1)],
  ['cpx', 'Compare with X', 'NZC', 'read', { immediate: 0xe0, ...direct(0xe0) }],
  ['cpy', 'Compare with Y', 'NZC', 'read', { immediate: 0xc0, ...direct(0xc0) }],
  ['dec', 'Decrement memory', 'NZ', 'modify', byX(0xc2)],
  ['dex', 'Decrement X', 'NZ', 2, { implied: 0xca }],
  ['dey', 'Decrement Y', 'NZ', 2, { implied: 0x88 }],
  ['eor', 'Exclusive OR with A', 'NZ', 'read', arithmetic(0x41)],
  ['inc', 'Increment memory', 'NZ', 'modify', byX(0xe2)],
  ['inx', 'Increment X', 'NZ', 2, { implied: 0xe8 }],
  ['iny', 'Increment Y', 'NZ', 2, { implied: 0xc8 }],
  ['jmp', 'Jump', '', 3, { absolute: 0x4c, indirect: 0x6c }],
  ['jsr', 'Call a subroutine', '', 6, { absolute: 0x20 }],
  ['lda', 'Load A', 'NZ', 'read', arithmetic(0xa1)],
  ['ldx', 'Load X', 'NZ', 'read', { immediate: 0xa2, ...byY(0xa2) }],
  ['ldy', 'Load Y', 'NZ', 'read', { immediate: 0xa0, ...byX(0xa0) }],
  ['lsr', 'Shift right; bit 0 goes to carry', 'NZC', 'modify', shift(0x42)],
  ['nop', 'Do nothing', '', 'read', { implied: 0xea, immediate: 0x80, ...byX(0x00) }],
  ['ora', 'OR with A', 'NZ', 'read', arithmetic(0x01)],
  ['pha', 'Push A', '', 3, { implied: 0x48 }],
  ['php', 'Push the flags', '', 3, { implied: 0x08 }],
  ['pla', 'Pull A', 'NZ', 4, { implied: 0x68 }],
  ['plp', 'Pull the flags', 'NVDIZC', 4, { implied: 0x28 }],
  ['rol', 'Rotate left through carry', 'NZC', 'modify', shift(0x22)],
  ['ror', 'Rotate right through carry', 'NZC', 'modify', shift(0x62)],
  ['rti', 'Return from an interrupt', 'NVDIZC', 6, { implied: 0x40 }],
  ['rts', 'Return from a subroutine', '', 6, { implied: 0x60 }],
  ['sbc', 'Subtract from A; a clear carry takes one more', 'NVZC', 'read', arithmetic(0xe1)],
  ['sec', 'Set carry', 'C', 2, { implied: 0x38 }],
  ['sed', 'Enter decimal mode', 'D', 2, { implied: 0xf8 }],
  ['sei', 'Block interrupts', 'I', 2, { implied: 0x78 }],
  ['sta', 'Store A', '', 'write', memory(0x81)],
  ['stx', 'Store X', '', 'write', { ...direct(0x82), zeroPageY: 0x96 }],
  ['sty', 'Store Y', '', 'write', { ...direct(0x80), zeroPageX: 0x94 }],
  ['tax', 'Copy A to X', 'NZ', 2, { implied: 0xaa }],
  ['tay', 'Copy A to Y', 'NZ', 2, { implied: 0xa8 }],
  ['tsx', 'Copy the stack pointer to X', 'NZ', 2, { implied: 0xba }],
  ['txa', 'Copy X to A', 'NZ', 2, { implied: 0x8a }],
  ['txs', 'Copy X to the stack pointer', '', 2, { implied: 0x9a }],
  ['tya', 'Copy Y to A', 'NZ', 2, { implied: 0x98 }],
]

const UNDOCUMENTED: Row[] = [
  ['alr', 'AND with A, then shift A right', 'NZC', 2, { immediate: 0x4b }],
  ['anc', 'AND with A; bit 7 goes to carry', 'NZC', 2, { immediate: 0x0b }],
  ['ane', 'A = (A OR noise) AND X AND operand; unstable', 'NZ', 2, { immediate: 0x8b }],
  ['arr', 'AND with A, then rotate A right', 'NVZC', 2, { immediate: 0x6b }],
  ['asr', 'AND with A, then shift A right', 'NZC', 2, { immediate: 0x4b }],
  ['dcp', 'Decrement memory, then compare with A', 'NZC', 'modify', memory(0xc3)],
  [
    'dop',
    'Two-byte nop; alone, it skips the next byte',
    '',
    'read',
    { implied: 0x80, immediate: 0x80, zeroPage: 0x04, zeroPageX: 0x14 },
  ],
  ['isc', 'Increment memory, then subtract it from A', 'NVZC', 'modify', memory(0xe3)],
  ['jam', 'Halt the processor until reset', '', 0, { implied: 0x02 }],
  ['las', 'A, X and the stack pointer = memory AND the stack pointer', 'NZ', 'read', { absoluteY: 0xbb }],
  ['lax', 'Load A and X', 'NZ', 'read', { ...byY(0xa3), ...pointers(0xa3) }],
  ['lxa', 'A and X = (A OR noise) AND operand; unstable', 'NZ', 2, { immediate: 0xab }],
  ['rla', 'Rotate memory left, then AND it with A', 'NZC', 'modify', memory(0x23)],
  ['rra', 'Rotate memory right, then add it to A', 'NVZC', 'modify', memory(0x63)],
  ['sax', 'Store A AND X', '', 'write', { ...direct(0x83), zeroPageY: 0x97, indirectX: 0x83 }],
  ['sbx', 'X = (A AND X) - operand', 'NZC', 2, { immediate: 0xcb }],
  [
    'sha',
    'Store A AND X AND (high byte of the address + 1); unstable',
    '',
    'write',
    { absoluteY: 0x9f, indirectY: 0x93 },
  ],
  ['shx', 'Store X AND (high byte of the address + 1); unstable', '', 'write', { absoluteY: 0x9e }],
  ['shy', 'Store Y AND (high byte of the address + 1); unstable', '', 'write', { absoluteX: 0x9c }],
  ['slo', 'Shift memory left, then OR it with A', 'NZC', 'modify', memory(0x03)],
  ['sre', 'Shift memory right, then exclusive OR it with A', 'NZC', 'modify', memory(0x43)],
  ['tas', 'Stack pointer = A AND X, then store as sha does; unstable', '', 'write', { absoluteY: 0x9b }],
  [
    'top',
    'Three-byte nop; alone, it skips the next two bytes',
    '',
    4,
    { implied: 0x0c, absolute: 0x0c, absoluteX: 0x1c },
  ],
]

function describe([mnemonic, description, flags, timing, opcodes]: Row, undocumented: boolean): OpcodeFacts {
  const modes: Partial<Record<AddressingMode, ModeFacts>> = {}
  for (const [mode, opcode] of Object.entries(opcodes) as [AddressingMode, number][]) {
    const [bytes, read, write, modify] = BYTES_AND_CYCLES[mode]
    const cycles = typeof timing === 'string' ? { read, write, modify }[timing] : mode === 'indirect' ? read : timing
    const facts: ModeFacts = { opcode, bytes, cycles, undocumented: undocumented || (mnemonic === 'nop' && bytes > 1) }
    if (mode === 'relative') facts.extraCycles = 'branch'
    else if (cycles < write && cycles === read) facts.extraCycles = 'page'
    modes[mode] = facts
  }
  return { mnemonic, description, flags, undocumented, modes }
}

/** By lower-case mnemonic. */
export const OPCODES: ReadonlyMap<string, OpcodeFacts> = new Map(
  [...DOCUMENTED.map((row) => describe(row, false)), ...UNDOCUMENTED.map((row) => describe(row, true))].map((facts) => [
    facts.mnemonic,
    facts,
  ]),
)
