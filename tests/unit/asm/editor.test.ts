import { readFileSync } from 'node:fs'
import { gunzipSync } from 'node:zlib'
import { describe, expect, it } from 'vitest'
import { DIRECTIVES, OPCODES, assemble, definitionsInScope, symbolAt } from '@core/asm'
import { hasShared, shared } from '../../support/outside'

const LINES = [
  '* = $1000',
  '!macro twice .value {',
  '.inner !byte .value, .value',
  '}',
  '!zone first {',
  'start lda .table',
  '- bne -',
  '- bne -',
  '.table +twice SIZE',
  '}',
  '!zone second',
  '.table !pseudopc $80 { jmp .table }',
  '@cheap',
  '',
  'SIZE = 3',
]
// As it arrives from a worker.
const assembly = structuredClone(assemble(LINES.join('\n'), { fileName: 'a' }))
const definitionOf = (line: number, word: string) =>
  symbolAt(assembly, 'a', line, LINES[line - 1].lastIndexOf(word) + 1)

it('maps each byte to its line', () => {
  expect(assembly.sourceMap).toMatchObject([
    { line: 6, address: 0x1000, length: 3, kind: 'code', calledFrom: undefined },
    { line: 7, address: 0x1003, length: 2 },
    { line: 8, address: 0x1005, length: 2 },
    { line: 3, address: 0x1007, length: 2, kind: 'data', calledFrom: { macro: 'twice', file: 'a', line: 9 } },
    { line: 12, address: 0x1009, runAddress: 0x80, length: 3 },
  ])
})

it('finds the definition of what is at a position', () => {
  expect(definitionOf(6, '.table')).toMatchObject({
    line: 9,
    column: 1,
    endColumn: 7,
    value: 0x1007,
    scope: { title: 'first' },
  })
  expect(definitionOf(12, '.table')).toMatchObject({
    line: 12,
    value: 0x1009,
    scope: { kind: 'zone', title: 'second' },
  })
  expect([definitionOf(7, '-')?.line, definitionOf(8, '-')?.line]).toEqual([7, 8])
  expect(definitionOf(9, 'twice')).toMatchObject({ kind: 'macro', line: 2, parameters: ['.value'] })
  expect(definitionOf(9, 'SIZE')).toMatchObject({ kind: 'constant', line: 15, value: 3, scope: { kind: 'global' } })
  expect(definitionOf(3, '.value')).toMatchObject({ kind: 'parameter', line: 2, value: 3 })
  expect(definitionOf(6, 'start')).toMatchObject({ kind: 'label', line: 6 })
  expect(definitionOf(6, 'lda')).toBeUndefined()
})

it('lists what a line can use', () => {
  const localsAt = (line: number) =>
    definitionsInScope(assembly, 'a', line).flatMap(({ name, scope, line }) =>
      scope.kind === 'global' ? [] : `${name}:${line}`,
    )
  expect(localsAt(3)).toEqual(['.value:2', '.inner:3'])
  expect(localsAt(7)).toEqual(['.table:9', '@cheap:13'])
  expect(localsAt(14)).toEqual(['.table:12', '@cheap:13'])
  expect(definitionsInScope(assembly, 'a', 1).map(({ name }) => name)).toEqual(['twice', 'start', 'SIZE'])
})

it('describes only directives that exist', () => {
  for (const name of DIRECTIVES.flatMap(({ name, aliases }) => [name, ...aliases])) {
    expect(assemble(name).diagnostics.filter(({ message }) => message.includes('Unknown'))).toEqual([])
  }
})

describe.skipIf(!hasShared())('the opcode facts', () => {
  it('agree with recorded instructions on cycles and flags', () => {
    const lines = gunzipSync(readFileSync(shared('cpu/single-step.jsonl.gz')))
      .toString()
      .trim()
      .split('\n')
    const cases = lines.map((line) => JSON.parse(line))
    const documented = [...OPCODES.values()].flatMap(({ flags, modes }) =>
      Object.values(modes).flatMap((mode) => (mode.undocumented ? [] : { flags, ...mode })),
    )
    expect(documented).toHaveLength(151)
    for (const { opcode, cycles, extraCycles, flags } of documented) {
      const own = cases.filter(({ Name }) => parseInt(Name.slice(0, 2), 16) === opcode)
      const counts = own.map(({ Cycles }) => Cycles.length)
      const changed = own.reduce((bits, { Initial, Final }) => bits | (Initial.P ^ Final.P), 0)
      const changedFlags = [...'NV--DIZC'].filter((flag, index) => flag !== '-' && changed & (0x80 >> index))
      const extra = extraCycles ? { page: 1, branch: 2 }[extraCycles] : 0
      expect([opcode, Math.min(...counts), Math.max(...counts)]).toEqual([opcode, cycles, cycles + extra])
      // A hundred cases may never give zero.
      expect([opcode, changedFlags.join('').replace('Z', '')]).toEqual([opcode, flags.replace('Z', '')])
      if (changedFlags.includes('Z')) expect(flags).toContain('Z')
    }
  })
})
