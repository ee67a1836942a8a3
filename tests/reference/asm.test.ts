import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, describe, expect, it, vi } from 'vitest'
import { OPCODES, OPERAND_SYNTAX, assemble, formatDiagnostic } from '@core/asm'
import { assembleFile } from '../../src/cli/asm'
import { hasPath, hasProgram } from '../support/outside'
import { randomProgram } from '../unit/asm/randomProgram'

const EXAMPLES = '/usr/share/doc/acme/examples'
const PROGRAMS = Number(process.env.GATEBIT_FUZZ_RUNS ?? 400)
const FIRST_SEED = Number(process.env.GATEBIT_SEED ?? 6581)
const REFUSED = 'refused'

const folder = mkdtempSync(join(tmpdir(), 'gatebit-asm-'))
afterAll(() => rmSync(folder, { recursive: true }))

const toHex = (bytes: Uint8Array) => Buffer.from(bytes).toString('hex')

function runAcme(path: string, cwd = folder) {
  const output = join(folder, 'acme.prg')
  const { status, stderr } = spawnSync('acme', ['--maxerrors', '9999', '-f', 'cbm', '-o', output, path], {
    cwd,
    encoding: 'utf8',
  })
  return { prg: status === 0 ? toHex(readFileSync(output)) : REFUSED, stderr }
}

/** Returns whether ACME accepted it. */
function expectSameAsAcme(source: string) {
  writeFileSync(join(folder, 'test.a'), source)
  const theirs = runAcme('test.a')
  const { ok, origin, bytes, diagnostics } = assemble(source)
  const errors = diagnostics.filter(({ severity }) => severity === 'error').map(formatDiagnostic)
  const ours = ok ? toHex(Uint8Array.of(origin, origin >> 8, ...bytes)) : REFUSED
  expect(ours, [source, ...errors, ...theirs.stderr.split('\n').filter((line) => /error/i.test(line))].join('\n')).toBe(
    theirs.prg,
  )
  return ok
}

