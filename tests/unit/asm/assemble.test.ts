import { describe, expect, it } from 'vitest'
import { assemble, formatDiagnostic, type AssembleOptions } from '@core/asm'
import { hex } from '@core/common/numbers'
import { RUNAWAYS } from './runaways'

const messagesOf = (source: string, options?: AssembleOptions) =>
  assemble(source, { fileName: 'a.asm', ...options }).diagnostics.map(formatDiagnostic)

function bytesOf(source: string, options?: AssembleOptions) {
  const { bytes, diagnostics } = assemble(`* = $1000\n${source}`, options)
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([])
  return [...bytes].map((byte) => hex(byte)).join(' ')
}

describe('the language', () => {
  it.each([
    ['lda $fb : lda $00fb : lda+2 $fb : lda $100', 'A5 FB AD FB 00 AD FB 00 AD 00 01'],
    ['lda late : lda+1 late : lda <late : stx late,y : late = 2', 'AD 02 00 A5 02 A5 02 96 02'],
    ['lda (2),y : lda (2,x) : lda (1+1)*2,x : jmp ($1234)', 'B1 02 A1 02 B5 04 6C 34 12'],
    ['sta operand\noperand = * + 1\nlda #0', '8D 04 10 A9 00'],
    ['- dex : bne - : beq + : nop\n+ rts', 'CA D0 FD F0 01 EA 60'],
    ['!zone : .a !word .a : !zone { .a !word .a } : !word .a', '00 10 02 10 00 10'],
    ['one : @a !word @a : two : @a !word @a', '00 10 02 10'],
    ['!byte 1 + 2 * 3, <$1234 + 1, 2 ^ 3 ^ 0, 1 / 2 * 2, 1 / 2.0 * 2, 6 & 3 == 3', '07 35 02 00 01 00'],
    ['!byte 1, $ff, 0x10, 0b0011, 1.5, 002', '01 FF 10 03 01 02'],
    ['!32 $100000001 * $100000001 >> 32', '02 00 00 00'],
    ['!if 0 { what is this } else if 1 { nop } else { rts }', 'EA'],
    ['!for i, 2, 0 { !byte i } : !for c in "ab" { !byte c }', '02 01 00 61 62'],
    ['!set n = 0 : !do { !byte n : !set n = n + 2 } while n < 5', '00 02 04'],
    ['!macro next ~.at, .size { !set .at = .at + .size } : !set zp = 2 : +next ~zp, 3 : !byte zp', '05'],
    ['!pseudopc $80 { here jmp here : !word &here } : !word *', '4C 80 00 00 10 05 10'],
    ['!initmem 7 : nop : !skip 1 : !align 3, 0 : * = $1005 : !fill 2, 1', 'EA 07 EA EA 07 01 01'],
    ['!cpu 6510 : lax 2 : top', 'A7 02 0C'],
    ['top jmp top', '4C 00 10'],
    ['!text "aZ@" : !pet "aZ@" : !scr "aZ@" : !scrxor $80, "a"', '61 5A 40 41 DA 40 01 5A 00 81'],
    ["!ct scr { lda #'a' } : lda #'a' : !text \"é€\\n\"", 'A9 01 A9 61 E9 80 0A'],
    ['nop\n!eof\nanything { "', 'EA'],
  ])('assembles %s', (source, bytes) => expect(bytesOf(source)).toBe(bytes))

  it('takes defines, and gives the origin and the global symbols', () => {
    const { origin, symbols } = assemble('* = BASE\nstart nop\n.local\nhalf = 0.5', { defines: { BASE: 0xc000 } })
    expect(origin).toBe(0xc000)
    expect(Object.fromEntries(symbols)).toEqual({ BASE: 0xc000, start: 0xc000, half: 0.5 })
  })

  it('reads a string with a byte-order mark and CRLF', () => {
    expect(messagesOf('\ufeff* = 0\r\nnop\r\n lda\t#256\r\n')).toEqual(['a.asm:3:7: error: 256 does not fit in 8 bits'])
  })
})

