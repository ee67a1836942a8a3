import { Register, VOICES_PER_CHIP } from '@core/common/hardware'
import { range } from '@core/common/numbers'
import { computed, type ComputedRef } from 'vue'
import { CHIP_REGISTERS, type HeardChip } from '../../audio/heard'
import { useAudioSettings } from '../../audio/settings'
import { usePlayback } from '../../stores/playback'
import { useSongStore } from '../../stores/song'
import type { ChipContext } from './words'

const AT_REST: Pick<HeardChip, 'registers' | 'envelopes'> = {
  registers: new Uint8Array(CHIP_REGISTERS),
  envelopes: range(VOICES_PER_CHIP).map(() => ({ level: 0, phase: 'release' })),
}

/** The chips of the machine code that plays, or else the song's. The engine says nothing while it is silent. */
export function useShownChips(): ComputedRef<ChipContext[]> {
  const [playback, songs, settings] = [usePlayback(), useSongStore(), useAudioSettings()]

  function songChips(): HeardChip[] {
    return songs.song.chips.map(({ model, address }, index) => {
      const { registers, envelopes } = playback.heard.chips.at(index) ?? AT_REST
      const withPaddles = registers.slice()
      withPaddles.set([playback.paddles.x, playback.paddles.y], Register.paddleX)
      return { model, address, registers: withPaddles, envelopes }
    })
  }

  return computed(() => {
    const { source, isPlaying, chips, clock } = playback.heard
    const isBinary = source !== 'song' && isPlaying
    return (isBinary ? chips : songChips()).map((chip, index) => ({
      chip,
      firstVoice: index * VOICES_PER_CHIP,
      clock: isBinary ? clock : songs.song.clock,
      a4Hz: isBinary && source === 'tune' ? 440 : songs.song.tuning.a4Hz,
      filterBrightness: settings.filterBrightness.value,
    }))
  })
}
