// The SID against reSIDfp: the chip alone on the same writes, then the whole command. All times are processor time.
import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { getHeapStatistics } from 'node:v8'
import { TIMING, type ChipModel } from '@core/common/hardware'
import { hex, range } from '@core/common/numbers'
import { Sid, type SidOptions } from '@core/sid'
import {
  cheeseCutterTunes,
  hasCheeseCutter,
  hasReference,
  inScratchFolder,
  refWrites,
  type TimedWrite,
} from '../tests/support/reference'

const CHIP_SECONDS = 15
const COMMAND_SECONDS = 120
const RUNS = 3
const OPTIONS: SidOptions = { model: '6581', clock: 'pal', sampleRateHz: 44_100 }
/** Makes Node print its peak memory in kilobytes as it ends. */
const REPORT_MEMORY = 'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))'

const rounded = (value: number): number => Number(value.toPrecision(3))
const least = (measure: () => number, runs = RUNS): number => Math.min(...range(runs).map(measure))

function cpuSeconds(work: () => void): number {
  const start = process.cpuUsage()
  work()
  const { user, system } = process.cpuUsage(start)
  return (user + system) / 1e6
}

function spawned(...command: string[]): { seconds: number; output: string } {
  const script = 'TIMEFORMAT="%3U %3S"; time "$@"'
  const { status, stdout, stderr } = spawnSync('bash', ['-c', script, 'bash', ...command], { encoding: 'utf8' })
  if (status !== 0) throw new Error(`${command.join(' ')} failed: ${stderr}`)
  const [user, system] = stderr.trim().split(/\s/).slice(-2).map(Number)
  return { seconds: user + system, output: stdout }
}

/** Takes the samples after every frame, as the editor does. */
function play(sid: Sid, writes: readonly TimedWrite[], buffers: readonly Float32Array[]): void {
  const [out, ...taps] = buffers
  let now = 0
  let frameEnd = 0
  for (let index = 0; index < writes.length; index++) {
    const { cycle, register, value } = writes[index]
    sid.run(cycle - now)
    now = cycle
    if (now >= frameEnd) {
      sid.takeSamples(out, taps)
      frameEnd = now + TIMING.pal.cyclesPerFrame
    }
    sid.write(register, value)
  }
}

const newBuffers = (): Float32Array[] => range(4).map(() => new Float32Array(4096))

function referenceSeconds(writes: readonly TimedWrite[], model: ChipModel): number {
  return inScratchFolder((folder) => {
    const lines = writes.map(({ cycle, register, value }) => `${cycle} 0 ${hex(register)} ${hex(value)}\n`)
    writeFileSync(join(folder, 'writes'), lines.join(''))
    const command = `tests/reference/tools/ref chip --model ${model} --wav "$0/out.wav" < "$0/writes"`
    return least(() => spawned('sh', '-c', command, folder).seconds)
  })
}

function chipRow(tune: string, writes: TimedWrite[], model: ChipModel): Record<string, string | number> {
  const ours = (voiceTaps: boolean): number =>
    least(() => cpuSeconds(() => play(new Sid({ ...OPTIONS, model, voiceTaps }), writes, newBuffers())), 2 * RUNS)
  // With every write at cycle 0, the reference only starts up and reads its script.
  const peer =
    referenceSeconds(writes, model) -
    referenceSeconds(
      writes.map((write) => ({ ...write, cycle: 0 })),
      model,
    )
  const [plain, tapped] = [ours(false), ours(true)]
  return {
    tune,
    model,
    'ms a second': rounded((1000 * plain) / CHIP_SECONDS),
    reSIDfp: rounded((1000 * peer) / CHIP_SECONDS),
    ratio: rounded(peer / plain),
    'ratio with voice taps': rounded(peer / tapped),
  }
}

function printAllocation(writes: TimedWrite[]): void {
  const [sid, buffers] = [new Sid(OPTIONS), newBuffers()]
  play(sid, writes, buffers)
  // So little is allocated that no collection comes between the two readings.
  globalThis.gc?.()
  const before = getHeapStatistics().used_heap_size
  play(sid, writes, buffers)
  const bytes = getHeapStatistics().used_heap_size - before
  console.log(`Allocated for each frame of 880 samples: ${Math.round(bytes / (50 * CHIP_SECONDS))} bytes`)
  const chips = 5000
  const seconds = cpuSeconds(() => range(chips).forEach(() => new Sid(OPTIONS)))
  console.log(`Making a chip: ${rounded((1e6 * seconds) / chips)} µs`)
}

function printCommands(tunes: readonly { name: string; psid: Uint8Array }[]): void {
  inScratchFolder((folder) => {
    const [sid, wav] = [join(folder, 'tune.sid'), join(folder, 'out.wav')]
    spawned('npx', 'vite', 'build', '-c', 'vite.cli.config.ts', '--outDir', join(folder, 'cli'))
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }')
    const gatebit = (seconds: number): string[] => [
      ...[join(folder, 'cli/gatebit.js'), 'export', sid, '-o', wav],
      ...['--model', '6581', '--seconds', `${seconds}`],
    ]
    const rows = tunes.map(({ name, psid }) => {
      writeFileSync(sid, psid)
      const ours = least(() => spawned(process.execPath, ...gatebit(COMMAND_SECONDS)).seconds)
      const peer = spawned('sidplayfp', '-q', '-mof', '-f44100', `-t${COMMAND_SECONDS}`, `-w${wav}`, sid).seconds
      return { tune: name, 'gatebit s': rounded(ours), 'sidplayfp s': rounded(peer), ratio: rounded(peer / ours) }
    })
    console.log(`The whole command, for ${COMMAND_SECONDS} s of WAV on the 6581:`)
    console.table(rows)
    for (const minutes of [1, 10, 60]) {
      const { output } = spawned(process.execPath, '--import', REPORT_MEMORY, ...gatebit(60 * minutes))
      console.log(`Peak memory for ${minutes} min: ${Math.round(Number(output.trim().split('\n').at(-1)) / 1024)} MB`)
    }
  })
}

export function run(): void {
  if (!hasReference() || !hasCheeseCutter()) return
  const tunes = cheeseCutterTunes().filter((_, index) => index % 6 === 1)
  const logs = tunes.map(({ name, psid }) => ({ name, writes: refWrites(psid, { seconds: CHIP_SECONDS }) }))
  console.log(`The chip alone, on the writes of a tune's first ${CHIP_SECONDS} s:`)
  console.table(
    (['6581', '8580'] as const).flatMap((model) => logs.map(({ name, writes }) => chipRow(name, writes, model))),
  )
  printAllocation(logs[0].writes)
  printCommands(tunes)
}