describe('files', () => {
  const files = {
    'lib/a.asm': '!source "b.asm"',
    'b.asm': Buffer.from('\ufeffnop\r\n!word later', 'utf16le'),
    data: Uint8Array.of(1, 2, 3, 4),
  }

  it('asks the resolver once for each, and names what it gets', () => {
    const asked: string[] = []
    const resolve = (name, from) => (asked.push(`${from} ${name}`), files[name])
    const source = '!source "lib/a.asm"\n!binary "data", 2, 1\nlater !binary "data",, 3'
    expect(bytesOf(source, { resolve })).toBe('EA 05 10 02 03 04')
    expect(asked).toEqual(['source.asm lib/a.asm', 'lib/a.asm b.asm', 'source.asm data'])
    expect(messagesOf('* = 0 : !source "lib/a.asm"', { resolve })).toEqual([
      'lib/b.asm:2:7: error: "later" is not defined',
    ])
  })

  it.each(['!source "x"', '!binary "x"', '!convtab "x"', '!source <x>'])('refuses %s without a resolver', (source) => {
    expect(messagesOf(source)).toEqual([
      expect.stringMatching(/error: Cannot read <?x>?: this source may not read files/),
    ])
  })
})

describe('diagnostics', () => {
  it('reports every fault once, where it is, and nothing that only follows from one', () => {
    const source = [
      '* = $1000',
      'start ldz #1',
      '  lda missing',
      'size = 1 +',
      '  ldx #size',
      '!if end { nop }',
      '  +late',
      'end jmp start',
      'start',
      '!macro late { nop }',
    ]
    expect(messagesOf(source.join('\n'))).toEqual([
      'a.asm:2:7: error: Unknown instruction "ldz"',
      'a.asm:3:7: error: "missing" is not defined',
      'a.asm:4:11: error: Expected a value',
      'a.asm:6:5: error: "end" must have its value before this line',
      'a.asm:7:4: error: Macro "late" is not defined above',
      'a.asm:9:1: error: "start" is already defined, at a.asm:2',
    ])
  })

  it('marks the whole operand', () => {
    expect(assemble('* = 0\n lda #200 + 100 ; too much').diagnostics).toMatchObject([
      { line: 2, column: 7, endColumn: 16 },
    ])
  })

  it('says how far out of range a branch is', () => {
    expect(bytesOf('bne * + 129 : bne * - 126')).toBe('D0 7F D0 80')
    expect(messagesOf('* = $1000\nbne * + 130\nbne * - 131')).toEqual([
      'a.asm:2:5: error: Branch out of range by 1 byte: the target is 128 bytes ahead, and the limit is 127',
      'a.asm:3:5: error: Branch out of range by 5 bytes: the target is 133 bytes back, and the limit is 128',
    ])
  })

  it('names the call that made a macro fail', () => {
    expect(messagesOf('* = 0\n!macro load .v { lda #.v }\n+load 1\n+load 300')).toEqual([
      'a.asm:2:23: error: 300 does not fit in 8 bits (in +load, called at a.asm:4)',
    ])
  })

  it.each([
    ['nop', /error: No address is set/],
    ['a = b : b = a', /error: .* goes round in a circle/],
    ['a = b : b = c', /^a.asm:1:13: error: "c" is not defined$/],
    ['* = 0 : !if 1 {\nnop', /1:15: error: This "{" is never closed/],
    ['}', /error: This "}" closes no block/],
    ['* = 0 : !text "♪"', /error: "♪" has no 8-bit code/],
    ['* = 0 : lax 2', /error: lax is undocumented: put "!cpu 6510"/],
    ['* = 0\n  imx', /warning: "imx" is taken as a label/],
    ['* = 0 : jmp ($10ff)', /warning: The 6502 reads the high byte from \$1000/],
    ['* = 0 : lda zp : zp = 2', /warning: Absolute addressing for a zero-page address/],
    ['* = 2 : nop : * = 0 : !fill 3', /warning: This segment runs into another at \$0002/],
    ['* = 2 : !fill 3 : * = 3 : nop', /warning: This segment starts inside another/],
    ['!warn "ends at ", end : end = 4096', /^a.asm:1:1: warning: ends at 4096 \(\$1000\)$/],
    ['!serious "stop" : !error "never"', /^a.asm:1:1: error: stop$/],
    ['!cpu 65816', /error: !cpu 65816 is not supported/],
    ['!al', /error: !al is not supported/],
    ['!subzone { }', /error: !subzone is obsolete/],
    ['!to "x", apple', /error: The apple format of !to is not supported/],
    ['!sl "x"', /warning: !symbollist is ignored/],
  ])('explains %s', (source, message) => {
    expect(messagesOf(source).join('\n')).toMatch(message)
    expect(assemble(source).ok).toBe(message.source.includes('warning'))
  })
})

it.each(RUNAWAYS)('stops %s', (_, source, message) => {
  const { ok, diagnostics } = assemble(source, { resolve: () => source })
  expect(ok).toBe(false)
  expect(diagnostics.map(formatDiagnostic).join('\n')).toMatch(message)
})
