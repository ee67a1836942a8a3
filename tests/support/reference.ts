// Typed wrappers for the programs in tests/reference/tools and for Debian's sidplayfp and CheeseCutter.
import { spawnSync } from 'node:child_process'
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join, resolve } from 'node:path'
import { gunzipSync } from 'node:zlib'
import type { ChipModel, Clock } from '@core/common/hardware'
import { hasPath, hasProgram } from './outside'

const CHEESECUTTER_EXAMPLES = '/usr/share/doc/cheesecutter/examples'
export const OPEN_ROMS = '/usr/share/open-roms/C64'

/** sidplayfp never ends on a tune that has crashed. */
const TIME_LIMIT_MS = 100_000

const tool = (name: string) => resolve('tests/reference/tools', name)

export const hasReference = () =>
  hasProgram('g++') && hasPath('/usr/include/sidplayfp/sidplayfp.h') && hasPath(OPEN_ROMS) && hasProgram('sidplayfp')

export const hasCheeseCutter = () => hasProgram('ct2util') && hasPath(CHEESECUTTER_EXAMPLES)

/** Gives `use` a new folder and removes it afterwards. */
export function inScratchFolder<T>(use: (folder: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), 'gatebit-'))
  try {
    return use(folder)
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}

function put(folder: string, name: string, content: Uint8Array | string) {
  writeFileSync(join(folder, name), content)
  return join(folder, name)
}

function run(program: string, args: string[], { input = '', okStatuses = [0] } = {}) {
  const result = spawnSync(program, args, { input, encoding: 'utf8', maxBuffer: 1 << 29, timeout: TIME_LIMIT_MS })
  if (result.status === null || !okStatuses.includes(result.status))
    throw new Error(`${basename(program)} failed: ${result.error?.message ?? result.signal ?? result.stderr}`)
  return result
}

const option = (name: string, value: string | number | undefined) => (value === undefined ? [] : [name, `${value}`])
const lines = (text: string) => text.split('\n').filter(Boolean)
const ref = (mode: string, file: Uint8Array, args: string[]) =>
  inScratchFolder((folder) => run(tool('ref'), [mode, put(folder, 'tune', file), ...args]).stdout)

/** The registers after each play call, 25 for each chip. */
export type Frames = readonly ArrayLike<number>[]

export const parseFrames = (text: string) =>
  lines(text).map((line) => Uint8Array.from(line.trim().split(/\s+/), (digits) => parseInt(digits, 16)))

export const formatFrames = (frames: Frames) =>
  frames.map((frame) => `${Array.from(frame, (value) => value.toString(16).padStart(2, '0')).join(' ')}\n`).join('')

/** Reads a trace file, gzipped or not. */
export const readFrames = (path: string) =>
  parseFrames(String(path.endsWith('.gz') ? gunzipSync(readFileSync(path)) : readFileSync(path)))

export interface CallOptions {
  frames?: number
  /** Counted from 1. */
  subtune?: number
}

const callArgs = ({ frames, subtune }: CallOptions) => [...option('--frames', frames), ...option('--subtune', subtune)]

export const refFrames = (psid: Uint8Array, options: CallOptions = {}) =>
  parseFrames(ref('frames', psid, callArgs(options)))

export const refCost = (psid: Uint8Array, options: CallOptions = {}) =>
  JSON.parse(ref('cost', psid, callArgs(options))) as { bytes: number; peakCycles: number; meanCycles: number }

export interface TimedWrite {
  cycle: number
  chip: number
  register: number
  value: number
}

const parseWrites = (text: string): TimedWrite[] =>
  lines(text).map((line) => {
    const [cycle, chip, register, value] = line.split(' ')
    return { cycle: Number(cycle), chip: Number(chip), register: parseInt(register, 16), value: parseInt(value, 16) }
  })

export interface WritesOptions {
  /** Whole seconds. */
  seconds?: number
  subtune?: number
  /** These two describe the machine for a .prg. A .sid says them itself. */
  clock?: Clock
  extraChipAddresses?: readonly number[]
}

