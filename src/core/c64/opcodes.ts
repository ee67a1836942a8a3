/**
 * The 6510's opcodes in order, as "operation:mode:cycles". Most undocumented ones modify memory and then operate on
 * the result, and are written so: SLO is "asl+ora". The unstable ones, whose result differs between chips, are "jam".
 */
const MATRIX = `
  brk:imm:7    ora:izx:6 jam:imp:2 asl+ora:izx:8 nop:zp:3  ora:zp:3  asl:zp:5  asl+ora:zp:5
  php:imp:3    ora:imm:2 asl:imp:2 anc:imm:2     nop:abs:4 ora:abs:4 asl:abs:6 asl+ora:abs:6
  branch:imm:2 ora:izy:5 jam:imp:2 asl+ora:izy:8 nop:zpx:4 ora:zpx:4 asl:zpx:6 asl+ora:zpx:6
  clc:imp:2    ora:aby:4 nop:imp:2 asl+ora:aby:7 nop:abx:4 ora:abx:4 asl:abx:7 asl+ora:abx:7
  jsr:abs:6    and:izx:6 jam:imp:2 rol+and:izx:8 bit:zp:3  and:zp:3  rol:zp:5  rol+and:zp:5
  plp:imp:4    and:imm:2 rol:imp:2 anc:imm:2     bit:abs:4 and:abs:4 rol:abs:6 rol+and:abs:6
  branch:imm:2 and:izy:5 jam:imp:2 rol+and:izy:8 nop:zpx:4 and:zpx:4 rol:zpx:6 rol+and:zpx:6
  sec:imp:2    and:aby:4 nop:imp:2 rol+and:aby:7 nop:abx:4 and:abx:4 rol:abx:7 rol+and:abx:7
  rti:imp:6    eor:izx:6 jam:imp:2 lsr+eor:izx:8 nop:zp:3  eor:zp:3  lsr:zp:5  lsr+eor:zp:5
  pha:imp:3    eor:imm:2 lsr:imp:2 alr:imm:2     jmp:abs:3 eor:abs:4 lsr:abs:6 lsr+eor:abs:6
  branch:imm:2 eor:izy:5 jam:imp:2 lsr+eor:izy:8 nop:zpx:4 eor:zpx:4 lsr:zpx:6 lsr+eor:zpx:6
  flag:imp:2   eor:aby:4 nop:imp:2 lsr+eor:aby:7 nop:abx:4 eor:abx:4 lsr:abx:7 lsr+eor:abx:7
  rts:imp:6    adc:izx:6 jam:imp:2 ror+adc:izx:8 nop:zp:3  adc:zp:3  ror:zp:5  ror+adc:zp:5
  pla:imp:4    adc:imm:2 ror:imp:2 arr:imm:2     jmp:ind:5 adc:abs:4 ror:abs:6 ror+adc:abs:6
  branch:imm:2 adc:izy:5 jam:imp:2 ror+adc:izy:8 nop:zpx:4 adc:zpx:4 ror:zpx:6 ror+adc:zpx:6
  flag:imp:2   adc:aby:4 nop:imp:2 ror+adc:aby:7 nop:abx:4 adc:abx:4 ror:abx:7 ror+adc:abx:7
  nop:imm:2    sta:izx:6 nop:imm:2 sax:izx:6     sty:zp:3  sta:zp:3  stx:zp:3  sax:zp:3
  dey:imp:2    nop:imm:2 txa:imp:2 jam:imp:2     sty:abs:4 sta:abs:4 stx:abs:4 sax:abs:4
  branch:imm:2 sta:izy:6 jam:imp:2 jam:imp:2     sty:zpx:4 sta:zpx:4 stx:zpy:4 sax:zpy:4
  tya:imp:2    sta:aby:5 txs:imp:2 jam:imp:2     jam:imp:2 sta:abx:5 jam:imp:2 jam:imp:2
  ldy:imm:2    lda:izx:6 ldx:imm:2 lax:izx:6     ldy:zp:3  lda:zp:3  ldx:zp:3  lax:zp:3
  ldy:imp:2    lda:imm:2 ldx:imp:2 lax:imm:2     ldy:abs:4 lda:abs:4 ldx:abs:4 lax:abs:4
  branch:imm:2 lda:izy:5 jam:imp:2 lax:izy:5     ldy:zpx:4 lda:zpx:4 ldx:zpy:4 lax:zpy:4
  clv:imp:2    lda:aby:4 tsx:imp:2 las:aby:4     ldy:abx:4 lda:abx:4 ldx:aby:4 lax:aby:4
  cpy:imm:2    cmp:izx:6 nop:imm:2 dec+cmp:izx:8 cpy:zp:3  cmp:zp:3  dec:zp:5  dec+cmp:zp:5
  iny:imp:2    cmp:imm:2 dex:imp:2 sbx:imm:2     cpy:abs:4 cmp:abs:4 dec:abs:6 dec+cmp:abs:6
  branch:imm:2 cmp:izy:5 jam:imp:2 dec+cmp:izy:8 nop:zpx:4 cmp:zpx:4 dec:zpx:6 dec+cmp:zpx:6
  flag:imp:2   cmp:aby:4 nop:imp:2 dec+cmp:aby:7 nop:abx:4 cmp:abx:4 dec:abx:7 dec+cmp:abx:7
  cpx:imm:2    sbc:izx:6 nop:imm:2 inc+sbc:izx:8 cpx:zp:3  sbc:zp:3  inc:zp:5  inc+sbc:zp:5
  inx:imp:2    sbc:imm:2 nop:imp:2 sbc:imm:2     cpx:abs:4 sbc:abs:4 inc:abs:6 inc+sbc:abs:6
  branch:imm:2 sbc:izy:5 jam:imp:2 inc+sbc:izy:8 nop:zpx:4 sbc:zpx:4 inc:zpx:6 inc+sbc:zpx:6
  flag:imp:2   sbc:aby:4 nop:imp:2 inc+sbc:aby:7 nop:abx:4 sbc:abx:4 inc:abx:7 inc+sbc:abx:7`

