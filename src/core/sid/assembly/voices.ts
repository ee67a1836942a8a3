import { Envelope } from './envelope'
import { VOICES } from './layout'
import { NEVER, Oscillator, TOP_BIT } from './oscillator'
import { drawHeldWave, drawMovingWave, isMoving } from './wave-render'

/** Cycles until the voice's source next acts on it. */
function cyclesToModulation(voice: i32): i32 {
  const oscillator = Oscillator.of(voice)
  const source = Oscillator.sourceOf(voice)
  if (oscillator.isRinging && source.phase & TOP_BIT && source.frequency) {
    return (2 * TOP_BIT - 1 - source.phase + source.frequency) / source.frequency
  }
  return oscillator.isRinging || oscillator.sync ? source.cyclesToRise(TOP_BIT) : NEVER
}

function isSynced(voice: i32): bool {
  return Oscillator.of(voice).sync && Oscillator.sourceOf(voice).topBitRose
}

/** Runs the voices of the mask `group` in step, stopping wherever one acts on another or on itself. */
function runOscillators(group: i32, drawn: i32, now: i32, end: i32): void {
  while (now < end) {
    let cycles = end - now
    let shapes = 0
    for (let rest = group; rest; rest &= rest - 1) {
      const voice = ctz(rest)
      cycles = min(cycles, min(Oscillator.of(voice).longestRun, cyclesToModulation(voice)))
      shapes |= Oscillator.of(voice).shape(Oscillator.sourceOf(voice)) << (4 * voice)
    }
    for (let rest = group; rest; rest &= rest - 1) {
      const voice = ctz(rest)
      const shape = (shapes >> (4 * voice)) & 15
      if (drawn & (1 << voice) && isMoving(Oscillator.of(voice))) drawMovingWave(voice, shape, now, cycles)
      Oscillator.of(voice).advance(cycles, shape)
    }
    for (let rest = group; rest; rest &= rest - 1) {
      const voice = ctz(rest)
      const oscillator = Oscillator.of(voice)
      oscillator.settleOutput(oscillator.shape(Oscillator.sourceOf(voice)))
      if (drawn & (1 << voice) && !isMoving(oscillator)) drawHeldWave(voice, now, cycles)
    }
    for (let rest = group; rest; rest &= rest - 1) {
      const voice = ctz(rest)
      // A source that is itself being reset in this cycle syncs nothing.
      if (isSynced(voice) && !isSynced(voice ? voice - 1 : 2)) Oscillator.of(voice).phase = 0
    }
    now += cycles
  }
}

/** Runs oscillators and envelopes from the block's cycle `now` and, if `audible`, draws their slots. */
export function runVoices(now: i32, cycles: i32, audible: bool): void {
  let linked = 0
  let drawn = 0
  for (let voice = 0; voice < VOICES; voice++) {
    const oscillator = Oscillator.of(voice)
    if (oscillator.sync || oscillator.isRinging) linked |= (1 << voice) | (1 << (voice ? voice - 1 : 2))
    if (audible && !Envelope.of(voice).isSilent) drawn |= 1 << voice
    else oscillator.slotArea = 0
    Envelope.of(voice).run(now, cycles, audible)
  }
  if (linked) runOscillators(linked, drawn, now, now + cycles)
  for (let voice = 0; voice < VOICES; voice++) {
    if (!(linked & (1 << voice))) runOscillators(1 << voice, drawn, now, now + cycles)
  }
}

/** `offset` is the register's place among the voice's seven. */
export function writeVoice(voice: i32, offset: i32, value: i32): void {
  const oscillator = Oscillator.of(voice)
  const envelope = Envelope.of(voice)
  if (offset == 0) oscillator.frequency = (oscillator.frequency & 0xff00) | value
  else if (offset == 1) oscillator.frequency = (oscillator.frequency & 0xff) | (value << 8)
  else if (offset == 2) oscillator.pulseWidth = (oscillator.pulseWidth & 0xf00) | value
  else if (offset == 3) oscillator.pulseWidth = (oscillator.pulseWidth & 0xff) | ((value & 15) << 8)
  else if (offset == 5) envelope.setAttackDecay(value)
  else if (offset == 6) envelope.setSustainRelease(value)
  else {
    oscillator.setControl(value)
    envelope.setGate((value & 1) != 0)
  }
}
