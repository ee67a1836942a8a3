// The filter's response to small signals, from the same model that makes the sound.
import { Register, TIMING, type ChipModel } from '../common/hardware'
import { clamp } from '../common/numbers'
import { Engine } from './engine'

export interface FilterSetting {
  model: ChipModel
  /** 0 to 2047. */
  cutoff: number
  /** 0 to 15. */
  resonance: number
  /** A sum of `FilterMode` bits. */
  mode: number
  filterBrightness?: number
}

let probe: Uint8Array | undefined

/** A chip with one voice going through the filter. */
function tunedChip({ model, cutoff, resonance, filterBrightness = 0.5 }: FilterSetting): Engine['exports'] {
  const engine = Engine.shared
  const chip = engine.load((probe ??= engine.newChip()))
  const code = clamp(Math.round(cutoff), 0, 2047)
  chip.configure(model === '8580', TIMING.pal.clockHz, 44_100, false, false)
  chip.setBrightness(clamp(filterBrightness, 0, 1))
  engine.events.set([
    ...[0, (Register.cutoffLow << 8) | (code & 7)],
    ...[0, (Register.cutoffHigh << 8) | (code >> 3)],
    ...[0, (Register.resonanceRouting << 8) | (clamp(resonance, 0, 15) << 4) | 1],
  ])
  chip.play(3, true)
  return chip
}

/** Where the band-pass peaks. */
export const cutoffHz = (model: ChipModel, cutoff: number, filterBrightness?: number): number =>
  tunedChip({ model, cutoff, resonance: 15, mode: 0, filterBrightness }).cutoffHz()

/** A filtered voice's amplitude at `hz`, where an unfiltered one has 1. */
export const filterGain = (setting: FilterSetting, hz: number): number =>
  tunedChip(setting).filterGain(hz, setting.mode)
