// Finds the ADSR bug at work: a rate counter that has passed its period must wrap round, which takes up to 33 ms.
import type { SidPort } from '@core/c64'
import {
  type ChipModel,
  type Clock,
  Control,
  ENVELOPE_PERIOD_CYCLES,
  Register,
  REGISTERS_PER_VOICE,
  TIMING,
  VOICES_PER_CHIP,
  WRITABLE_REGISTERS,
} from '@core/common/hardware'
import { cyclesPerCall } from '@core/song'
import type { Binary } from './binary'
import { binaryPlayer } from './runner'
import { SilentChips } from './trace'

/** A later attack than this is heard as late. */
export const LATE_MS = 4
/** Attack 8 takes 100 ms. In a slower one nobody hears the wait. */
export const SLOWEST_WATCHED_ATTACK = 8
const PROBE_CYCLES = 500
/** The level can take one step on the gate and stall after it, so an attack has begun once it has taken several. */
const RISE_STEPS = 4
/** A note that never gets its attack is still heard if the one before left this much. */
const AUDIBLE_LEVEL = 32

export interface StalledAttack {
  /** Counted through all the chips. */
  readonly voice: number
  readonly gateCycle: number
  /** The play call that opened the gate. */
  readonly frame: number
  readonly delayMs: number
  /** The gate closed again before there was any sound. */
  readonly isSwallowed: boolean
}

interface Opening extends Pick<StalledAttack, 'voice' | 'gateCycle' | 'frame'> {
  probeCycle: number
  lowestLevel: number
  /** Taken at the first probe, since a player may write it after the gate. */
  attack?: number
}

/** Stands in for the chips, and follows each envelope from its gate until it rises. */
export class EnvelopeWatch implements SidPort {
  readonly stalled: StalledAttack[] = []
  private readonly chips: SilentChips
  /** In the order of their next probes. */
  private openings: Opening[] = []

  constructor(
    models: readonly ChipModel[],
    private readonly clock: Clock,
    private readonly currentFrame: () => number,
  ) {
    this.chips = new SilentChips(models, clock)
  }

  write(cycle: number, chip: number, register: number, value: number): void {
    this.probeUntil(cycle)
    const isControl = register < Register.cutoffLow && register % REGISTERS_PER_VOICE === Register.control
    if (isControl && (value ^ this.chips.registers[chip * WRITABLE_REGISTERS + register]) & Control.gate) {
      const voice = chip * VOICES_PER_CHIP + Math.floor(register / REGISTERS_PER_VOICE)
      if (value & Control.gate) this.open(voice, cycle)
      else this.close(voice, cycle)
    }
    this.chips.write(cycle, chip, register, value)
  }

  read(cycle: number, chip: number, register: number): number {
    this.probeUntil(cycle)
    return this.chips.read(cycle, chip, register)
  }

  probeUntil(cycle: number): void {
    while (this.openings.length > 0 && this.openings[0].probeCycle <= cycle) {
      const opening = this.openings.shift()!
      if (this.isSettled(opening, opening.probeCycle)) continue
      opening.probeCycle += PROBE_CYCLES
      this.openings.push(opening)
    }
  }

  private envelope(voice: number, cycle: number): { level: number; phase: string } {
    return this.chips.at(cycle, Math.floor(voice / VOICES_PER_CHIP)).envelope(voice % VOICES_PER_CHIP)
  }

  private attackOf(voice: number): number {
    const chipStart = Math.floor(voice / VOICES_PER_CHIP) * WRITABLE_REGISTERS
    return this.chips.registers[chipStart + (voice % VOICES_PER_CHIP) * REGISTERS_PER_VOICE + Register.attackDecay] >> 4
  }

  private open(voice: number, gateCycle: number): void {
    const lowestLevel = this.envelope(voice, gateCycle).level
    this.openings.push({
      voice,
      gateCycle,
      frame: this.currentFrame(),
      probeCycle: gateCycle + PROBE_CYCLES,
      lowestLevel,
    })
  }

  private close(voice: number, cycle: number): void {
    const opening = this.openings.find((open) => open.voice === voice)
    this.openings = this.openings.filter((open) => open !== opening)
    if (opening?.attack === undefined || this.isSettled(opening, cycle)) return
    const isSwallowed = opening.lowestLevel < AUDIBLE_LEVEL
    this.judge(opening, cycle, isSwallowed)
  }

  /** Whether there is nothing more to wait for. */
  private isSettled(opening: Opening, cycle: number): boolean {
    opening.attack ??= this.attackOf(opening.voice)
    if (opening.attack > SLOWEST_WATCHED_ATTACK) return true
    const { level, phase } = this.envelope(opening.voice, cycle)
    opening.lowestLevel = Math.min(opening.lowestLevel, level)
    const hasRisen = phase !== 'attack' || level >= opening.lowestLevel + RISE_STEPS
    if (hasRisen) this.judge(opening, cycle, false)
    return hasRisen
  }

  private judge({ voice, gateCycle, frame, attack = 0 }: Opening, cycle: number, isSwallowed: boolean): void {
    const delayMs =
      (1000 * (cycle - gateCycle - RISE_STEPS * ENVELOPE_PERIOD_CYCLES[attack])) / TIMING[this.clock].clockHz
    if (delayMs > (isSwallowed ? 0 : LATE_MS)) this.stalled.push({ voice, gateCycle, frame, delayMs, isSwallowed })
  }
}

/** Plays the binary in real time, with its interrupts and bad lines. Throws a `TuneError` if it hangs or crashes. */
export function findStalledAttacks(binary: Binary, subtune: number, frameCount: number): StalledAttack[] {
  const { song } = binary
  const models = song.chips.map(({ model }) => model)
  const watch: EnvelopeWatch = new EnvelopeWatch(models, song.clock, () => player.playCalls)
  const player = binaryPlayer(binary, subtune, watch)
  for (let frame = 0; frame < frameCount; frame++) player.run(cyclesPerCall(song))
  watch.probeUntil(player.cycle)
  return watch.stalled
}
