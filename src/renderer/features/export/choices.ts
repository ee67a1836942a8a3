// What the dialog remembers, besides the build's own options.
import { DEFAULT_FADE_SECONDS, WAV_RATES_HZ } from '@core/export/wavLength'
import { reactive, ref } from 'vue'
import { z } from 'zod'
import { useSetting } from '../../stores/settings'
import { EXPORT_FORMATS } from './formats'

export const MAX_LOOPS = 99
export const MAX_FADE_SECONDS = 60

export const isExportOpen = ref(false)

export const choices = reactive({
  format: useSetting('export.format', z.enum(EXPORT_FORMATS), 'sid'),
  withSymbols: useSetting('export.withSymbols', z.boolean(), true),
  rateHz: useSetting('export.wav.rateHz', z.literal(WAV_RATES_HZ), 44_100),
  bits: useSetting('export.wav.bits', z.literal([16, 24]), 16),
  isStereo: useSetting('export.wav.stereo', z.boolean(), true),
  loops: useSetting('export.wav.loops', z.int().min(1).max(MAX_LOOPS), 1),
  fadeSeconds: useSetting('export.wav.fadeSeconds', z.number().min(0).max(MAX_FADE_SECONDS), DEFAULT_FADE_SECONDS),
  withVoices: useSetting('export.wav.withVoices', z.boolean(), false),
})
