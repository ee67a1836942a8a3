import type { Song } from '@core/song'
import { defineStore } from 'pinia'
import { ref, watch } from 'vue'
import { z } from 'zod'
import type { DemoSong } from '../../content'
import { useDocument } from '../../stores/document'
import { useEditorStore } from '../../stores/editor'
import { usePlayback } from '../../stores/playback'
import { useSetting } from '../../stores/settings'
import { useSongStore } from '../../stores/song'

/** The welcome stays while the user listens to demos, and goes with their first edit or any song of their own. */
export const useWelcome = defineStore('welcome', () => {
  const songs = useSongStore()
  const wasSeen = useSetting('welcome.seen', z.boolean(), false)
  const isShown = ref(!wasSeen.value)
  let chosenDemo: Song | undefined

  function close(): void {
    isShown.value = false
    if (!wasSeen.value) wasSeen.value = true
  }

  /** It stands under the grid only: the other views need the height. */
  function show(): void {
    isShown.value = true
    useEditorStore().view = 'patterns'
  }

  async function playDemo(demo: DemoSong): Promise<void> {
    chosenDemo = await demo.load()
    if (await useDocument().openSong(chosenDemo, demo.title)) usePlayback().playSong()
  }

  watch(
    () => songs.song,
    (song) => {
      const isOpeningDemo = songs.loadCount === 1 && !songs.isDirty
      if (isShown.value && song !== chosenDemo && !isOpeningDemo) close()
    },
  )

  return { isShown, show, close, playDemo }
})
