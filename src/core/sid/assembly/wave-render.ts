// Each voice's mean level in each slot. It is the difference of the waveform's integral at the slot's two ends,
// so that a slot costs the same whatever happens inside it.
import { FULL_SCALE, waveLevels } from './converters'
import { BLOCK_BYTES, SLOT_CYCLES, SLOT_SHIFT, VOICES } from './layout'
import { NOISE_MASK, noiseOutput, shiftNoise } from './noise'
import { NOISE_CLOCK_BIT, Oscillator, PHASE_MASK } from './oscillator'
import { fillSlots } from './slots'
import { areasOf, NOISE, PULSE, shapeTable } from './waveforms'

/** Each voice's level, 0 to FULL_SCALE, for each slot of the block. */
export const WAVES = memory.data(VOICES * BLOCK_BYTES, 16)

const NOISE_PERIOD = 2 * NOISE_CLOCK_BIT

// The wave being drawn: a copy that runs ahead of the oscillator.
let phase = 0
let frequency = 0
let noise = 0
let heldLevel: f32 = 0
let areas: usize = 0
/** The phase below which the pulse holds the output low. */
let pulseEdge = 0
let periodArea = 0

const enum Kind {
  Held,
  Pulse,
  Table,
  Noise,
}

/** The integral over the phase, modulo 2³². A slot's worth just fits in 31 bits. */
function areaBelow(position: i32): i32 {
  const clamped = max(position, pulseEdge)
  const entry = load<i32>(areas + 4 * (clamped >> 12))
  return (entry & ~0xfff) + (entry & 0xfff) * (clamped & 0xfff)
}

function levelOf(output: i32): f32 {
  return load<f32>(waveLevels() + 4 * output)
}

/** The sum of the levels in the next few cycles. */
function sumCycles(kind: Kind, cycles: i32): f32 {
  if (kind == Kind.Held) return heldLevel * <f32>cycles
  const start = phase
  const end = start + cycles * frequency
  if (kind == Kind.Noise) {
    const before = heldLevel
    phase = end & (NOISE_PERIOD - 1)
    if (end < NOISE_PERIOD) return before * <f32>cycles
    noise = shiftNoise(noise, 1)
    heldLevel = levelOf(noiseOutput(noise))
    return before * <f32>cycles + ((heldLevel - before) * <f32>phase) / <f32>frequency
  }
  phase = end & PHASE_MASK
  return <f32>(areaBelow(phase) - areaBelow(start) + (end > PHASE_MASK ? periodArea : 0)) / <f32>frequency
}

function drawPeriodic(isPulse: bool, from: usize, to: usize): void {
  const stride = frequency * SLOT_CYCLES
  const strides = i32x4.splat(stride)
  const edges = i32x4.splat(pulseEdge)
  const masks = i32x4.splat(PHASE_MASK)
  const low12 = i32x4.splat(0xfff)
  const table = areas
  const wrapAreas = i32x4.splat(isPulse ? PHASE_MASK + 1 - pulseEdge : periodArea)
  const scales = f32x4.splat((isPulse ? <f32>FULL_SCALE : <f32>1) / <f32>stride)
  const advance = i32x4.shl(strides, 2)
  let ends = i32x4.add(i32x4.splat(phase), i32x4.mul(strides, i32x4(1, 2, 3, 4)))
  let earlier = i32x4.splat(isPulse ? max(phase, pulseEdge) : areaBelow(phase))
  for (let at = from; at < to; at += 16) {
    ends = v128.and(ends, masks)
    let below = i32x4.max_s(ends, edges)
    if (!isPulse) {
      const offsets = i32x4.shl(i32x4.shr_u(below, 12), 2)
      let entries = v128.load32_zero(table + i32x4.extract_lane(offsets, 0))
      entries = v128.load32_lane(table + i32x4.extract_lane(offsets, 1), entries, 1)
      entries = v128.load32_lane(table + i32x4.extract_lane(offsets, 2), entries, 2)
      entries = v128.load32_lane(table + i32x4.extract_lane(offsets, 3), entries, 3)
      below = i32x4.add(v128.andnot(entries, low12), i32x4.mul(v128.and(entries, low12), v128.and(below, low12)))
    }
    const wrapped = v128.and(i32x4.lt_s(ends, strides), wrapAreas)
    const area = i32x4.add(i32x4.sub(below, i32x4.shuffle(earlier, below, 3, 4, 5, 6)), wrapped)
    v128.store(at, f32x4.mul(f32x4.convert_i32x4_s(area), scales))
    earlier = below
    ends = i32x4.add(ends, advance)
  }
  phase = (phase + stride * ((<i32>(to - from)) >> 2)) & PHASE_MASK
}

