// The registers and the passing of time. Cycles are only owed until something needs them run.
import { Envelope } from './envelope'
import { Filter } from './filter'
import {
  BLOCK_CYCLES,
  REGISTERS,
  settings,
  SLOT_CYCLES,
  SLOT_SHIFT,
  STATE,
  STATE_BYTES,
  TIMELINE,
  VOICES,
} from './layout'
import { Mixer } from './mixer'
import { Oscillator } from './oscillator'
import { Resampler } from './resampler'
import { runVoices, writeVoice } from './voices'

const CUTOFF_LOW = 0x15
const CUTOFF_HIGH = 0x16
const RESONANCE_ROUTING = 0x17
const MODE_VOLUME = 0x18
const PADDLE_X = 0x19
const PADDLE_Y = 0x1a
const OSC3 = 0x1b
const ENV3 = 0x1c

/** A song sets the chip up in its first five frames, with a few writes. Any more are samples being played. */
const SETUP_CYCLES = 100_000
const SETUP_CHANGES = 8

function register(index: i32): i32 {
  return load<u8>(REGISTERS + index)
}

@unmanaged
export class Chip {
  /** The cycle within the block up to which the voices have run. */
  private now: i32
  private mixedSlots: i32
  private owedCycles: i32
  private isSilent: bool
  /** The analog side has missed some time and must start from rest. */
  private isStale: bool
  private hasBeenLoud: bool
  private setupCyclesLeft: i32
  private setupChangesLeft: i32
  private busValue: i32
  private busCyclesLeft: i32
  /** Made since the host last took them. */
  samples: i32

  @inline static get it(): Chip {
    return changetype<Chip>(TIMELINE)
  }

  reset(): void {
    memory.fill(STATE, 0, STATE_BYTES)
    for (let voice = 0; voice < VOICES; voice++) {
      Oscillator.of(voice).powerOn()
      Envelope.of(voice).powerOn(voice)
    }
    this.setupCyclesLeft = SETUP_CYCLES
    this.setupChangesLeft = SETUP_CHANGES
    this.connect()
  }

  pass(cycles: i32, silently: bool): void {
    if (cycles == 0) return
    this.isSilent = silently
    this.owedCycles += cycles
    this.busCyclesLeft = max(0, this.busCyclesLeft - cycles)
    if (!silently) this.setupCyclesLeft = max(0, this.setupCyclesLeft - cycles)
  }

  write(index: i32, value: i32): void {
    this.driveBus(value)
    // Players write every register in every frame, mostly with the value that it has.
    if (index > MODE_VOLUME || value == register(index)) return
    this.catchUp()
    store<u8>(REGISTERS + index, value)
    if (index < CUTOFF_LOW) {
      writeVoice(index / 7, index % 7, value)
      return
    }
    this.mix()
    const makesLoud = index == MODE_VOLUME && (value & 15) != 0 && !this.hasBeenLoud
    const isSetup = index >= RESONANCE_ROUTING && this.setupCyclesLeft > 0 && this.setupChangesLeft-- > 0
    // Many a song clears the registers first, and turns the volume up only with its first note.
    if (makesLoud || (isSetup && index == MODE_VOLUME)) this.hasBeenLoud = (value & 15) != 0
    if (makesLoud || isSetup) this.connectQuietly()
    else this.connectWithinSlot()
  }

  /** Expects the chip to have caught up. */
  read(index: i32): i32 {
    if (index == PADDLE_X) this.driveBus(settings().paddleX)
    else if (index == PADDLE_Y) this.driveBus(settings().paddleY)
    else if (index == OSC3) this.driveBus(Oscillator.of(2).readout >> 4)
    else if (index == ENV3) this.driveBus(Envelope.of(2).readout)
    else {
      // Nothing answers, so the charge left on the bus is read, which uses some of it up.
      const value = this.busCyclesLeft ? this.busValue : 0
      this.busCyclesLeft >>= 1
      return value
    }
    return this.busValue
  }

  /** Runs all that is owed and turns it into samples, so that nothing is left outside the chip's state. */
  finish(): void {
    this.catchUp()
    this.finishBlock()
  }

  /** Brings the analog side in line with the registers and the settings. */
  connect(): void {
    const cutoff = (register(CUTOFF_HIGH) << 3) | (register(CUTOFF_LOW) & 7)
    const routing = register(RESONANCE_ROUTING)
    Filter.it.tune(cutoff, routing >> 4, popcnt(routing & 15))
    Mixer.it.connect(routing, register(MODE_VOLUME))
  }

  private connectWithinSlot(): void {
    const mixer = Mixer.it
    const volumeBefore = mixer.volumeGain
    this.connect()
    if (this.isStale) return
    mixer.volumeCarry += ((volumeBefore - mixer.volumeGain) * <f32>(this.now % SLOT_CYCLES)) / <f32>SLOT_CYCLES
  }

  /** As if the chip had always been set up this way, so that its offset does not jump. */
  private connectQuietly(): void {
    const mixer = Mixer.it
    const filterBefore = mixer.restingFilter
    const outputBefore = mixer.restingOutput
    this.connect()
    Filter.it.shiftRest(f32x4.sub(mixer.restingFilter, filterBefore))
    mixer.hiddenOffset += mixer.restingOutput - outputBefore
  }

  private startFromRest(): void {
    this.isStale = false
    Filter.it.clear()
    Filter.it.shiftRest(Mixer.it.restingFilter)
    Mixer.it.hiddenOffset = Mixer.it.restingOutput
    Resampler.it.forgetSound()
  }

  private driveBus(value: i32): void {
    this.busValue = value
    this.busCyclesLeft = settings().is8580 ? 663_552 : 7424
  }

  private catchUp(): void {
    if (this.owedCycles == 0) return
    if (this.isSilent) {
      runVoices(0, this.owedCycles, false)
      this.owedCycles = 0
      this.isStale = true
      return
    }
    if (this.isStale) this.startFromRest()
    while (this.owedCycles) {
      const cycles = min(this.owedCycles, BLOCK_CYCLES - this.now)
      runVoices(this.now, cycles, true)
      this.now += cycles
      this.owedCycles -= cycles
      if (this.now == BLOCK_CYCLES) this.finishBlock()
    }
  }

  private mix(): void {
    Mixer.it.run(this.mixedSlots, this.now >> SLOT_SHIFT)
    this.mixedSlots = this.now >> SLOT_SHIFT
  }

  private finishBlock(): void {
    if (this.now < SLOT_CYCLES) return
    this.mix()
    this.samples += Resampler.it.run(this.mixedSlots, this.samples)
    this.now %= SLOT_CYCLES
    this.mixedSlots = 0
    for (let voice = 0; voice < VOICES; voice++) Envelope.of(voice).filledSlots = 0
  }
}
