import { envelopeLevels } from './converters'
import { BLOCK_BYTES, ENVELOPES, PART_BYTES, SLOT_SHIFT, VOICES } from './layout'
import { fillSlots } from './slots'

export const enum Phase {
  Release,
  Attack,
  Decay,
}

// prettier-ignore
const RATE_PERIODS = memory.data<u16>([9, 32, 63, 95, 149, 220, 267, 313, 392, 977, 1954, 3126, 3907, 11720, 19532, 31251])
/** The rate counter is a 15-bit shift register that is compared for equality: a missed period waits for the wrap. */
const COUNTER_WRAP = 0x7fff
/** A match of the rate counter has changed the level within this many cycles. */
const PIPELINE_CYCLES = 4

/** Each voice's gain, 0 to 1, for each slot of the block. */
export const GAINS = memory.data(VOICES * BLOCK_BYTES, 16)

/**
 * A match of the rate counter is followed by a tick. An attack then steps at once; decay and release count ticks
 * to make their curve, check the sustain level and then step. Each `…In` field counts cycles to such an event.
 */
@unmanaged
export class Envelope {
  level: i32
  /** ENV3 shows the level one cycle late. */
  readout: i32
  phase: Phase
  nextPhase: Phase
  /** Of the selected rate, in cycles. */
  period: i32
  rateCounter: i32
  ticks: i32
  ticksPerStep: i32
  gains: usize
  filledSlots: i32
  attackDecay: u8
  sustainRelease: u8
  gate: bool
  /** Set on falling to zero. Only an attack moves the level again. */
  frozen: bool
  tickIn: u8
  checkIn: u8
  stepIn: u8
  phaseIn: u8

  @inline static of(voice: i32): Envelope {
    return changetype<Envelope>(ENVELOPES + voice * PART_BYTES)
  }

  powerOn(voice: i32): void {
    this.gains = GAINS + voice * BLOCK_BYTES
    this.frozen = true
    this.ticksPerStep = 1
    this.tickIn = 1
    this.selectRate(Phase.Release)
  }

  @inline get sustainLevel(): i32 {
    return ((<i32>this.sustainRelease) >> 4) * 0x11
  }

  @inline get isBusy(): bool {
    return (this.tickIn | this.checkIn | this.stepIn | this.phaseIn) != 0
  }

  @inline get isSilent(): bool {
    return this.frozen && this.phaseIn == 0 && this.stepIn == 0 && this.level == 0
  }

  @inline get mayFall(): bool {
    return this.phase == Phase.Release || (this.phase == Phase.Decay && this.level != this.sustainLevel)
  }

  private selectRate(phase: Phase): void {
    let rate = <i32>this.sustainRelease
    if (phase != Phase.Release) rate = phase == Phase.Attack ? this.attackDecay >> 4 : this.attackDecay
    this.period = load<u16>(RATE_PERIODS + 2 * (rate & 15))
  }

  setAttackDecay(value: i32): void {
    this.attackDecay = <u8>value
    if (this.phase != Phase.Release) this.selectRate(this.phase)
  }

  setSustainRelease(value: i32): void {
    this.sustainRelease = <u8>value
    if (this.phase == Phase.Release) this.selectRate(this.phase)
  }

  setGate(gate: bool): void {
    if (gate == this.gate) return
    this.gate = gate
    if (!gate) {
      this.nextPhase = Phase.Release
      this.phaseIn = this.stepIn ? 3 : 2
      return
    }
    this.nextPhase = Phase.Attack
    this.phaseIn = 2
    if (this.tickIn || this.checkIn == 2) this.stepIn = this.ticksPerStep == 1 || this.checkIn == 2 ? 2 : 4
    else if (this.checkIn == 1) this.phaseIn = 3
  }

  /** Runs from the block's cycle `now`, jumping from one match of the rate counter to the next. */
  run(now: i32, cycles: i32, audible: bool): void {
    const end = now + cycles
    while (now < end) {
      const before = this.level
      if (this.isBusy) {
        this.runCycle()
        now++
      } else {
        now += this.runToStep(end - now)
      }
      if (audible && this.level != before) this.fillGains(now >> SLOT_SHIFT, before)
    }
    if (audible) this.fillGains(end >> SLOT_SHIFT, this.level)
  }

