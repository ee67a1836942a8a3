import { namingFile } from '@core/common/errors'
import { createQueue } from '@core/common/queue'
import { encodeUtf8 } from '@core/common/text'
import { readGatebit, writeGatebit } from '@core/formats/gatebit'
import type { Song } from '@core/song'
import type { Draft, FileFilter, OpenedFile, Place, RecentFile } from '@host/host'
import { withoutExtension } from '@host/names'
import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import { createStarterSong } from '../content'
import { askAboutChangedFile, askAboutUnsavedWork } from '../features/document/questions'
import { songFromFile } from '../features/import/songFromFile'
import { host } from '../host'
import { offerFile } from '../host/drops'
import { useEditorStore } from './editor'
import { useMessages } from './messages'
import { useSongStore } from './song'

const UNTITLED = 'Untitled'
const SAVED_SONGS: FileFilter = { name: 'Gatebit song', extensions: ['gatebit'] }
const OPENED_SONGS: FileFilter = { name: 'Songs', extensions: ['gatebit', 'sng', 'mid', 'midi'] }

/** Which file the song came from and goes to. Whatever fails here becomes a message and leaves the song as it was. */
export const useDocument = defineStore('document', () => {
  const songs = useSongStore()
  const editor = useEditorStore()
  const messages = useMessages()

  /** The file's name with its extension, or what a song that has no file is called. */
  const name = shallowRef(UNTITLED)
  /** Null for a new, demo or imported song, so that Save can never overwrite a .sng or a .mid. */
  const place = shallowRef<Place | null>(null)
  const recent = shallowRef<readonly RecentFile[]>([])
  const runningTasks = shallowRef(0)
  /** What to call files that are made from the song. The host makes it safe. */
  const baseName = computed(() => {
    const fileStem = withoutExtension(name.value)
    return fileStem !== name.value ? fileStem : songs.song.title.trim() || name.value
  })
  const afterOtherOpenings = createQueue()
  const afterOtherSaves = createQueue()

  async function attempt(task: () => Promise<boolean>): Promise<boolean> {
    runningTasks.value++
    try {
      return await task()
    } catch (error) {
      messages.report(error)
      return false
    } finally {
      runningTasks.value--
    }
  }

  /** Asks about unsaved work, if there is any, and says whether the song may now be replaced. */
  async function mayDiscard(): Promise<boolean> {
    if (!(await afterOtherSaves(async () => songs.isDirty))) return true
    const answer = await askAboutUnsavedWork(name.value)
    return answer === 'save' ? (await save()) && mayDiscard() : answer === 'discard'
  }

  /** A song opens in jam mode, so that playing along cannot change it. Unsaved work that is taken up again does not. */
  function adopt(song: Song, songName: string, songPlace: Place | null, dirty = false): true {
    songs.load(song, { dirty })
    editor.isEditing = dirty
    name.value = songName
    place.value = songPlace
    return true
  }

  const opening = (task: () => Promise<boolean>): Promise<boolean> => attempt(() => afterOtherOpenings(task))

  /** Opens a song that has no file of its own. Like the others here, it says whether the song was replaced. */
  const openSong = (song: Song, songName: string): Promise<boolean> =>
    opening(async () => (await mayDiscard()) && adopt(song, songName, null))

  async function newSong(): Promise<boolean> {
    const isOpen = await openSong(createStarterSong(), UNTITLED)
    if (isOpen) editor.isEditing = true
    return isOpen
  }

  const openFile = (read: () => Promise<OpenedFile>): Promise<boolean> =>
    opening(async () => {
      const file = await read()
      if (await offerFile(file)) return false
      const found = await songFromFile(file)
      const placeBefore = place.value
      if (!found || !(await mayDiscard())) return false
      // If the answer was to save, and into this very file, then what was read from it is out of date.
      if (place.value !== placeBefore && place.value?.id === file.place.id) return false
      adopt(found.song, file.name, found.isImported ? null : file.place)
      if (found.notices.length > 0) messages.info([`${file.name} was imported.`, ...found.notices].join('\n'))
      await remember(file.place)
      return true
    })

  async function open(): Promise<boolean> {
    const file = await host.chooseFile([OPENED_SONGS]).catch(messages.report)
    return file ? openFile(async () => file) : false
  }

  const openDraft = (read: () => Promise<Draft>): Promise<boolean> =>
    opening(async () => {
      const draft = await read()
      const song = namingFile(draft.name, () => readGatebit(encodeUtf8(draft.text)))
      return (await mayDiscard()) && adopt(song, draft.name, draft.place, true)
    })

  async function write(target: Place): Promise<boolean> {
    const { song, loadCount } = songs
    const saved = await host.saveSong(target, encodeUtf8(writeGatebit(song)))
    if (saved === 'changed') {
      const answer = await askAboutChangedFile(target.name)
      return answer === 'replace' ? write({ ...target, stamp: null }) : answer === 'saveAs' && writeElsewhere()
    }
    if (songs.loadCount === loadCount) {
      songs.markSaved(song)
      name.value = saved.name
      place.value = saved
    }
    await remember(saved)
    return true
  }

  async function writeElsewhere(): Promise<boolean> {
    const target = await host.chooseSongPlace(`${baseName.value}.gatebit`, SAVED_SONGS)
    return target !== null && write(target)
  }

  const save = (): Promise<boolean> =>
    attempt(() => afterOtherSaves(() => (place.value ? write(place.value) : writeElsewhere())))
  const saveAs = (): Promise<boolean> => attempt(() => afterOtherSaves(writeElsewhere))

  async function refreshRecent(): Promise<void> {
    recent.value = await host.recentFiles()
  }

  /** The list is a convenience, and its failure must not pass for a failure to open or save. */
  async function remember({ id }: Place): Promise<void> {
    await Promise.allSettled([host.addRecent(id).then(refreshRecent)])
  }

  return {
    name,
    baseName,
    place,
    recent,
    isBusy: computed(() => runningTasks.value > 0),
    mayDiscard,
    newSong,
    open,
    openSong,
    openFile,
    openDraft,
    openRecent: (id: string) => openFile(() => host.openRecent(id)),
    refreshRecent,
    clearRecent: () => host.clearRecent().then(refreshRecent),
    save,
    saveAs,
  }
})
