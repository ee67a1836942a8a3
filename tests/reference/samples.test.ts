import { describe, expect, it } from 'vitest'
import { FilterMode, Register, TIMING } from '@core/common/hardware'
import { range } from '@core/common/numbers'
import { buildExport } from '@core/export/build'
import { renderWav } from '@core/export/render'
import { tuneOf } from '@core/export/runner'
import { readWav } from '@core/formats/wavReader'
import { createChip, createInstrument, type Sample, type Song } from '@core/song'
import { chirpSample, rowsText, withSamples } from '../support/extrasSong'
import { gridSong } from '../support/gridSong'
import { rmsOf } from '../support/listen'
import { hasReference, refWrites, sidplayfpWav, type TimedWrite } from '../support/reference'

const { clockHz, cyclesPerFrame } = TIMING.pal
const CHIRP = chirpSample(2401, 8000)
const LISTENING_RATE_HZ = 11_025

const filtered = (mode: number) => ({
  ...createInstrument(),
  filter: { steps: [{ kind: 'setup', mode, resonance: 8, routing: 1, cutoff: 0x300 }] as const, loopTo: null },
})

/** The filter's mode changes in the middle of the first playing, and voice 3 goes off in the middle of the second. */
const BUSY_SONG = withSamples(
  {
    ...gridSong([rowsText(32, { 0: 'C-3 01', 3: 'E-3 02', 8: '... .. M01' })]),
    instruments: [filtered(FilterMode.lowPass), filtered(FilterMode.bandPass | FilterMode.highPass)],
  },
  [CHIRP],
  rowsText(32, { 2: 'C-4 01', 6: 'C-3' }),
)

/** The writes that carry the levels, from where they next begin. */
function findPlaying(writes: TimedWrite[], { levels }: Sample, afterCycle = 0) {
  const start = writes.findIndex(
    ({ cycle }, at) => cycle > afterCycle && levels.every((level, index) => (writes[at + index]?.value & 15) === level),
  )
  expect(start).toBeGreaterThan(0)
  expect(writes[start + levels.length].value & 15).toBe(8)
  return writes.slice(start, start + levels.length)
}

function expectRate(playing: TimedWrite[], rateHz: number) {
  const periodCycles = Math.round(clockHz / rateHz)
  const lateness = playing.map(({ cycle }, index) => cycle - index * periodCycles)
  // A bad line holds the processor for 43 cycles, and no delay may add up.
  expect(Math.max(...lateness) - Math.min(...lateness)).toBeLessThan(70)
}

const modesOf = (playing: TimedWrite[]) =>
  playing.map(({ value }) => value >> 4).filter((mode, index, all) => mode !== all[index - 1])

/** The best match of the sample anywhere in the sound, from 0 to 1, and how loud the sound is there. */
function findSound(wav: Uint8Array, { levels, rateHz }: Sample) {
  const [sound] = readWav(wav).channels
  const stride = clockHz / Math.round(clockHz / rateHz) / LISTENING_RATE_HZ
  const wanted = Float32Array.from(
    range(Math.floor(levels.length / stride)),
    (at) => levels[Math.floor(at * stride)] - 8,
  )
  let best = { match: 0, rms: 0, seconds: 0 }
  for (let start = 0; start < sound.length - wanted.length; start++) {
    let product = 0
    for (let at = 0; at < wanted.length; at++) product += wanted[at] * sound[start + at]
    if (Math.abs(product) > best.match) best = { match: Math.abs(product), rms: 0, seconds: start / LISTENING_RATE_HZ }
  }
  const rms = rmsOf(sound.subarray(Math.round(best.seconds * LISTENING_RATE_HZ)).subarray(0, wanted.length))
  return { ...best, rms, match: best.match / wanted.length / rms / rmsOf(wanted) }
}

function ownWav(song: Song) {
  const options = { subtuneIndex: 0, seconds: 1, fadeSeconds: 0, bits: 16, sampleRateHz: LISTENING_RATE_HZ } as const
  const pieces = renderWav(tuneOf(buildExport(song, 'sid').binary), { ...options, chips: song.chips })
  return new Uint8Array(Buffer.concat([...pieces].map(({ bytes }) => bytes)))
}

const theirWav = (song: Song) =>
  sidplayfpWav(buildExport(song, 'sid').file, { seconds: 1, sampleRateHz: LISTENING_RATE_HZ })

describe.skipIf(!hasReference())('samples on the reference C64', () => {
  it.each([
    ['sid', 'size'],
    ['prg', 'speed'],
  ] as const)('a .%s built for %s writes every level on time and keeps the mode bits', (format, optimize) => {
    const { file } = buildExport(BUSY_SONG, format, { optimize })
    if (format === 'sid') expect(String.fromCharCode(...file.subarray(0, 4))).toBe('RSID')
    const writes = refWrites(file, { seconds: 3 }).filter(({ register }) => register === Register.modeVolume)

    const first = findPlaying(writes, CHIRP)
    expectRate(first, 8000)
    expect(modesOf(first)).toEqual([0b0001, 0b0110])

    const octaveDown = findPlaying(writes, CHIRP, first.at(-1)!.cycle)
    expectRate(octaveDown, 4000)
    expect(modesOf(octaveDown)).toEqual([0b0110, 0b1110])
    expect((octaveDown[0].cycle - first[0].cycle) / cyclesPerFrame).toBeCloseTo(4 * 6, 0)
  })

  describe.each([
    ['sidplayfp’s rendering', theirWav],
    ['our WAV', ownWav],
  ])('%s', (_, render) => {
    const song = withSamples(gridSong([rowsText(16)]), [CHIRP], rowsText(16, { 4: 'C-4 01' }))

    it('contains the sample on a 6581, and far less of it on an 8580', () => {
      const wav = render(song)
      const found = findSound(wav, CHIRP)
      expect(found.match).toBeGreaterThan(0.9)
      // Row 4 comes after four rows and the silent one that every song begins with.
      expect(found.seconds).toBeCloseTo((5 * 6 * cyclesPerFrame) / clockHz, 1)
      expect(findSound(wav, chirpSample(2401, 8000, 1200, 200)).match).toBeLessThan(0.3)
      const weak = findSound(render({ ...song, chips: [createChip(0, '8580')] }), CHIRP)
      expect(weak.rms).toBeLessThan(found.rms / 3)
    })
  })
})
