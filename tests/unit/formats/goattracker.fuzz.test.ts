import fc from 'fast-check'
import { expect, it } from 'vitest'
import { InputError } from '@core/common/errors'
import { range } from '@core/common/numbers'
import { buildExport } from '@core/export/build'
import { importGoatTracker, importGoatTrackerInstrument } from '@core/formats/goattracker'
import { createSong, type Song, validateSong } from '@core/song'
import { Dice } from '../../support/randomSong'
import { sngFile, type TableRows } from './sngFile'

const RUNS = Number(process.env.GATEBIT_FUZZ_RUNS ?? 300)

/** Well-formed, with anything at all in its tables and commands. */
function wildSong(seed: number) {
  const dice = new Dice(seed)
  const pointer = () => dice.between(0, 14)
  const byte = () => dice.between(0, 255)
  const table = (): TableRows => [
    ...dice.list(12, 12, (): [number, number] => (dice.chance(0.25) ? [0xff, pointer()] : [byte(), byte()])),
    [0xff, 0],
    [0xff, 0],
  ]
  const order = () => [...dice.list(1, 4, () => dice.pick([0, 1, 2, 0xd1, 0xe9, 0xf5])), 0, 0xff, dice.between(0, 2)]
  return sngFile({
    signature: dice.pick(['GTS3', 'GTS4', 'GTS5']),
    orders: [range(dice.pick([3, 6])).map(order)],
    instruments: dice.list(0, 4, () => [
      byte(),
      byte(),
      pointer(),
      pointer(),
      pointer(),
      pointer(),
      dice.between(0, 4),
      byte() & 0xc3,
      byte(),
    ]),
    wave: table().map(([left, right]) => [left, left >= 0xf0 ? pointer() : right]),
    pulse: table(),
    filter: table(),
    speed: table(),
    patterns: dice.list(0, 3, () =>
      dice.list(0, 12, () => [dice.between(0x60, 0xbf), dice.between(0, 5), dice.between(0, 15), pointer()]),
    ),
  })
}

function refusesOrGivesValid(read: () => Song) {
  let song
  try {
    song = read()
  } catch (error) {
    return void expect(error).toBeInstanceOf(InputError)
  }
  validateSong(song)
}

const damages = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 6 })

it('turns a damaged song into a valid one or a message', () => {
  fc.assert(
    fc.property(fc.integer(), damages, (seed, changes) => {
      const bytes = wildSong(seed)
      for (const [at, value] of changes) bytes[100 + (at % (bytes.length - 100))] = value
      refusesOrGivesValid(() => importGoatTracker(bytes).song)
    }),
    { numRuns: RUNS },
  )
})

it('turns any bytes behind an instrument’s signature into a valid one or a message', () => {
  fc.assert(
    fc.property(fc.uint8Array({ minLength: 20, maxLength: 1500, size: 'max' }), (bytes) => {
      refusesOrGivesValid(() => {
        const { instrument, tables } = importGoatTrackerInstrument(Uint8Array.from([...Buffer.from('GTI5'), ...bytes]))
        return { ...createSong(), instruments: [instrument], tables }
      })
    }),
    { numRuns: RUNS },
  )
})

it('exports whatever a well-formed song holds, verified', () => {
  fc.assert(
    fc.property(fc.noShrink(fc.integer()), fc.constantFrom('size' as const, 'speed' as const), (seed, optimize) => {
      expect(buildExport(importGoatTracker(wildSong(seed)).song, 'sid', { optimize }).peakCycles).toBeGreaterThan(0)
    }),
    { numRuns: Math.ceil(RUNS / 15) },
  )
})
