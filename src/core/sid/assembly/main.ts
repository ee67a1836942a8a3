// What the WebAssembly module offers to ../engine.ts. Every call works on the chip that is in memory.
import { Chip } from './chip'
import { buildConverters } from './converters'
import { Envelope, Phase } from './envelope'
import { analog, coupling } from './fitted'
import { CHIP, SETTINGS_BYTES, settings } from './layout'
import { forgetShapes, shapeTable } from './waveforms'

export { CHIP, CHIP_BYTES, OUTPUT_SCALE, STATE, STATE_BYTES } from './layout'
export { OUTPUT, OUTPUT_CAPACITY } from './resampler'
export { cutoffHz, filterGain } from './response'

export const EVENT_CAPACITY = 256
/** Pairs of 32-bit numbers: cycles to run, then `register << 8 | value` or -1. */
export const EVENTS = memory.data(EVENT_CAPACITY * 8, 8)

const SUSTAIN = 3
let modelsWithConverters = 0

export function configure(is8580: bool, clockHz: f64, sampleRateHz: f64, boost: bool, voiceTaps: bool): void {
  memory.fill(CHIP, 0, SETTINGS_BYTES)
  const chosen = settings()
  chosen.is8580 = is8580
  chosen.clockHz = clockHz
  chosen.sampleRateHz = sampleRateHz
  chosen.volumeClickBoost = boost
  chosen.voiceTaps = voiceTaps
  chosen.brightness = 0.5
  // An open input reads as the highest resistance.
  setPaddles(0xff, 0xff)
  if (!(modelsWithConverters & (1 << (<i32>is8580)))) buildConverters()
  modelsWithConverters |= 1 << (<i32>is8580)
  reset()
}

export function reset(): void {
  Chip.it.reset()
}

/** To be called when the state has been replaced. */
export function reconnect(): void {
  Chip.it.connect()
}

/** Returns the count of samples that it put at OUTPUT. */
export function play(events: i32, silently: bool): i32 {
  const chip = Chip.it
  for (let at = EVENTS; at < EVENTS + 8 * events; at += 8) {
    const write = load<i32>(at, 4)
    chip.pass(load<i32>(at), silently)
    if (write >= 0) chip.write(write >> 8, write & 0xff)
  }
  chip.finish()
  const samples = chip.samples
  chip.samples = 0
  return samples
}

export function read(register: i32): i32 {
  return Chip.it.read(register)
}

export function setMuted(voice: i32, muted: bool): void {
  settings().mutedVoices = (settings().mutedVoices & ~(1 << voice)) | ((<i32>muted) << voice)
}

export function setPaddles(x: i32, y: i32): void {
  settings().paddleX = x
  settings().paddleY = y
}

export function setExternalInput(level: f32): void {
  settings().externalInput = level
}

export function setBrightness(brightness: f32): void {
  settings().brightness = brightness
  Chip.it.connect()
}

export function envelopeLevel(voice: i32): i32 {
  return Envelope.of(voice).level
}

/** 0 release, 1 attack, 2 decay, 3 sustain. */
export function envelopePhase(voice: i32): i32 {
  const envelope = Envelope.of(voice)
  const phase = envelope.phaseIn ? envelope.nextPhase : envelope.phase
  return phase == Phase.Decay && (envelope.level == envelope.sustainLevel || envelope.frozen) ? SUSTAIN : phase
}

// For scripts/fit-sid, which changes the constants in memory and then has the tables made again.

export function analogConstants(): usize {
  return changetype<usize>(analog())
}

export function couplingConstants(waveform: i32): usize {
  return changetype<usize>(coupling(waveform))
}

export function waveformBits(waveform: i32): usize {
  return shapeTable(waveform)
}

export function rebuildTables(): void {
  buildConverters()
  forgetShapes()
}
