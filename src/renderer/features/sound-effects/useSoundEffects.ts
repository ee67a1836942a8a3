import { clamp } from '@core/common/numbers'
import { addSoundEffect, changeSoundEffect, moveSoundEffect, removeSoundEffect } from '@core/edit/soundEffects'
import { type SoundEffect, voiceCount } from '@core/song'
import { defineStore } from 'pinia'
import { computed, ref, watch } from 'vue'
import { useEditorStore } from '../../stores/editor'
import { usePlayback } from '../../stores/playback'
import { useSongStore } from '../../stores/song'
import { gestureKey } from '../instruments/gesture'
import { newSoundEffect } from './figures'

export const VIEW_ID = 'soundEffects'

/** The chosen sound effect, the voice that it is tried on, and its edits. */
export const useSoundEffects = defineStore('soundEffects', () => {
  const [songs, editor, playback] = [useSongStore(), useEditorStore(), usePlayback()]
  const chosen = ref(0)
  const voice = ref(0)
  const timesFired = ref(0)
  const effect = computed(() => songs.song.soundEffects.at(chosen.value))

  watch(
    () => songs.song,
    (song, before) => {
      // An undo shows the effect that it changed.
      const changed = song.soundEffects.filter((item) => !before.soundEffects.includes(item))
      if (changed.length === 1) chosen.value = song.soundEffects.indexOf(changed[0])
      chosen.value = clamp(chosen.value, 0, Math.max(0, song.soundEffects.length - 1))
      voice.value = Math.min(voice.value, voiceCount(song) - 1)
    },
    { flush: 'sync' },
  )

  function add(): void {
    if (songs.edit('Add a sound effect', (song) => addSoundEffect(song, newSoundEffect(song, editor.instrument))))
      editor.view = VIEW_ID
  }

  function change(changes: Partial<SoundEffect>): void {
    const mergeKey = gestureKey(`sound effect ${chosen.value} ${Object.keys(changes).join()}`, 'name' in changes)
    songs.edit('Change the sound effect', (song) => changeSoundEffect(song, chosen.value, changes), { mergeKey })
  }

  function move(to: number): void {
    if (songs.edit('Move the sound effect', (song) => moveSoundEffect(song, chosen.value, to))) chosen.value = to
  }

  const remove = (): void => void songs.edit('Delete the sound effect', (song) => removeSoundEffect(song, chosen.value))

  function fire(): void {
    timesFired.value++
    playback.playSoundEffect(chosen.value, voice.value)
  }

  return { chosen, voice, timesFired, effect, add, change, move, remove, fire }
})
