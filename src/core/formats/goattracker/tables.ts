// Turns pointers into GoatTracker's four shared tables into self-contained tables and effects that carry their values.
import { hex, signedByte } from '@core/common/numbers'
import {
  type Effect,
  type FilterStep,
  LIMITS,
  makeEffect,
  MAX_HALVINGS,
  type NamedTable,
  type PulseStep,
  RELATIVE_SPEED,
  type SongTables,
  type StepPitch,
  type Table,
  type TableKind,
  type WaveStep,
} from '@core/song'
import type { RawTable, RawTables } from './file'

const JUMP = 0xff
const LAST_ROW = 0xff
const KEEP_PITCH: StepPitch = { mode: 'keep' }
const IDLE_SWEEP = { kind: 'sweep', frames: 1, speed: 0 } as const

const rowAt = (table: RawTable, pointer: number): readonly [number, number] => table[pointer - 1] ?? [0, 0]

/** The row that runs when the pointer reaches `pointer`, or 0 if the table stops. */
function afterJumps(table: RawTable, pointer: number): number {
  for (let jumps = 0; pointer > 0 && pointer <= LAST_ROW && jumps <= LAST_ROW; jumps++) {
    const [left, right] = rowAt(table, pointer)
    if (left !== JUMP) return pointer
    pointer = right
  }
  return 0
}

/** Follows a table from `start` until it stops or meets a row again. `read` gives a step and how many rows it took. */
function unroll<Step>(table: RawTable, start: number, read: (pointer: number) => [Step, number]): Table<Step> {
  const steps: Step[] = []
  const stepAtPointer = new Map<number, number>()
  let pointer = afterJumps(table, start)
  while (pointer !== 0 && !stepAtPointer.has(pointer)) {
    stepAtPointer.set(pointer, steps.length)
    const [step, rowCount] = read(pointer)
    steps.push(step)
    pointer = afterJumps(table, pointer + rowCount)
  }
  return { steps, loopTo: stepAtPointer.get(pointer) ?? null }
}

/** A table that runs off the stored rows ends in sweeps that do nothing. One step stays, to stop the table before. */
function withoutIdleEnd<Step extends PulseStep | FilterStep>(table: Table<Step>): Table<Step | typeof IDLE_SWEEP> {
  if (table.loopTo !== null) return table
  const steps = table.steps.slice(0, table.steps.findLastIndex((step) => step.kind !== 'sweep' || step.speed !== 0) + 1)
  return { steps: steps.length > 0 ? steps : [IDLE_SWEEP], loopTo: null }
}

function pitchOf(right: number): StepPitch {
  if (right === 0x80) return KEEP_PITCH
  if (right > 0x80) return { mode: 'fixed', note: Math.min(right & 0x7f, LIMITS.highestNote) }
  return { mode: 'relative', semitones: right < 0x60 ? right : right - 0x80 }
}

type Named<Step> = NamedTable<Step>[]

export class TableConverter {
  private readonly named: { wave: Named<WaveStep>; pulse: Named<PulseStep>; filter: Named<FilterStep> } = {
    wave: [],
    pulse: [],
    filter: [],
  }
  private readonly numberAtPointer = new Map<string, number>()

  constructor(
    private readonly raw: RawTables,
    private readonly notice: (text: string) => void,
  ) {}

  /** The tables that the effects converted so far start. */
  get songTables(): SongTables {
    return this.named
  }

  wave(start: number): Table<WaveStep> {
    return unroll(this.raw.wave, start, (pointer) => [this.waveStep(...rowAt(this.raw.wave, pointer)), 1])
  }

  pulse(start: number): Table<PulseStep> {
    const table = unroll<PulseStep>(this.raw.pulse, start, (pointer) => {
      const [left, right] = rowAt(this.raw.pulse, pointer)
      if (left >= 0x80) return [{ kind: 'width', width: ((left & 15) << 8) | right }, 1]
      return [{ kind: 'sweep', frames: left || 256, speed: signedByte(right) }, 1]
    })
    return start === 0 ? table : withoutIdleEnd(table)
  }