function drawNoise(from: usize, to: usize): void {
  const stride = frequency * SLOT_CYCLES
  const perStride = <f32>1 / <f32>stride
  const levels = waveLevels()
  let position = phase
  let register = noise
  let level = heldLevel
  for (let at = from; at < to; at += 4) {
    position += stride
    if (position < NOISE_PERIOD) {
      store<f32>(at, level)
      continue
    }
    position -= NOISE_PERIOD
    register = ((register << 1) | (((register >> 22) ^ (register >> 17)) & 1)) & NOISE_MASK
    const next = load<f32>(levels + 4 * inline.always(noiseOutput(register)))
    store<f32>(at, level + (next - level) * <f32>position * perStride)
    level = next
  }
  phase = position
  noise = register
  heldLevel = level
}

function draw(kind: Kind, voice: i32, now: i32, cycles: i32): void {
  const oscillator = Oscillator.of(voice)
  const wave = WAVES + voice * BLOCK_BYTES
  const end = now + cycles
  const endSlot = end >> SLOT_SHIFT
  let slot = now >> SLOT_SHIFT
  if (slot == endSlot) {
    oscillator.slotArea += sumCycles(kind, cycles)
    return
  }
  const rest = -now & (SLOT_CYCLES - 1)
  if (rest) store<f32>(wave + 4 * slot++, (oscillator.slotArea + sumCycles(kind, rest)) / <f32>SLOT_CYCLES)
  if (kind == Kind.Held) fillSlots(wave, slot, endSlot, heldLevel)
  else if (kind == Kind.Noise) drawNoise(wave + 4 * slot, wave + 4 * endSlot)
  else if (kind == Kind.Pulse) inline.always(drawPeriodic(true, wave + 4 * slot, wave + 4 * endSlot))
  else inline.always(drawPeriodic(false, wave + 4 * slot, wave + 4 * endSlot))
  oscillator.slotArea = sumCycles(kind, end & (SLOT_CYCLES - 1))
}

/** Whether the output moves within a run. If not, it is drawn afterwards with `drawHeldWave`. */
export function isMoving(oscillator: Oscillator): bool {
  return !oscillator.test && oscillator.frequency != 0 && oscillator.waveform != 0 && oscillator.waveform <= NOISE
}

/** Draws the run that the oscillator is about to make. */
export function drawMovingWave(voice: i32, shape: i32, now: i32, cycles: i32): void {
  const oscillator = Oscillator.of(voice)
  frequency = oscillator.frequency
  if (oscillator.waveform == NOISE) {
    phase = (oscillator.phase + NOISE_CLOCK_BIT) & (NOISE_PERIOD - 1)
    noise = shiftNoise(oscillator.noise, oscillator.shiftIn ? 1 : 0)
    heldLevel = levelOf(noiseOutput(noise))
    draw(Kind.Noise, voice, now, cycles)
    return
  }
  phase = oscillator.phase
  areas = areasOf(shapeTable(shape))
  pulseEdge = shape & PULSE ? oscillator.pulseWidth << 12 : 0
  periodArea = areaBelow(PHASE_MASK + 1) - areaBelow(0)
  draw(shape == PULSE ? Kind.Pulse : Kind.Table, voice, now, cycles)
}

/** Draws the run that the oscillator has just made. */
export function drawHeldWave(voice: i32, now: i32, cycles: i32): void {
  heldLevel = levelOf(Oscillator.of(voice).output)
  draw(Kind.Held, voice, now, cycles)
}
