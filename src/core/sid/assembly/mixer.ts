// From the voices' slots to the chip's output pin: routing, the filter, the mixer and the volume amplifier.
import { FULL_SCALE } from './converters'
import { GAINS } from './envelope'
import { Filter, restingOutputs, selectOutputs } from './filter'
import { analog } from './fitted'
import { BLOCK_BYTES, MIXER, OUTPUT_SCALE, settings, VOICES } from './layout'
import { channelSlots } from './resampler'
import { WAVES } from './wave-render'

const EXTERNAL = 8
const VOICE_3 = 4
const VOICE_3_OFF = 0x80
/** The resistor that people solder to an 8580's input, which gives the volume something to scale. */
const BOOST_OFFSET: f32 = -1.2

const FILTERED = memory.data(BLOCK_BYTES, 16)
const DIRECT = memory.data(BLOCK_BYTES, 16)

/** An amplifier's curve: a cubic up to where it turns flat, which are its rails. */
function saturate(signal: v128, saturation: v128, rail: v128): v128 {
  const bounded = f32x4.pmin(f32x4.pmax(signal, f32x4.neg(rail)), rail)
  return f32x4.sub(bounded, f32x4.mul(f32x4.mul(saturation, bounded), f32x4.mul(bounded, bounded)))
}

function railOf(saturation: f32): v128 {
  return f32x4.splat(sqrt<f32>(<f32>1 / max<f32>(1e-6, saturation * 3)))
}

function voiceSignal(voice: i32, offset: usize, zero: v128): v128 {
  const at = offset + voice * BLOCK_BYTES
  return f32x4.mul(f32x4.sub(v128.load(WAVES + at), zero), v128.load(GAINS + at))
}

function weight(inputs: i32, voice: i32): v128 {
  const isHeard = (inputs & ~settings().mutedVoices & (1 << voice)) != 0
  return f32x4.splat(isHeard ? <f32>1 / <f32>FULL_SCALE : 0)
}

/** The sum of the given inputs while no voice sounds. */
function restingSum(inputs: i32): f32 {
  const boost = settings().is8580 && settings().volumeClickBoost ? BOOST_OFFSET : <f32>0
  const external = analog().externalOffset + boost + settings().externalInput / 2
  return <f32>popcnt(inputs & ~EXTERNAL) * analog().voiceOffset + (inputs & EXTERNAL ? external : 0)
}

@unmanaged
export class Mixer {
  filteredInputs: i32
  directInputs: i32
  mode: i32
  mixerGain: f32
  volumeGain: f32
  /** What the slot in which the volume changed still owes to the earlier volume. */
  volumeCarry: f32
  /** The part of the output's offset that is left out because it would be a thump. */
  hiddenOffset: f32

  @inline static get it(): Mixer {
    return changetype<Mixer>(MIXER)
  }

  connect(resonanceRouting: i32, modeVolume: i32): void {
    this.filteredInputs = resonanceRouting & 15
    this.directInputs = ~resonanceRouting & (modeVolume & VOICE_3_OFF ? 15 - VOICE_3 : 15)
    this.mode = (modeVolume >> 4) & 7
    this.mixerGain = 1 / (1 + analog().mixerLoad * <f32>(popcnt(this.directInputs) + popcnt(this.mode) - 4))
    const volume = <f32>(modeVolume & 15) / 15
    this.volumeGain = volume / (1 + analog().volumeLoad * (volume - 1))
  }

  /** The filter's outputs while no voice sounds. */
  get restingFilter(): v128 {
    return restingOutputs(restingSum(this.filteredInputs))
  }

  /** The output while no voice sounds, before `hiddenOffset` is taken off. */
  get restingOutput(): f32 {
    v128.store(FILTERED, f32x4.splat(selectOutputs(this.restingFilter, this.mode)))
    v128.store(DIRECT, f32x4.splat(this.directOffset))
    this.amplify(DIRECT, 0, 4, this.volumeGain, 0)
    return load<f32>(DIRECT)
  }

  private get directOffset(): f32 {
    return restingSum(this.directInputs) + <f32>popcnt(this.mode) * analog().filterOffset
  }

