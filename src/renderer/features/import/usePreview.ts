import type { Song } from '@core/song'
import { type Ref, ref, watch } from 'vue'
import { useAudioSettings } from '../../audio/settings'
import { usePlayback } from '../../stores/playback'
import { PreviewPlayer } from './previewPlayer'

/** While the result is true the song plays, and it starts again whenever it changes. */
export function usePreview(song: () => Song | undefined): Ref<boolean> {
  const isPreviewing = ref(false)
  const { volume, chipSettings } = useAudioSettings()
  const playback = usePlayback()
  watch(
    () => isPreviewing.value && song(),
    (wanted, _before, onCleanup) => {
      if (!wanted) return
      playback.stop()
      const player = new PreviewPlayer(wanted, { ...chipSettings.value, gain: volume.value ** 2 })
      onCleanup(() => player.stop())
    },
  )
  return isPreviewing
}
