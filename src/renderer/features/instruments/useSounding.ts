import { VOICES_PER_CHIP } from '@core/common/hardware'
import type { TableKind } from '@core/song'
import { defineStore } from 'pinia'
import { computed } from 'vue'
import { decodeFilter } from '../../audio/registers'
import { useEditorStore } from '../../stores/editor'
import { usePlayback } from '../../stores/playback'
import { useAudition } from '../designer/audition/useAudition'
import { useJam } from '../jam/useJam'
import { useInstrument } from './useInstrument'

/** Which instruments are being heard. Most of this is plain numbers, so that views update only when one changes. */
export const useSounding = defineStore('sounding', () => {
  const playback = usePlayback()
  const editor = useEditorStore()
  const instrument = useInstrument()
  const audition = useAudition()
  const jam = useJam()

  const voices = computed(() =>
    playback.heard.tracks.flatMap((track, voice) => {
      const chip = playback.heard.chips.at(Math.floor(voice / VOICES_PER_CHIP))
      const envelope = chip?.envelopes[voice % VOICES_PER_CHIP]
      const isAudible = envelope && (envelope.level > 0 || envelope.phase !== 'release') && !playback.muted[voice]
      return chip && isAudible ? [{ track, chip, envelope, voice }] : []
    }),
  )
  const loudestFirst = computed(() => voices.value.toSorted((a, b) => b.envelope.level - a.envelope.level))
  /** The voice of what is being tried in place of the chosen instrument. Its companions are guests too. */
  const tried = computed(() =>
    loudestFirst.value.find(
      ({ track, voice }) =>
        track.isGuest && (voice === audition.voice || jam.held.some((held) => held.voice === voice)),
    ),
  )
  /** The loudest voice that plays the version of the chosen instrument that is shown. */
  const chosen = computed(() =>
    instrument.isComparing
      ? tried.value
      : loudestFirst.value.find(({ track }) => track.instrument === editor.instrument),
  )

  /** The first voice on which an instrument sounds, or -1. */
  const voiceOf = (index: number): number =>
    voices.value.find(({ track, envelope }) => track.instrument === index && envelope.level > 0)?.voice ?? -1

  function stepOf(kind: TableKind): number | null {
    const table = chosen.value?.track.tables[kind]
    return table?.songTable === null ? table.step : null
  }

  /** Where one of the song's own tables is: on the note that tries it, or else where an effect has started it. */
  function songTableStep(kind: TableKind, index: number): number | null {
    const started = playback.heard.tracks.find(({ tables }) => tables[kind]?.songTable === index)
    return (tried.value?.track ?? started)?.tables[kind]?.step ?? null
  }

  return {
    voiceOf,
    songTableStep,
    envelope: computed(() => chosen.value?.envelope),
    registers: computed(() => chosen.value?.chip.registers),
    cutoff: computed(() => chosen.value && decodeFilter(chosen.value.chip.registers).cutoff),
    waveStep: computed(() => stepOf('wave')),
    pulseStep: computed(() => stepOf('pulse')),
    filterStep: computed(() => stepOf('filter')),
  }
})
