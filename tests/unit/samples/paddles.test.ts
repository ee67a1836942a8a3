import { expect, it } from 'vitest'
import { Register } from '@core/common/hardware'
import { range } from '@core/common/numbers'
import { buildExport } from '@core/export/build'
import { BinaryCaller } from '@core/export/runner'
import { createInstrument } from '@core/song'
import { rowsText } from '../../support/extrasSong'
import { gridSong } from '../../support/gridSong'

it('an export reads each paddle from its own register', () => {
  const song = {
    ...gridSong([rowsText(8, { 0: 'C-4 01' }), rowsText(8, { 0: 'C-4 02' })], [[0], [1]]),
    instruments: (['paddleX', 'paddleY'] as const).map((source) => ({
      ...createInstrument(),
      modulation: { source, target: 'pulse', depth: 64 } as const,
    })),
  }
  const registers = new Uint8Array(32)
  const caller = new BinaryCaller(buildExport(song, 'bin').binary, 0, {
    write: (_cycle, _chip, register, value) => void (registers[register] = value),
    read: (_cycle, _chip, register) => registers[register],
  })
  registers.set([10, 200], Register.paddleX)
  range(10).forEach(() => caller.play())
  const widths = [2, 9].map((low) => registers[low] + 256 * (registers[low + 1] & 15))
  expect(widths).toEqual([0x800 + 4 * 10, 0x800 + 4 * 200])
})
