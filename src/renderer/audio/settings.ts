import { computed, type ComputedRef, type Ref } from 'vue'
import { z } from 'zod'
import { useSetting } from '../stores/settings'
import { LATENCY_MS } from './latency'
import { type ChipSettings, DEFAULT_CHIP_SETTINGS } from './protocol'

export const DEFAULT_VOLUME = 1

export interface AudioSettings {
  readonly latencyMs: Ref<number>
  /** The slider's position, from 0 to 1. It does not reach exports. */
  readonly volume: Ref<number>
  readonly filterBrightness: Ref<number>
  readonly volumeClickBoost: Ref<boolean>
  /** The two settings that change the chip's sound, as `Sid`, `ChipBank` and `renderWav` take them. */
  readonly chipSettings: ComputedRef<ChipSettings>
}

export function useAudioSettings(): AudioSettings {
  const fraction = z.number().min(0).max(1)
  const latencyMs = useSetting(
    'audio.latencyMs',
    z.number().min(LATENCY_MS.min).max(LATENCY_MS.max),
    LATENCY_MS.default,
  )
  const volume = useSetting('audio.volume', fraction, DEFAULT_VOLUME)
  const filterBrightness = useSetting('audio.filterBrightness', fraction, DEFAULT_CHIP_SETTINGS.filterBrightness)
  const volumeClickBoost = useSetting('audio.volumeClickBoost', z.boolean(), DEFAULT_CHIP_SETTINGS.volumeClickBoost)
  const chipSettings = computed(() => ({
    filterBrightness: filterBrightness.value,
    volumeClickBoost: volumeClickBoost.value,
  }))
  return { latencyMs, volume, filterBrightness, volumeClickBoost, chipSettings }
}