  @inline private fillGains(endSlot: i32, level: i32): void {
    fillSlots(this.gains, this.filledSlots, endSlot, load<f32>(envelopeLevels() + 4 * level))
    this.filledSlots = endSlot
  }

  /** Returns the cycles that it ran, at most `limit`. */
  @inline private runToStep(limit: i32): i32 {
    const period = this.period
    this.readout = this.level
    let toMatch = period - this.rateCounter
    if (toMatch <= 0) toMatch += COUNTER_WRAP
    if (limit < toMatch) {
      this.rateCounter = (this.rateCounter + limit) % COUNTER_WRAP
      return limit
    }
    // One cycle is left over, so that the readout catches up.
    const spare = limit - toMatch - PIPELINE_CYCLES - 1
    const isPeak = this.phase == Phase.Attack && this.level == 0xfe
    if (spare < 0 || isPeak || this.ticks >= this.ticksPerStep) {
      this.rateCounter = period - 1
      this.tickIn = 1
      return toMatch
    }
    this.rateCounter = PIPELINE_CYCLES
    let matches = 1
    if (this.phase == Phase.Attack) {
      this.ticks = 0
      this.step()
    } else if (this.frozen || !this.mayFall) {
      matches += spare / period
      if (!this.frozen) this.ticks = (this.ticks + matches) % this.ticksPerStep
    } else if (++this.ticks == this.ticksPerStep) {
      this.ticks = 0
      this.step()
    }
    return toMatch + (matches - 1) * period + PIPELINE_CYCLES
  }

  private runCycle(): void {
    this.readout = this.level
    if (this.phaseIn) this.changePhase()
    if (this.stepIn && --this.stepIn == 0) {
      this.step()
    } else if (this.checkIn && --this.checkIn == 0) {
      this.ticks = 0
      if (this.mayFall) this.stepIn = 1
    } else if (this.tickIn) {
      this.tick()
    }
    if (this.rateCounter == this.period - 1) this.tickIn = 1
    else this.rateCounter = (this.rateCounter + 1) % COUNTER_WRAP
  }

  private changePhase(): void {
    this.phaseIn--
    const next = this.nextPhase
    // The decay rate is selected for one cycle on the way to the attack.
    if (next == Phase.Attack && this.phaseIn == 1) this.selectRate(Phase.Decay)
    if (this.phaseIn != (next == Phase.Release && this.phase == Phase.Decay ? 1 : 0)) return
    if (next == Phase.Release && this.phase == Phase.Release) return
    this.phase = next
    this.selectRate(next)
    if (next == Phase.Attack) this.frozen = false
  }

  private tick(): void {
    this.tickIn = 0
    this.rateCounter = 0
    if (this.phase == Phase.Attack) {
      this.ticks = 0
      this.stepIn = 2
    } else if (!this.frozen && ++this.ticks == this.ticksPerStep) {
      this.checkIn = this.ticksPerStep == 1 ? 1 : 2
    }
  }

  private step(): void {
    if (this.frozen) return
    const rising = this.phase == Phase.Attack
    const level = (this.level + (rising ? 1 : -1)) & 0xff
    this.level = level
    if (rising && level == 0xff) {
      this.nextPhase = Phase.Decay
      this.phaseIn = 3
    }
    if (!rising && level == 0) this.frozen = true
    // The curve is switched on reaching these levels from either side, so a cut-off attack releases too slowly.
    if (level == 0xff || level == 0) this.ticksPerStep = 1
    else if (level == 93) this.ticksPerStep = 2
    else if (level == 54) this.ticksPerStep = 4
    else if (level == 26) this.ticksPerStep = 8
    else if (level == 14) this.ticksPerStep = 16
    else if (level == 6) this.ticksPerStep = 30
  }
}
