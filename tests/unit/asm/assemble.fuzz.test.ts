import fc from 'fast-check'
import { expect, it } from 'vitest'
import { DIRECTIVES, OPCODES, assemble } from '@core/asm'
import { randomProgram } from './randomProgram'

const numRuns = Number(process.env.GATEBIT_FUZZ_RUNS ?? 400)
const timeout = 120_000 + 50 * numRuns

const token = fc.oneof(
  fc.constantFrom(...'{}()[]"\'\\,:;=+-*/<>&|^!#$%~.@ \n\n\r\0é♪𝄞'),
  fc.constantFrom(...DIRECTIVES.map(({ name }) => `\n${name} `)),
  fc.constantFrom(...[...OPCODES.keys()].map((mnemonic) => `\n ${mnemonic} `)),
  fc.constantFrom(
    ...'a .b x y in else until len( 0 1 -1 65536 1.5 "s" [1] (0.0^-1) (1<<63) (-1.0)^0.5 __proto__'.split(' '),
  ),
)
const soup = (maxLength: number) => fc.array(token, { maxLength, size: 'max' }).map((tokens) => tokens.join(''))

function expectSoundResult(source: string) {
  const { ok, origin, bytes, diagnostics, sourceMap } = assemble(source, { resolve: () => source })
  const lines = source.split(/\r\n?|\n/)
  expect(ok).toBe(diagnostics.every(({ severity }) => severity === 'warning'))
  expect(origin + bytes.length).toBeLessThanOrEqual(0x10000)
  const misplaced = diagnostics.filter(
    ({ line, column, endColumn }) => !(column >= 1 && endColumn > column && endColumn <= lines[line - 1].length + 2),
  )
  expect(misplaced).toEqual([])
  expect(
    sourceMap.filter(({ address, length }) => !(address >= origin && address + length <= origin + bytes.length)),
  ).toEqual([])
}

it('survives any run of tokens', { timeout }, () => {
  fc.assert(
    fc.property(soup(60), (text) => expectSoundResult(`* = $1000\n${text}`)),
    { numRuns },
  )
})

it('survives damage to a valid program', { timeout }, () => {
  const edit = fc.record({ at: fc.nat(), removed: fc.nat(6), inserted: soup(3) })
  const damaged = fc.tuple(fc.integer(), fc.array(edit, { minLength: 1 })).map(([seed, edits]) =>
    edits.reduce((text, { at, removed, inserted }) => {
      const cut = at % text.length
      return text.slice(0, cut) + inserted + text.slice(cut + removed)
    }, randomProgram(seed)),
  )
  fc.assert(fc.property(damaged, expectSoundResult), { numRuns })
})
