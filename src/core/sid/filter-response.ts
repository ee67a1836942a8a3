import { FilterMode, type ChipModel } from '../common/hardware'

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

export function cutoffHz(model: ChipModel, cutoff: number, filterBrightness = 0.5): number {
  if (model === '8580') return 6.2 * (cutoff + 1)
  return Math.min(18_000, 320 + Math.max(0, cutoff - 500 + 400 * filterBrightness) ** 2 / 58)
}

export function filterGain(setting: FilterSetting, hz: number): number {
  const x = hz / cutoffHz(setting.model, setting.cutoff, setting.filterBrightness)
  const has = (bit: number): number => (setting.mode & bit ? 1 : 0)
  const top = Math.hypot(has(FilterMode.lowPass) - has(FilterMode.highPass) * x * x, has(FilterMode.bandPass) * x)
  return top / Math.hypot(1 - x * x, x * 2 ** ((4 - setting.resonance) / 8))
}