/** Every write of a .sid or .prg, in real time. */
export const refWrites = (file: Uint8Array, { seconds, subtune, clock, extraChipAddresses = [] }: WritesOptions = {}) =>
  parseWrites(
    ref('writes', file, [
      ...option('--seconds', seconds),
      ...option('--subtune', subtune),
      ...(clock === 'ntsc' ? ['--ntsc'] : []),
      ...extraChipAddresses.flatMap((address) => ['--sid', address.toString(16)]),
    ]),
  )

/** A write, or a read when `value` is left out. */
export interface ChipStep {
  cycle: number
  register: number
  value?: number
}

export interface ChipOptions {
  model?: ChipModel
  clock?: Clock
  sampleRateHz?: number
  wav?: boolean
}

/** Runs a script on one reference chip. With `wav`, the result has the sound and the time the chip alone took. */
export const refChip = (steps: readonly ChipStep[], { model, clock, sampleRateHz, wav }: ChipOptions = {}) =>
  inScratchFolder((folder) => {
    const wavPath = wav ? join(folder, 'out.wav') : undefined
    const args = [...option('--model', model), ...option('--rate', sampleRateHz), ...option('--wav', wavPath)]
    const input = steps.map((s) => `${s.cycle} 0 ${s.register.toString(16)} ${s.value?.toString(16) ?? '?'}\n`).join('')
    const { stdout, stderr } = run(tool('ref'), ['chip', ...args, ...(clock === 'ntsc' ? ['--ntsc'] : [])], { input })
    return {
      reads: parseWrites(stdout),
      wav: wavPath ? new Uint8Array(readFileSync(wavPath)) : undefined,
      chipSeconds: wavPath ? Number(/ in ([\d.]+) s/.exec(stderr)?.[1]) : undefined,
    }
  })

/** Compares two traces by what can be heard. The report names the first differences. */
export const sameFrames = (expected: Frames, actual: Frames) =>
  inScratchFolder((folder) => {
    const paths = [put(folder, 'expected', formatFrames(expected)), put(folder, 'actual', formatFrames(actual))]
    const { stdout, stderr } = run(process.execPath, [tool('same-frames.js'), ...paths], { okStatuses: [0, 1] })
    const counts = /(\d+) of (\d+) frames differ/.exec(stdout)
    if (!counts) throw new Error(`same-frames failed: ${stderr}`)
    return { differing: Number(counts[1]), compared: Number(counts[2]), report: stdout }
  })

/** How different two 16-bit WAV files sound, in dB. */
export const audioDistance = (referenceWav: Uint8Array, otherWav: Uint8Array) =>
  inScratchFolder((folder) => {
    const paths = [put(folder, 'reference.wav', referenceWav), put(folder, 'other.wav', otherWav)]
    return Number(run(process.execPath, [tool('audio-distance.js'), ...paths]).stdout)
  })

export interface SidplayOptions {
  /** Whole seconds. */
  seconds: number
  subtune?: number
  /** Overrides the file's. */
  model?: ChipModel
  sampleRateHz?: number
  engine?: 'residfp' | 'resid'
}

/** sidplayfp's rendering of a .sid, as a 16-bit mono WAV file. */
export const sidplayfpWav = (sid: Uint8Array, options: SidplayOptions) =>
  inScratchFolder((folder) => {
    const { seconds, subtune, model, sampleRateHz = 44_100, engine = 'residfp' } = options
    const wavPath = join(folder, 'out.wav')
    run('sidplayfp', [
      ...['-q', '-m', '-p16', '--delay=0', `--${engine}`, `-t${seconds}`, `-f${sampleRateHz}`, `-w${wavPath}`],
      subtune ? `-os${subtune}` : '-os',
      ...(model ? [model === '6581' ? '-mof' : '-mnf'] : []),
      put(folder, 'tune.sid', sid),
    ])
    return new Uint8Array(readFileSync(wavPath))
  })

/** The example songs of Debian's cheesecutter package, each packed as a PSID by its own tool. */
export const cheeseCutterTunes = () =>
  inScratchFolder((folder) =>
    readdirSync(CHEESECUTTER_EXAMPLES)
      .filter((file) => file.endsWith('.ct'))
      .sort()
      .map((file) => {
        const out = join(folder, 'tune.sid')
        run('ct2util', ['sid', join(CHEESECUTTER_EXAMPLES, file), '-o', out])
        return { name: basename(file, '.ct'), psid: new Uint8Array(readFileSync(out)) }
      }),
  )
