import { describe, expect, it } from 'vitest'
import { Register, TIMING } from '@core/common/hardware'
import { addSample, removeSample } from '@core/edit/samples'
import { addSoundEffect, removeSoundEffect } from '@core/edit/soundEffects'
import { sectionsOf } from '@core/export/binary'
import { buildExport } from '@core/export/build'
import { MIN_SAMPLE_PERIOD_CYCLES, samplePeriodCycles } from '@core/sequencer'
import { createInstrument, MODULATION_TARGETS, type Song } from '@core/song'
import { BYTES_PER_PITCH, highestNote, INTERRUPT_CYCLES, sampleBytes } from '@renderer/features/samples/figures'
import { newSoundEffect } from '@renderer/features/sound-effects/figures'
import { chirpSample, rowsText, withSamples } from '../../support/extrasSong'
import { gridSong } from '../../support/gridSong'
import { tuneOf, writesOf } from '../../support/testTune'

const MUSIC = gridSong([rowsText(8, { 0: 'C-2 01', 4: 'G-2' })])
const SAMPLES = [chirpSample(4000, 8000), chirpSample(1001, 6000)]
const playing = (rows: string, samples = SAMPLES) => withSamples(MUSIC, samples, rows)

describe('what the editor says that a sample costs', () => {
  it('is its bytes in the export', () => {
    // A byte that is the same for every pitch is stored once, so these pitches are far apart.
    const { binary } = buildExport(playing('C-4 01,C-4 02,C-2 02'), 'bin')
    const { length } = sectionsOf(binary).find(({ name }) => name === 'samples')!
    expect(length).toBe(sampleBytes(SAMPLES[0]) + sampleBytes(SAMPLES[1]) + BYTES_PER_PITCH)
  })

  it.each(['size', 'speed'] as const)(
    'is the cycles that its interrupt takes from a program, built for %s',
    (optimize) => {
      /** Starts row 0 and then counts in a loop of seven cycles. What a stretch lacks of its loops is taken from it. */
      function lostCycles(rows: string) {
        const { file } = buildExport(playing(rows), 'bin', { optimize })
        const source = `!byte ${file.join()}
        init sei : lda #$35 : sta $01
        lda #$0b : sta $d011 ; no bad lines
        lda #0 : jsr $1000 ${' : jsr $1003'.repeat(8)}
        - sta $d400 : jmp -`
        const [from, to] = [2, 20].map((frames) => frames * TIMING.pal.cyclesPerFrame)
        const writes = writesOf(tuneOf(source, { isRsid: true }), to).filter(({ cycle }) => cycle >= from && cycle < to)
        const levels = writes.filter(({ register }) => register === Register.modeVolume).length
        return { levels, cycles: to - from - 7 * (writes.length - levels) }
      }
      const [busy, idle] = [lostCycles('C-4 01,...'), lostCycles('...,C-4 01')]
      expect([busy.levels > 2000, idle.levels]).toEqual([true, 0])
      expect(Math.abs((busy.cycles - idle.cycles) / busy.levels - INTERRUPT_CYCLES)).toBeLessThan(1)
    },
  )

  it.each([4000, 6000, 8000])('is in tune up to its highest note at %i Hz', (rateHz) => {
    const sample = chirpSample(2, rateHz)
    const note = highestNote(sample, 'pal')
    expect(samplePeriodCycles(sample, note, 'pal')).toBeCloseTo(TIMING.pal.clockHz / rateHz / 2 ** (note / 12 - 4), 0)
    expect(samplePeriodCycles(sample, note + 1, 'pal')).toBe(MIN_SAMPLE_PERIOD_CYCLES)
  })
})

describe.each(['size', 'speed'] as const)('what a song does not use, in a build for %s', (optimize) => {
  const exported = (song: Song) => {
    const { file, peakCycles, meanCycles } = buildExport(song, 'sid', { optimize })
    return { file, peakCycles, meanCycles }
  }

  it('leaves no trace of the three features in the player', () => {
    const labels = (song: Song) =>
      buildExport(song, 'sid', { optimize }).binary.assembly.sourceMap.map(
        ({ file, calledFrom }) => calledFrom?.file ?? file,
      )
    const sources = ['samples.asm', 'sound_effects.asm', 'modulation.asm']
    const modulation = { source: 'osc3', target: 'pitch', depth: 9 } as const
    const all = { ...playing('C-4 01'), instruments: [{ ...createInstrument(), modulation }] }
    expect(labels(addSoundEffect(all, newSoundEffect(all, 0)))).toEqual(expect.arrayContaining(sources))
    expect(labels(MUSIC).filter((file) => sources.includes(file))).toEqual([])
  })

  it('adds no byte or cycle', () => {
    const unplayed = MODULATION_TARGETS.map((target) => ({
      ...createInstrument(),
      modulation: { source: 'env3', target, depth: 99 } as const,
    }))
    const plain = exported(MUSIC)
    expect(exported({ ...MUSIC, samples: SAMPLES, instruments: [...MUSIC.instruments, ...unplayed] })).toEqual(plain)
    expect(exported(removeSample(addSample(MUSIC, SAMPLES[0]), 0))).toEqual(plain)
    expect(exported(removeSoundEffect(addSoundEffect(MUSIC, newSoundEffect(MUSIC, 0)), 0))).toEqual(plain)
    expect(exported(playing('C-4 02'))).toEqual(exported(playing('C-4 01', [SAMPLES[1]])))
  })
})
