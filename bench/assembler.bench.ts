import { spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { assemble, formatDiagnostic } from '@core/asm'
import { range } from '@core/common/numbers'
import { playerOptions } from '@core/export/binary'
import { readGatebit } from '@core/formats/gatebit'
import { assemblePlayer, type Optimize, singleSource } from '@core/player'
import { RUNAWAYS } from '../tests/unit/asm/runaways'

const RUNS = 9
const WARM_UP_RUNS = 20
const LINES_PER_ROUTINE = 39

const HEADER = `* = $0200
pointer = $fb
${range(8)
  .map((feature) => `USES_${feature} = ${feature % 3 === 0 ? 0 : 1}`)
  .join('\n')}
!macro step .counter, .isWide {
  inc .counter,x
  !if .isWide {
    bne +
    inc .counter + 1,x
+
  }
}`

/** Written like a player: conditions, macros, self-modifying operands, forward references, and a quarter data. */
function routine(index: number): string {
  const data = (row: number): string =>
    range(12)
      .map((column) => `$${((index + row * 31 + column * 7) & 0xff).toString(16)}`)
      .join(', ')
  return `
!zone routine${index}
${index % 100 === 0 ? '* = $0200, overlay, invisible ; 50,000 lines would not fit in memory otherwise' : ''}
routine${index}
  ldy .table,x ; the step that this voice has reached
  lda (pointer),y
  beq .done
  !if USES_${index % 8} {
    cmp #$f0
    bcc +
    +step .table, USES_${(index + 1) % 8}
+   sta .operand
  } else {
    and #%00001111
    sta .operand
  }
  !ifdef DEBUG {
    inc $d020
  }
.operand = * + 1
  lda #0
  !if USES_1 & (USES_${(index + 2) % 8} | USES_2) {
    adc #<(.table + ${index % 9})
    sta $d400 + 7 * ${index % 3},x
  }
- dey
  bpl -
.done
  rts
.table
${range(10)
  .map((row) => `  !byte ${data(row)}`)
  .join('\n')}`
}

const generated = (lines: number): string =>
  HEADER +
  range(Math.ceil(lines / LINES_PER_ROUTINE))
    .map(routine)
    .join('')

/** The player with a demo song, as in an exported .asm file. */
function player(optimize: Optimize): string {
  const song = readGatebit(readFileSync('resources/songs/night-ferry.gatebit'))
  return singleSource(assemblePlayer(song, playerOptions({ optimize }, 'programmers')).files)
}

/** Name and complete source. */
const sources = (): [string, string][] => [
  ['player, for size', player('size')],
  ['player, for speed', player('speed')],
  ...[2000, 12_500, 25_000, 50_000].map((lines): [string, string] => ['generated', generated(lines)]),
]

/** Processor time, with that of the compiler's and garbage collector's threads. */
function timeMs(work: () => void): number {
  const start = process.cpuUsage()
  work()
  const { user, system } = process.cpuUsage(start)
  return (user + system) / 1000
}

function medianMs(work: () => void, runs = RUNS): number {
  const times = range(runs).map(() => timeMs(work))
  return times.sort((a, b) => a - b)[runs >> 1]
}

/** Processor time, less that of starting the program. Undefined if it is not installed. */
function acmeMs(source: string, bytes: Uint8Array): number | undefined {
  const folder = mkdtempSync(join(tmpdir(), 'gatebit-bench-'))
  const meanMs = (text: string): number | undefined => {
    writeFileSync(join(folder, 'source.a'), text)
    const script = `TIMEFORMAT='%3U %3S'; time for _ in {1..${RUNS}}; do acme -o out source.a || exit; done`
    const { status, stderr } = spawnSync('bash', ['-c', script], { cwd: folder, encoding: 'utf8' })
    if (status !== 0) return undefined
    const [user, system] = stderr.trim().split(/\s/).slice(-2).map(Number)
    return (1000 * (user + system)) / RUNS
  }
  try {
    const startMs = meanMs('* = 0 : nop')
    if (startMs === undefined) return undefined
    const ms = meanMs(source)
    if (ms === undefined || !readFileSync(join(folder, 'out')).equals(bytes)) throw new Error('acme gives other bytes')
    return ms - startMs
  } finally {
    rmSync(folder, { recursive: true })
  }
}

const rounded = (value: number): number => Number(value.toFixed(1))

export function run(): void {
  console.log(`First call, before any optimisation: ${rounded(timeMs(() => assemble(generated(2000))))} ms`)
  const all = sources()
  range(WARM_UP_RUNS).forEach(() => assemble(all[0][1]))
  console.table(
    all.map(([name, source]) => {
      const { ok, bytes, diagnostics } = assemble(source)
      if (!ok) throw new Error(diagnostics.map(formatDiagnostic).join('\n'))
      const lines = source.split('\n').length
      const ms = medianMs(() => assemble(source))
      const peerMs = acmeMs(source, bytes)
      return {
        source: name,
        lines,
        ms: rounded(ms),
        'µs a line': rounded((1000 * ms) / lines),
        'acme ms': peerMs && rounded(peerMs),
        'ratio to acme': peerMs && rounded(ms / peerMs),
      }
    }),
  )
  const refusals = RUNAWAYS.map(([runaway, source]) => ({
    runaway,
    ms: rounded(timeMs(() => assemble(source, { resolve: () => source }))),
  }))
  console.log(`The slowest of ${refusals.length} runaway sources to be refused:`)
  console.table(refusals.sort((a, b) => b.ms - a.ms).slice(0, 3))
}
