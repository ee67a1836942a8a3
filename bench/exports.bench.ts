// Our exports against GoatTracker's, on the reference C64, and the time that one takes.
import { spawnSync } from 'node:child_process'
import { statSync } from 'node:fs'
import { join } from 'node:path'
import { range } from '@core/common/numbers'
import { buildExport } from '@core/export/build'
import { songTiming } from '@core/sequencer'
import { hasShared } from '../tests/support/outside'
import { hasReference, inScratchFolder, refCost } from '../tests/support/reference'
import {
  geometricMean,
  loadSharedSong,
  type SharedSong,
  sharedSongPath,
  TRACED_FRAMES,
  tracedSongs,
} from '../tests/support/sharedSongs'

const GOALS = ['size', 'speed'] as const
const TIMED_RUNS = 3

const rounded = (value: number): number => Number(value.toFixed(3))

function printCosts(songs: readonly SharedSong[]): void {
  const rows = songs.map((entry): Record<string, number> => {
    const costs = GOALS.flatMap((optimize) => {
      const { bytes, peakCycles } = refCost(buildExport(loadSharedSong(entry), 'sid', { optimize }).file, {
        frames: TRACED_FRAMES,
      })
      return [
        [`${optimize}: bytes`, bytes / entry.bytes!],
        [`${optimize}: peak`, peakCycles / entry.peakCycles!],
      ]
    })
    return { 'GT bytes': entry.bytes!, 'GT peak': entry.peakCycles!, ...Object.fromEntries(costs) }
  })
  const mean = Object.fromEntries(
    Object.keys(rows[0]).map((column) => [column, geometricMean(rows.map((row) => row[column]))]),
  )
  const names = [...songs.map(({ song }) => song), 'geometric mean']
  const shown = [...rows, mean].map((row) =>
    Object.fromEntries(
      Object.entries(row).map(([column, value]) => [column, value > 10 ? Math.round(value) : rounded(value)]),
    ),
  )
  console.log('Ratios to GoatTracker’s optimised export, by `ref cost`:')
  console.table(Object.fromEntries(shown.map((row, index) => [names[index], row])))
}

function bestSeconds(work: () => void): number {
  const times = range(TIMED_RUNS).map(() => {
    const start = performance.now()
    work()
    return performance.now() - start
  })
  return Math.min(...times) / 1000
}

/** The peer is the reference C64, only playing the frames that the export verifies. */
function printTimes(songs: readonly SharedSong[]): void {
  const most = (measure: (entry: SharedSong) => number): SharedSong =>
    songs.toSorted((a, b) => measure(b) - measure(a))[0]
  const framesOf = (entry: SharedSong): number => songTiming(loadSharedSong(entry), 0).twicePlayedFrames
  const largest = most(({ song }) => statSync(sharedSongPath(song)).size)
  const longest = most((entry) => framesOf(entry) * loadSharedSong(entry).chips.length)
  spawnSync(process.execPath, ['scripts/build-if-stale.mjs', 'cli'], { stdio: 'inherit' })
  const program = join(process.env.GATEBIT_OUT || 'out', 'cli/gatebit.js')
  const rows = [largest, longest].flatMap((entry) =>
    GOALS.map((optimize) => {
      const seconds = inScratchFolder((folder) =>
        bestSeconds(() => {
          const command = [
            program,
            'export',
            sharedSongPath(entry.song),
            '-o',
            join(folder, 'a.sid'),
            '--optimize',
            optimize,
          ]
          if (spawnSync(process.execPath, command).status !== 0) throw new Error(`${entry.song} did not export`)
        }),
      )
      const { file } = buildExport(loadSharedSong(entry), 'sid', { optimize })
      const frames = framesOf(entry)
      const peerSeconds = bestSeconds(() => refCost(file, { frames }))
      return {
        song: entry.song,
        optimize,
        frames,
        seconds: rounded(seconds),
        'ref seconds': rounded(peerSeconds),
        ratio: rounded(seconds / peerSeconds),
      }
    }),
  )
  console.log('The whole `gatebit export` command, verification included, for the largest file and the longest song:')
  console.table(rows)
}

export function run(): void {
  if (!hasShared() || !hasReference()) return
  printCosts(tracedSongs().filter(({ bytes }) => bytes))
  printTimes(tracedSongs())
}
