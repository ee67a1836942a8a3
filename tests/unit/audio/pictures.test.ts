import { range } from '@core/common/numbers'
import { logBands, positionOfHz, spectrumDb } from '@renderer/audio/spectrum'
import { filterLines, noteText, voiceLines } from '@renderer/features/chip-view/words'
import { describe, expect, it } from 'vitest'

describe('the spectrum', () => {
  const sine = (hz: number, level: number) =>
    range(4096).map((index) => level * Math.sin((2 * Math.PI * hz * index) / 48_000))

  it('reads a sine at its level and its frequency', () => {
    const levels = spectrumDb(sine(750, 0.1), 4096)
    expect(levels[64]).toBeCloseTo(-20, 2)
    expect(Math.max(...levels.filter((_, bin) => Math.abs(bin - 64) > 1))).toBeLessThan(-100)
  })

  it.each([60, 750, 12_000])('keeps a peak at %i Hz on a logarithmic axis', (hz) => {
    const axis = { lowHz: 20, highHz: 20_000 }
    const bands = logBands(spectrumDb(sine(hz, 1), 4096), 48_000, axis, 200)
    expect(Math.max(...bands)).toBeGreaterThan(-1.5)
    expect(Math.abs(bands.indexOf(Math.max(...bands)) - 200 * positionOfHz(axis, hz))).toBeLessThan(2)
  })
})

describe('registers in words', () => {
  const registers = new Uint8Array(29)
  registers.set([0x45, 0x1d, 0x00, 0xf4, 0x55, 0x29, 0xa9], 7)
  registers.set([0xfb, 0x20, 0xc5, 0xbf, 1, 2, 3, 4], 21)
  const chip = { model: '8580', address: 0xd420, registers, envelopes: [] } as const
  const context = { chip, firstVoice: 3, clock: 'pal', a4Hz: 440, filterBrightness: 0.5 } as const
  const texts = (lines: ReturnType<typeof voiceLines>) => lines.map(({ readings }) => readings.flat().join(' ').trim())

  it('read a voice', () => {
    const [pitch, note, width, duty, control, ...envelope] = texts(voiceLines(context, 1))
    expect([pitch, note, width, duty]).toEqual(['pitch 440.0 Hz', 'note A-4', 'width 1024', 'duty 25.0 %'])
    expect([control, ...envelope]).toEqual(['tri+pulse gate ring', 'A 16 ms D 0.76 s', 'S 67 % R 0.76 s'])
  })

  it('read the filter, naming voices as the song does', () => {
    const [cutoff, , routing, mode, ...readings] = texts(filterLines(context))
    expect([cutoff, routing, mode]).toEqual(['cutoff 259', 'res 12 voices 4 6', 'vol 15  3 off, LP+BP'])
    expect(readings).toEqual(['paddle X 1', 'paddle Y 2', 'OSC3 3', 'ENV3 4'])
  })

  it('tell how far a pitch is off its note', () => {
    expect([noteText(432, 440), noteText(432, 432), noteText(0, 440)]).toEqual(['A-4 −32¢', 'A-4', '–'])
  })
})