  /** Makes the slots `from` up to `to` of every channel. */
  run(from: i32, to: i32): void {
    if (from == to) return
    const start = <usize>from * 4
    const end = <usize>to * 4
    this.route(start, end)
    Filter.it.run(FILTERED + start, FILTERED + end, this.mode, this.filteredInputs != 0)
    this.amplify(channelSlots(0), start, end, this.volumeGain + this.volumeCarry, this.hiddenOffset)
    this.volumeCarry = 0
    if (settings().voiceTaps) for (let voice = 0; voice < VOICES; voice++) this.tap(voice, start, end)
  }

  private route(start: usize, end: usize): void {
    const zero = f32x4.splat(analog().waveZero * <f32>FULL_SCALE)
    // The tiny offset keeps a decaying filter out of the slow subnormal numbers.
    const filteredOffset = f32x4.splat(restingSum(this.filteredInputs) + 1e-9)
    const directOffset = f32x4.splat(this.directOffset)
    const filtered1 = weight(this.filteredInputs, 0)
    const filtered2 = weight(this.filteredInputs, 1)
    const filtered3 = weight(this.filteredInputs, 2)
    const direct1 = weight(this.directInputs, 0)
    const direct2 = weight(this.directInputs, 1)
    const direct3 = weight(this.directInputs, 2)
    for (let at = start; at < end; at += 16) {
      const voice1 = inline.always(voiceSignal(0, at, zero))
      const voice2 = inline.always(voiceSignal(1, at, zero))
      const voice3 = inline.always(voiceSignal(2, at, zero))
      const filtered = f32x4.add(f32x4.mul(voice1, filtered1), f32x4.mul(voice2, filtered2))
      v128.store(FILTERED + at, f32x4.add(filtered, f32x4.add(f32x4.mul(voice3, filtered3), filteredOffset)))
      const direct = f32x4.add(f32x4.mul(voice1, direct1), f32x4.mul(voice2, direct2))
      v128.store(DIRECT + at, f32x4.add(direct, f32x4.add(f32x4.mul(voice3, direct3), directOffset)))
    }
  }

  private amplify(output: usize, start: usize, end: usize, firstVolume: f32, offset: f32): void {
    const model = analog()
    const filterLevel = f32x4.splat(model.filterLevel)
    const mixerGain = f32x4.splat(this.mixerGain)
    const mixerBias = f32x4.splat(model.mixerBias)
    const mixerSaturation = f32x4.splat(model.mixerSaturation)
    const mixerRail = railOf(model.mixerSaturation)
    const mixerRest = saturate(mixerBias, mixerSaturation, mixerRail)
    const volumeBias = f32x4.splat(model.volumeBias)
    const volumeSaturation = f32x4.splat(model.volumeSaturation)
    const volumeRail = railOf(model.volumeSaturation)
    const outputRest = f32x4.add(saturate(volumeBias, volumeSaturation, volumeRail), f32x4.splat(offset))
    const steadyVolume = f32x4.splat(this.volumeGain)
    let volume = f32x4.replace_lane(steadyVolume, 0, firstVolume)
    for (let at = start; at < end; at += 16) {
      const sum = f32x4.add(v128.load(DIRECT + at), f32x4.mul(v128.load(FILTERED + at), filterLevel))
      const mixed = inline.always(saturate(f32x4.add(f32x4.mul(sum, mixerGain), mixerBias), mixerSaturation, mixerRail))
      const scaled = f32x4.add(f32x4.mul(f32x4.sub(mixed, mixerRest), volume), volumeBias)
      v128.store(output + at, f32x4.sub(inline.always(saturate(scaled, volumeSaturation, volumeRail)), outputRest))
      volume = steadyVolume
    }
  }

  /** A voice on its own: centred, before the filter and the volume, and filling -1…1. */
  private tap(voice: i32, start: usize, end: usize): void {
    const middle = f32x4.splat(<f32>FULL_SCALE / 2)
    const scale = f32x4.splat(2 / <f32>FULL_SCALE / OUTPUT_SCALE)
    const output = channelSlots(1 + voice)
    for (let at = start; at < end; at += 16) {
      v128.store(output + at, f32x4.mul(inline.always(voiceSignal(voice, at, middle)), scale))
    }
  }
}
