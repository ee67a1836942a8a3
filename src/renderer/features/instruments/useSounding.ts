import { VOICES_PER_CHIP } from '@core/common/hardware'
import type { TableKind } from '@core/song'
import { defineStore } from 'pinia'
import { computed } from 'vue'
import { decodeFilter } from '../../audio/registers'
import { useEditorStore } from '../../stores/editor'
import { usePlayback } from '../../stores/playback'

/** Which instruments are being heard. Most of this is plain numbers, so that views update only when one changes. */
export const useSounding = defineStore('sounding', () => {
  const playback = usePlayback()
  const editor = useEditorStore()

  const voices = computed(() =>
    playback.heard.tracks.flatMap((track, voice) => {
      const chip = playback.heard.chips.at(Math.floor(voice / VOICES_PER_CHIP))
      const envelope = chip?.envelopes[voice % VOICES_PER_CHIP]
      const isAudible = envelope && (envelope.level > 0 || envelope.phase !== 'release') && !playback.muted[voice]
      return chip && isAudible && track.instrument !== null ? [{ track, chip, envelope, voice }] : []
    }),
  )
  /** The loudest voice that plays the chosen instrument. */
  const chosen = computed(() =>
    voices.value
      .filter(({ track }) => track.instrument === editor.instrument)
      .sort((a, b) => b.envelope.level - a.envelope.level)
      .at(0),
  )

  /** The first voice on which an instrument sounds, or -1. */
  const voiceOf = (instrument: number): number =>
    voices.value.find(({ track, envelope }) => track.instrument === instrument && envelope.level > 0)?.voice ?? -1
  const stepOf = (kind: TableKind): number | null => chosen.value?.track[`${kind}Step`] ?? null

  return {
    voiceOf,
    envelope: computed(() => chosen.value?.envelope),
    registers: computed(() => chosen.value?.chip.registers),
    cutoff: computed(() => chosen.value && decodeFilter(chosen.value.chip.registers).cutoff),
    waveStep: computed(() => stepOf('wave')),
    pulseStep: computed(() => stepOf('pulse')),
    filterStep: computed(() => stepOf('filter')),
  }
})
