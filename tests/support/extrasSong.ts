// Small songs with samples, sound effects and modulation, and ways to read what their exports write.
import { WRITABLE_REGISTERS, Register } from '@core/common/hardware'
import { range } from '@core/common/numbers'
import { setSampleTrack } from '@core/edit/songSettings'
import { encodeWavSamples, wavHeader } from '@core/formats/wavWriter'
import { createChip, parseRow, type Sample, type Song } from '@core/song'
import type { TimedWrite } from './reference'

/** The rows of a pattern as `gridSong` takes them, empty but for those given by number. */
export const rowsText = (count: number, rows: Record<number, string> = {}) =>
  range(count)
    .map((row) => rows[row] ?? '...')
    .join(',')

/** On a 6581, with a sample track that plays these patterns in turn. They are the song's last. */
export function withSamples(song: Song, samples: Sample[], ...texts: string[]): Song {
  const { patterns, subtunes, ...rest } = setSampleTrack(song, true)
  const entries = texts.map((_, index) => ({ pattern: patterns.length + index, transpose: 0, repeat: 1 }))
  return {
    ...rest,
    samples,
    chips: [createChip(0, '6581')],
    patterns: [...patterns, ...texts.map((text) => ({ name: '', color: null, rows: text.split(',').map(parseRow) }))],
    subtunes: [{ ...subtunes[0], tracks: subtunes[0].tracks.with(-1, { entries, loopTo: 0 }) }],
  }
}

/** A sine that glides between two pitches, so that no stretch of it is like another. */
export function chirpSample(length: number, rateHz: number, fromHz = 200, toHz = 1200): Sample {
  const turns = (at: number) => (at * (fromHz + ((toHz - fromHz) * at) / length / 2)) / rateHz
  const levels = Uint8Array.from(range(length), (at) => Math.round(8 + 7 * Math.cos(2 * Math.PI * turns(at))))
  return { name: 'Chirp', rateHz, levels }
}

/** A 16-bit stereo file of a tone between two silences. */
export function toneWav({
  hz = 440,
  silentSeconds = 0.1,
  toneSeconds = 0.6,
  level = 0.25,
  sampleRateHz = 44_100,
} = {}) {
  const signal = new Float32Array(Math.round((2 * silentSeconds + toneSeconds) * sampleRateHz)).map((_, at) => {
    const seconds = at / sampleRateHz - silentSeconds
    return seconds >= 0 && seconds < toneSeconds ? level * Math.sin(2 * Math.PI * hz * seconds) : 0
  })
  const header = wavHeader({ sampleRateHz, bits: 16, channelCount: 2 }, signal.length)
  return new Uint8Array(Buffer.concat([header, encodeWavSamples([signal, signal], 16)]))
}

/** When each whole play call began and the registers that it left, for a song on one chip without samples. */
export function callsOf(writes: readonly TimedWrite[]) {
  const calls: { cycle: number; registers: Uint8Array }[] = []
  let registers = new Uint8Array(WRITABLE_REGISTERS)
  let lastCycle = -Infinity
  for (const { cycle, register, value } of writes) {
    // Calls are most of a frame apart.
    if (cycle - lastCycle > 8000) calls.push({ cycle, registers: (registers = registers.slice()) })
    registers[register] = value
    lastCycle = cycle
  }
  // The first call is the first to turn the volume up.
  return calls.slice(
    calls.findIndex(({ registers }) => registers[Register.modeVolume] > 0),
    -1,
  )
}
