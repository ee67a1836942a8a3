import { describe, expect, it } from 'vitest'
import type { ChipModel } from '@core/common/hardware'
import { range } from '@core/common/numbers'
import { buildExport } from '@core/export/build'
import { renderWav } from '@core/export/render'
import { readPsid } from '@core/formats/psid'
import { hasShared } from '../support/outside'
import { audioDistance, cheeseCutterTunes, hasCheeseCutter, hasReference, sidplayfpWav } from '../support/reference'
import { loadSharedSong, tracedSongs } from '../support/sharedSongs'

const SECONDS = 15
const WORST_DB = 1.5
const TIMEOUT_MS = 900_000

/** Spread evenly over the index. */
function tenExports() {
  const songs = tracedSongs()
  return range(10).map((tenth) => {
    const entry = songs[Math.floor((tenth * songs.length) / 10)]
    return { name: entry.song, psid: buildExport(loadSharedSong(entry), 'sid').file }
  })
}

function ourWav(psid: Uint8Array, model: ChipModel) {
  const tune = readPsid(psid)
  const pieces = renderWav(tune, {
    chips: tune.chipModels.map(() => ({ model, pan: 0 })),
    subtuneIndex: tune.firstSubtuneIndex,
    seconds: SECONDS,
    fadeSeconds: 0,
    sampleRateHz: 44_100,
    bits: 16,
  })
  return Buffer.concat(Array.from(pieces, ({ bytes }) => bytes))
}

describe.skipIf(!hasReference() || !hasCheeseCutter() || !hasShared())('real tunes against sidplayfp', () => {
  it.each([
    ['6581', 0.8],
    ['8580', 0.6],
  ] as const)(
    'sound alike on the %s, within a mean %f dB',
    async (model, meanDb) => {
      const distances: [string, number][] = []
      for (const { name, psid } of [...cheeseCutterTunes(), ...tenExports()]) {
        const ours = ourWav(psid, model)
        const distanceTo = (engine: 'residfp' | 'resid') =>
          audioDistance(sidplayfpWav(psid, { seconds: SECONDS, model, engine }), ours)
        // The nearer emulator counts. The second is only worth its time where the first is far.
        const first = distanceTo('residfp')
        distances.push([name, first > meanDb ? Math.min(first, distanceTo('resid')) : first])
        // Lets the test runner hear from this worker.
        await new Promise((resolve) => setImmediate(resolve))
      }
      const mean = distances.reduce((sum, [, distance]) => sum + distance, 0) / distances.length
      console.log(`${model}: mean ${mean.toFixed(2)} dB\n${distances.map((entry) => entry.join(' ')).join('\n')}`)
      expect(distances).toHaveLength(24)
      expect(distances.filter(([, distance]) => !(distance <= WORST_DB))).toEqual([])
      expect(mean).toBeLessThanOrEqual(meanDb)
    },
    TIMEOUT_MS,
  )
})
