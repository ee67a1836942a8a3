import { range } from '@core/common/numbers'
import { type EffectFamily, LIMITS } from '@core/song'
import { computed, type ComputedRef } from 'vue'
import { theme } from './appearance'

// prettier-ignore
const NAMES = [
  'bg', 'surface', 'raised', 'hover', 'border', 'borderStrong', 'text', 'textDim', 'textMuted', 'faint',
  'accent', 'accentSoft', 'onAccent', 'record', 'recordSoft', 'danger', 'warning', 'ok',
  'rowBeat', 'rowBar', 'rowCursor', 'selection', 'playhead', 'playheadSoft', 'note', 'noteOff', 'instrument',
  'onPattern', 'fontUi', 'fontMono',
] as const
const FAMILIES: readonly EffectFamily[] = ['pitch', 'note', 'sound', 'filter', 'mix', 'time']
/** Nine voices and the sample track. */
const TRACK_COLORS = 10

/** The variables of theme.css: `--row-beat` is `rowBeat`, and `--voice-2` is `voices[2]`. */
export type ThemeColors = Readonly<Record<(typeof NAMES)[number], string>> & {
  readonly isDark: boolean
  readonly effects: Readonly<Record<EffectFamily, string>>
  readonly patterns: readonly string[]
  readonly voices: readonly string[]
}

const colors = computed(() => {
  const isDark = theme.value === 'dark'
  const style = getComputedStyle(document.documentElement)
  const read = (name: string): string => style.getPropertyValue(`--${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`)
  return {
    ...Object.fromEntries(NAMES.map((name) => [name, read(name)])),
    isDark,
    effects: Object.fromEntries(FAMILIES.map((family) => [family, read(`effect-${family}`)])),
    patterns: range(LIMITS.patternColors).map((index) => read(`pattern-${index}`)),
    voices: range(TRACK_COLORS).map((index) => read(`voice-${index}`)),
  } as unknown as ThemeColors
})

export const useThemeColors = (): ComputedRef<ThemeColors> => colors
