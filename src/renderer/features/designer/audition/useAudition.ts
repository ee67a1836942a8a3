import { VOICES_PER_CHIP } from '@core/common/hardware'
import type { VoiceNote } from '@core/export/notePreview'
import { type Instrument, voiceCount } from '@core/song'
import { defineStore } from 'pinia'
import { computed, nextTick, ref, shallowRef, watch } from 'vue'
import { useEditorStore } from '../../../stores/editor'
import { usePlayback } from '../../../stores/playback'
import { useSongStore } from '../../../stores/song'
import { useInstrument } from '../../instruments/useInstrument'
import { useJam } from '../../jam/useJam'
import { companionsOf, suitableVoice } from './companions'

export type Latch = 'off' | 'hold' | 'repeat'

const REPEAT_MS = 700
const TAP_MS = 450

/** Trying an instrument: on which note and voice, and whether that note is latched. */
export const useAudition = defineStore('audition', () => {
  const [songs, editor, playback, jam, chosen] = [
    useSongStore(),
    useEditorStore(),
    usePlayback(),
    useJam(),
    useInstrument(),
  ]
  const note = ref(48)
  const latch = ref<Latch>('off')
  /** Null follows the grid's cursor. */
  const wantedVoice = ref<number | null>(null)
  /** Heard in place of the chosen instrument, while the library or a song table is being tried. */
  const guest = shallowRef<Instrument | null>(null)
  const instrument = computed(() => guest.value ?? chosen.shown)
  const forEngine = computed(() => (instrument.value === chosen.edited ? editor.instrument : instrument.value))

  const voice = computed(() => {
    const count = voiceCount(songs.song)
    if (wantedVoice.value !== null) return wantedVoice.value % count
    const cursor = editor.cursor.track % count
    const inChip = cursor % VOICES_PER_CHIP
    return cursor - inChip + suitableVoice(instrument.value, inChip)
  })
  const chipIndex = computed(() => Math.floor(voice.value / VOICES_PER_CHIP))
  const played = computed<VoiceNote>(() => ({
    instrument: instrument.value,
    note: note.value,
    voice: voice.value % VOICES_PER_CHIP,
  }))
  const companions = computed(() => companionsOf(played.value))

  let down: { note: number; companionVoices: number[] } | undefined
  let timer: ReturnType<typeof setTimeout> | undefined

  function release(): void {
    clearTimeout(timer)
    const was = down
    down = undefined
    if (was) jam.noteOff(was.note)
    for (const other of was?.companionVoices ?? []) playback.noteOff(other)
  }

  /** While the song plays, its own voices are the companions. */
  function strike(): void {
    release()
    const others = (playback.isPlaying ? [] : companions.value).map((other) => ({
      ...other,
      voice: chipIndex.value * VOICES_PER_CHIP + other.voice,
    }))
    for (const other of others) playback.noteOn(other.voice, other.note, other.instrument)
    jam.noteOn(note.value, { voice: voice.value, instrument: forEngine.value })
    down = { note: note.value, companionVoices: others.map((other) => other.voice) }
    if (latch.value === 'repeat') releaseAfter(TAP_MS)
  }

  function releaseAfter(ms: number): void {
    timer = setTimeout(() => {
      release()
      if (latch.value === 'repeat') timer = setTimeout(strike, REPEAT_MS - ms)
    }, ms)
  }

  function press(key: number): void {
    note.value = key
    strike()
  }

  function tap(key = note.value): void {
    press(key)
    if (latch.value === 'off') releaseAfter(TAP_MS)
  }

  /** Lets a ready-made shape be heard, if nothing else would play it. */
  async function demonstrate(): Promise<void> {
    await nextTick()
    if (latch.value === 'off' && !playback.isPlaying && jam.held.every((held) => held.note === down?.note)) tap()
  }

  watch(latch, (now) => (now === 'off' ? release() : strike()), { flush: 'sync' })
  watch(
    [voice, () => companions.value.map((other) => other.instrument.name).join()],
    () => latch.value === 'hold' && strike(),
  )
  watch(forEngine, (now) => jam.held.forEach((held) => playback.setHeldInstrument(held.voice, now)))
  watch(
    () => songs.loadCount,
    () => (latch.value = 'off'),
  )
  watch(
    () => playback.isPlaying,
    (isPlaying) => isPlaying && (latch.value = 'off'),
  )
  playback.$onAction(({ name }) => {
    if (name === 'stop' || name === 'panic') latch.value = 'off'
  })
  // Notes from the computer's keys and from MIDI are tried with the same instrument, and the pictures follow them.
  watch(
    () => jam.held,
    (now, before) => {
      if (down && latch.value === 'hold' && !jam.heldNotes.has(down.note)) latch.value = 'off'
      const fresh = now.filter((held) => !before.includes(held) && held.note !== down?.note)
      if (typeof forEngine.value !== 'number')
        for (const held of fresh) playback.setHeldInstrument(held.voice, forEngine.value)
      if (fresh.length > 0 && latch.value !== 'hold' && editor.view === 'instrument') note.value = fresh[0].note
    },
  )

  return {
    note,
    latch,
    wantedVoice,
    guest,
    voice,
    chipIndex,
    chip: computed(() => songs.song.chips[chipIndex.value]),
    played,
    companions,
    press,
    letGo: () => void (latch.value === 'off' && release()),
    tap,
    demonstrate,
  }
})