const MODIFICATIONS = ['asl', 'rol', 'lsr', 'ror', 'inc', 'dec']
const STORES = ['sta', 'stx', 'sty', 'sax']
const JUMPS = ['jmp', 'jsr']

/** The fields of a decoded opcode. */
export const MODE_MASK = 0xf
export const OPERATION_SHIFT = 4
export const MODIFICATION_SHIFT = 10
export const CYCLES_SHIFT = 16
export const READS = 1 << 13
export const WRITES = 1 << 14

type Numbering = Readonly<Record<string, string | number>>

/** Packs each opcode into one integer, with the interpreter's own numbers for the names above. */
export function decodeOpcodes(modes: Numbering, operations: Numbering, modifications: Numbering): Int32Array {
  return Int32Array.from(MATRIX.trim().split(/\s+/), (entry) => {
    const [steps, mode, cycles] = entry.split(':')
    const [first, second = 'nop'] = steps.split('+')
    const modifies = MODIFICATIONS.includes(first)
    const stores = STORES.includes(first)
    const touchesMemory = mode !== 'imp' && mode !== 'imm' && !JUMPS.includes(first)
    // A shift of the accumulator is a shift followed by a load.
    const operation = !modifies ? first : touchesMemory ? second : 'lda'
    return (
      Number(modes[mode]) |
      (Number(operations[operation]) << OPERATION_SHIFT) |
      (Number(modifications[modifies ? first : 'none']) << MODIFICATION_SHIFT) |
      (Number(cycles) << CYCLES_SHIFT) |
      (touchesMemory && !stores ? READS : 0) |
      (touchesMemory && (stores || modifies) ? WRITES : 0)
    )
  })
}
