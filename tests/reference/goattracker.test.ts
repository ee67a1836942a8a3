// Real songs against GoatTracker's own traces and costs, on the reference C64.
import { describe, expect, it } from 'vitest'
import { buildExport } from '@core/export/build'
import { useCli } from '../support/cli'
import { hasShared } from '../support/outside'
import { hasReference, parseFrames, readFrames, refCost, refFrames, sameFrames } from '../support/reference'
import { geometricMean, loadSharedSong, sharedSongPath, TRACED_FRAMES, tracedSongs } from '../support/sharedSongs'

describe.skipIf(!hasShared() || !hasReference())('GoatTracker’s songs', () => {
  const gatebit = useCli()
  const ratios = { size: [] as [number, number][], speed: [] as [number, number][] }

  it.each(tracedSongs())('$song plays as in GoatTracker, traced and exported', (entry) => {
    const expected = readFrames(sharedSongPath(entry.trace!))
    const check = (frames: Uint8Array[]) => {
      const { differing, report } = sameFrames(expected, frames)
      expect(differing, report).toBeLessThanOrEqual(entry.accidentalFrames ?? 0)
    }
    check(
      parseFrames(
        gatebit(
          'trace',
          sharedSongPath(entry.song),
          '--frames',
          TRACED_FRAMES,
          '--speed',
          entry.speed ?? loadSharedSong(entry).callsPerFrame,
        ).stdout,
      ),
    )
    for (const optimize of ['size', 'speed'] as const) {
      const { file, subtunes } = buildExport(loadSharedSong(entry), 'sid', { optimize })
      check(refFrames(file, { frames: TRACED_FRAMES }))
      if (!entry.bytes) continue
      const { bytes, peakCycles } = refCost(file, { frames: TRACED_FRAMES })
      ratios[optimize].push([bytes / entry.bytes, peakCycles / entry.peakCycles!])
      if (subtunes[0].cycles.length >= TRACED_FRAMES)
        expect(Math.max(...subtunes[0].cycles.subarray(0, TRACED_FRAMES))).toBe(peakCycles)
    }
  })

  it.each([
    ['size', 0.9, 1],
    ['speed', 2, 0.7],
  ] as const)('built for %s take at most %f of its bytes and %f of its peak cycles', (optimize, bytes, cycles) => {
    expect(ratios[optimize]).toHaveLength(tracedSongs().filter((entry) => entry.bytes).length)
    expect(geometricMean(ratios[optimize].map(([ratio]) => ratio))).toBeLessThanOrEqual(bytes)
    expect(geometricMean(ratios[optimize].map(([, ratio]) => ratio))).toBeLessThanOrEqual(cycles)
  })
})