describe.skipIf(!hasProgram('acme'))('against acme', () => {
  it.each(['6502', '6510'])('encodes or refuses every mnemonic with every operand alike on the %s', (cpu) => {
    const operands = Object.values(OPERAND_SYNTAX).map((syntax) =>
      syntax.replace('zp', '$12').replace('abs', '$1234').replace('#n', '#0').replace('label', '*'),
    )
    const header = `!cpu ${cpu} : * = $4000\n`
    const lines = [...OPCODES.keys()].flatMap((mnemonic) => operands.map((operand) => ` ${mnemonic} ${operand}`))
    const accepted = lines.filter((line) => assemble(header + line).ok)
    expect(expectSameAsAcme(header + accepted.join('\n'))).toBe(true)

    const refused = lines.filter((line) => !accepted.includes(line))
    writeFileSync(join(folder, 'refused.a'), header + refused.join('\n'))
    const { stderr } = runAcme('refused.a')
    expect(refused.filter((_, index) => !stderr.includes(`Error - File refused.a, line ${index + 2} `))).toEqual([])
  })

  it.each([
    'lda ($00fa),y',
    'lda #$0001',
    'stx $00fa,y',
    'lda $00001',
    'lda -1',
    'jmp -1 : lda (-1),y : lda+2 -1',
    'jmp+1 $fa',
    'zp+1 = 5 : jmp zp',
    'lda z : z+1 = 5',
    'lda (1)+(2) : lda (1+2)*3,x : lda ((1)),y',
    'z = <later : lda z : later = 1',
    'a = b : b = c : c = d : d = 5 : lda a : lda d',
    'x = 1 : x = 1.0 : !byte x / 2 * 2',
    '!set z = <later : lda z : later = 1',
    '!macro m a { lda a } : +m $0005 : +m later : +m 5 : later = 1',
    'lda &l : !pseudopc $20 { l }',
    '!32 1000.0 >> 33, 1.5 << 33',
    'x = 1 : x = 2',
    '!ifdef later { nop } else { rts } : later = 1',
    '!ifdef later { nop } else { rts } : later = 1 : !word z : z',
    '!ifndef later { later = 1 : nop } : !word z : z',
    '!ifdef missing nop : rts : !ifndef missing label inx : iny',
    '!ifdef guard !eof\nguard = 1',
    '!if later { nop } : later = 1',
    '!if 1 { nop } else if later { rts } : later = 1',
    '!if 0.5 { nop } : !if "a" { rts }',
    '!if 0 { anything "}" \'}\' ; }\n}',
    "!if 0 { don't\n}",
    '@c nop : global : @c nop : constant = 1 : !word @c',
    'bne - : - nop',
    '- lda -1+5 : lda --1+5 : lda (-)+1 : !byte <-, >-',
    '!macro m a { lda #a } : +m 5 : +m 6 : !byte a',
    '!macro m { nop } : !macro m .a { inx } : !macro m ~.a { .a = 5 } : +m : +m 1 : +m ~q : !byte q',
    '+m : !macro m { nop }',
    '!macro m .n { !if .n { !byte .n : +m .n - 1 } } : +m 20',
    '!for i, 3, 1 { !byte i } : !byte i : !for j, 2 { !byte j } : !byte j : !for k, 0 { nop }',
    '!pseudopc $2000 { l : !pseudopc $10 { k lda k : !word &k, &&k, &l } }',
    '!pseudopc $2000 { nop : * = $2010 : !word * } : !word *',
    '* = 0 : bne $fff0',
    '* = $fffe : nop : nop',
    '!32 1 << 64, 3 ^ 50, -5.0 >> 1, 2 ^ 3 ^ 2, -2 ^ 2, 7.9 div 0.5, -7 % 2, 99999999999999999999',
    '!set s = 1 : !for i, 1, 50 { !set s = s * 6364136223846793005 + 1442695040888963407 : !byte s >>> 56 }',
    '!for i, 0, 95 { !word 440.0 * 2 ^ ((i - 57) / 12.0) * 16777216 / 985248 / 2 + 0.5 }',
    '!byte [1] == [1.0], [1] == ["a"], "a" != "b", is_list([]), is_string(1), is_number(later) : later = 1',
    'top : jmp top : slo nop : lax = 3 : !byte lax',
  ])('agrees on %s', (source) => {
    expectSameAsAcme(`* = $1000\nnop\n${source}\n`)
  })

  it(`agrees on ${PROGRAMS} random programs`, { timeout: 120_000 + 100 * PROGRAMS }, () => {
    let accepted = 0
    for (let index = 0; index < PROGRAMS; index++)
      accepted += Number(expectSameAsAcme(randomProgram((FIRST_SEED + index) * 7919)))
    expect(accepted).toBeGreaterThan(0.7 * PROGRAMS)
  })

  describe.skipIf(!hasPath(EXAMPLES))("ACME's examples", () => {
    // Debian leaves out ACME's library, so this stands in for the little that the examples use of it.
    const library = {
      '6502/std.a': `
        lib_6502_std_a = 1
        !macro inc16 .at { inc .at : bne + : inc .at + 1 : + }
        !macro bit16 { !byte $2c }
        !macro bcs .far { bcc + : jmp .far : + }`,
      'cbm/petscii.a': 'petscii_CR = 13 : petscii_DEL = 20 : petscii_LEFT = 157',
    }

    it.each(['c64doubledabble', 'c64misc', 'macedit', 'trigono'])('%s', (name) => {
      for (const [path, text] of Object.entries(library)) {
        mkdirSync(join(folder, path, '..'), { recursive: true })
        writeFileSync(join(folder, path), text)
      }
      vi.stubEnv('ACME', folder)
      const { prg, messages } = assembleFile(join(EXAMPLES, `${name}.a`))
      expect(prg && toHex(prg), messages.join('\n')).toBe(runAcme(`${name}.a`, EXAMPLES).prg)
    })

    it.each([64, 128])('ddrv for the C%i', (SYSTEM) => {
      const { origin, bytes } = assemble(readFileSync(join(EXAMPLES, 'ddrv.a'), 'latin1'), { defines: { SYSTEM } })
      expect(toHex(Uint8Array.of(origin, origin >> 8, ...bytes))).toBe(
        toHex(readFileSync(join(EXAMPLES, `ddrv${SYSTEM}.exp`))),
      )
    })
  })
})
