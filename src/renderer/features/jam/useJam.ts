import { type Instrument, isSampleTrack, voiceCount } from '@core/song'
import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import { useEditorStore } from '../../stores/editor'
import { usePlayback } from '../../stores/playback'
import { useSongStore } from '../../stores/song'
import { chooseVoice, type HeldNote } from './voices'

export interface JamOptions {
  /** Without it, a free voice is found. */
  readonly voice?: number
  /** Without it, the chosen instrument. */
  readonly instrument?: number | Instrument
}

/** Plays notes live, spread across the voices from the cursor's onwards. */
export const useJam = defineStore('jam', () => {
  const songs = useSongStore()
  const editor = useEditorStore()
  const playback = usePlayback()
  /** Oldest first. */
  const held = shallowRef<readonly HeldNote[]>([])

  function freeVoice(): number {
    const { track } = editor.cursor
    if (isSampleTrack(songs.song, track) && editor.view === 'patterns') return track
    const count = voiceCount(songs.song)
    return chooseVoice(held.value, playback.muted.slice(0, count), track % count)
  }

  function noteOn(note: number, options: JamOptions = {}): void {
    noteOff(note)
    const voice = options.voice ?? freeVoice()
    held.value = [...held.value.filter((other) => other.voice !== voice), { note, voice }]
    if (isSampleTrack(songs.song, voice)) playback.previewSample(songs.song.samples.at(editor.sample) ?? null, note)
    else playback.noteOn(voice, note, options.instrument ?? editor.instrument)
  }

  /** A sample plays to its end. */
  function noteOff(note: number): void {
    const found = held.value.find((other) => other.note === note)
    if (!found) return
    held.value = held.value.filter((other) => other !== found)
    if (found.voice < voiceCount(songs.song)) playback.noteOff(found.voice)
  }

  return { held, heldNotes: computed(() => new Set(held.value.map(({ note }) => note))), noteOn, noteOff }
})
