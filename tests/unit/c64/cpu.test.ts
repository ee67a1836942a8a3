import { readFileSync } from 'node:fs'
import { gunzipSync } from 'node:zlib'
import { describe, expect, it } from 'vitest'
import { Cpu } from '@core/c64/cpu'
import { execute } from '@core/c64/execute'
import { hasShared, shared } from '../../support/outside'

type Access = [cycle: number, address: number, value: number, kind: string]
interface State {
  PC: number
  S: number
  A: number
  X: number
  Y: number
  P: number
  RAM: [number, number][]
}
interface Case {
  Name: string
  Initial: State
  Final: State
  Cycles: [number, number, string][]
}

const ram = new Uint8Array(0x10000)
const withoutUnusedFlags = (status: number) => status & 0xcf

function step({ Initial: from }: Case, throughBus: boolean) {
  const accesses: Access[] = []
  const cpu = new Cpu(ram, {
    read: (address, cycle) => (accesses.push([cycle, address, ram[address], 'read']), ram[address]),
    write: (address, value, cycle) => void accesses.push([cycle, address, (ram[address] = value), 'write']),
  })
  for (const [address, value] of from.RAM) ram[address] = value
  Object.assign(cpu, { pc: from.PC, stack: from.S, a: from.A, x: from.X, y: from.Y, status: from.P })
  cpu.busReadBlocks = cpu.busWriteBlocks = throughBus ? 0xffff : 0
  execute(cpu, 1)
  return { cpu, accesses }
}

describe.skipIf(!hasShared())('the 6502 against the single-step cases', () => {
  const readCases = () =>
    String(gunzipSync(readFileSync(shared('cpu/single-step.jsonl.gz'))))
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line) as Case)

  it.each([false, true])('reaches every final state in the right number of cycles (through the bus: %s)', (onBus) => {
    const cases = readCases()
    const failed = cases.filter((test) => {
      const { cpu } = step(test, onBus)
      const { PC, S, A, X, Y, P, RAM } = test.Final
      const wanted = [PC, S, A, X, Y, withoutUnusedFlags(P), test.Cycles.length, ...RAM.map(([, value]) => value)]
      const memory = RAM.map(([address]) => ram[address])
      const got = [cpu.pc, cpu.stack, cpu.a, cpu.x, cpu.y, withoutUnusedFlags(cpu.status), cpu.cycle, ...memory]
      return wanted.join() !== got.join()
    })
    expect(cases).toHaveLength(15_100)
    expect(failed.map(({ Name }) => Name)).toEqual([])
  })

  it('reads and writes its operands on their true cycles', () => {
    const pushes = ['00', '08', '20', '48']
    const failed = readCases().filter((test) => {
      // Fetches carry the instruction's first cycle, and BRK's vector its last.
      const operands = step(test, true).accesses.filter(([cycle]) => cycle > 0 && cycle < test.Cycles.length)
      const writes = pushes.includes(test.Name.slice(0, 2)) ? [] : test.Cycles.filter(([, , kind]) => kind === 'write')
      return (
        operands.some(([cycle, ...access]) => access.join() !== test.Cycles[cycle].join()) ||
        operands.filter(([, , , kind]) => kind === 'write').length !== writes.length
      )
    })
    expect(failed.map(({ Name }) => Name)).toEqual([])
  })
})
