import type { CurveKind } from '@core/edit/tableCurves'
import { cutoffHz } from '@core/sid'
import { LIMITS } from '@core/song'
import { useAudioSettings } from '../../../audio/settings'
import { useAudition } from '../audition/useAudition'
import { shortHz } from '../words'

/** Gives a pulse width in per cent, or a cutoff in Hz on the chip that the instrument is tried on. */
export function useCurveWords(): (kind: CurveKind, value: number) => string {
  const audition = useAudition()
  const { filterBrightness } = useAudioSettings()
  return (kind, value) =>
    kind === 'pulse'
      ? `${Math.round((100 * value) / (LIMITS.pulseWidth + 1))}%`
      : shortHz(cutoffHz(audition.chip.model, value, filterBrightness.value))
}