  filter(start: number): Table<FilterStep> {
    const table = unroll<FilterStep>(this.raw.filter, start, (pointer) => {
      const [left, right] = rowAt(this.raw.filter, pointer)
      if (left === 0) return [{ kind: 'cutoff', cutoff: right << 3 }, 1]
      if (left < 0x80) return [{ kind: 'sweep', frames: left, speed: signedByte(right) * 8 }, 1]
      const [nextLeft, nextRight] = rowAt(this.raw.filter, pointer + 1)
      const cutoff = nextLeft === 0 && pointer < LAST_ROW ? nextRight << 3 : null
      const step = { kind: 'setup', mode: (left >> 4) & 7, resonance: right >> 4, routing: right & 15, cutoff } as const
      return [step, cutoff === null ? 1 : 2]
    })
    return start === 0 ? table : withoutIdleEnd(table)
  }

  /** A speed-table row as one number, the left byte high. */
  speed(pointer: number): number {
    const [left, right] = rowAt(this.raw.speed, pointer)
    return (left << 8) | right
  }

  effect(command: number, data: number): Effect | null {
    // prettier-ignore
    switch (command) {
      case 0x1: return makeEffect('slideUp', this.speed(data))
      case 0x2: return makeEffect('slideDown', this.speed(data))
      // Index 0 ties the note, while a stored speed of zero stands still.
      case 0x3: return makeEffect('portamento', data === 0 ? 0 : this.speed(data) || RELATIVE_SPEED | MAX_HALVINGS)
      case 0x4: return makeEffect('vibrato', this.speed(data))
      case 0x5: return makeEffect('attackDecay', data)
      case 0x6: return makeEffect('sustainRelease', data)
      case 0x7: return makeEffect('waveform', data)
      case 0x8: return makeEffect('waveTable', this.tableNumber('wave', data))
      case 0x9: return makeEffect('pulseTable', this.tableNumber('pulse', data))
      case 0xa: return makeEffect('filterTable', this.tableNumber('filter', data))
      case 0xb: return makeEffect('filterRouting', data)
      case 0xc: return makeEffect('cutoff', data << 3)
      case 0xd: return makeEffect(data > 0x0f ? 'sync' : 'volume', data)
      case 0xe: return this.swing(this.speed(data))
      case 0xf: return makeEffect(data & 0x80 ? 'voiceTempo' : 'tempo', (data & 0x7f) === 2 ? 3 : data & 0x7f)
      default: return null
    }
  }

  private swing(lengths: number): Effect {
    const effect = makeEffect('swing', lengths)
    if (effect.value !== lengths) this.notice('A funk tempo with rows of under two frames now has rows of two.')
    return effect
  }

  private waveStep(left: number, right: number): WaveStep {
    if (left < 0x10) return { kind: 'pitch', delayFrames: left, pitch: pitchOf(right) }
    if (left < 0xf0) return { kind: 'wave', waveform: left < 0xe0 ? left : left & 15, pitch: pitchOf(right) }
    const command = left & 15
    if (command !== 0x0 && command !== 0x8 && command !== 0xe)
      return { kind: 'effect', effect: this.effect(command, right)! }
    this.notice(`Command ${hex(command, 1)} is not allowed in a wave table, and is now a step that does nothing.`)
    return { kind: 'pitch', delayFrames: 0, pitch: KEEP_PITCH }
  }

  private tableNumber(kind: TableKind, pointer: number): number {
    if (pointer === 0) return 0
    const name = `${kind[0].toUpperCase()}${kind.slice(1)} ${hex(pointer)}`
    if (!this.numberAtPointer.has(name)) {
      const tables: NamedTable<unknown>[] = this.named[kind]
      this.numberAtPointer.set(name, tables.push({ name, ...this[kind](pointer) }))
    }
    return this.numberAtPointer.get(name)!
  }
}
