import { clamp } from '@core/common/numbers'
import { createQueue } from '@core/common/queue'
import { writeGatebit } from '@core/formats/gatebit'
import type { Draft, LostDraft } from '@host/host'
import { defineStore } from 'pinia'
import { shallowRef, watch } from 'vue'
import { host } from '../../host'
import { useDocument } from '../../stores/document'
import { useMessages } from '../../stores/messages'
import { useSongStore } from '../../stores/song'

/** Counted from the first edit that the draft lacks, so that steady typing cannot put it off. */
const AUTOSAVE_MS = { min: 1000, max: 3000 }
/** A song so large that writing it out takes more of the page's time than this is autosaved less often. */
const AUTOSAVE_TIME_SHARE = 0.05

/** Keeps this window's unsaved work with the host, and offers what other windows have left there. */
export const useRecovery = defineStore('recovery', () => {
  const songs = useSongStore()
  const file = useDocument()
  const messages = useMessages()
  const lost = shallowRef<readonly LostDraft[]>([])
  const inTurn = createQueue()
  let timer: ReturnType<typeof setTimeout> | undefined
  let delayMs = AUTOSAVE_MS.min
  let isFailing = false
  let isGivenUp = false

  function makeDraft(): Draft {
    const startMs = performance.now()
    const text = writeGatebit(songs.song)
    delayMs = clamp((performance.now() - startMs) / AUTOSAVE_TIME_SHARE, AUTOSAVE_MS.min, AUTOSAVE_MS.max)
    return { name: file.name, place: file.place, text }
  }

  async function writeDraft(): Promise<boolean> {
    try {
      await host.keepDraft(songs.isDirty && !isGivenUp ? makeDraft() : null)
      isFailing = false
    } catch (error) {
      const cause = error instanceof Error ? error.message : String(error)
      if (!isFailing) messages.error(`Autosave is not working, so save often. ${cause}`)
      isFailing = true
    }
    return !isFailing
  }

  /** Says whether the draft is now up to date. */
  function autosave(): Promise<boolean> {
    clearTimeout(timer)
    timer = undefined
    return inTurn(writeDraft)
  }

  function onChange(): void {
    if (songs.isDirty) timer ??= setTimeout(autosave, delayMs)
    else void autosave()
  }

  async function start(): Promise<void> {
    watch([() => songs.isDirty && songs.song, () => songs.isDirty && file.place], onChange)
    // A hidden page may be frozen or closed without another chance.
    const hurry = (): void => void (timer !== undefined && autosave())
    document.addEventListener('visibilitychange', hurry)
    addEventListener('beforeunload', hurry)
    lost.value = await host.lostDrafts()
  }

  /** For a window that is closing with the user's consent. */
  async function giveUp(): Promise<void> {
    isGivenUp = true
    await autosave()
  }

  function unlist(id: string): void {
    lost.value = lost.value.filter((draft) => draft.id !== id)
  }

  async function recover({ id }: LostDraft): Promise<void> {
    if (!(await file.openDraft(() => host.readDraft(id)))) return
    unlist(id)
    // The old draft goes only once this window's own holds the work.
    if (await autosave()) await host.discardDraft(id)
  }

  async function discard({ id, name }: LostDraft): Promise<void> {
    const answer = await messages.ask({
      title: `Discard the unsaved work on ${name}?`,
      text: 'It cannot be brought back.',
      choices: [
        { id: 'cancel', label: 'Keep' },
        { id: 'discard', label: 'Discard', danger: true },
      ],
    })
    if (answer !== 'discard') return
    await host.discardDraft(id)
    unlist(id)
  }

  return { lost, start, giveUp, recover, discard, putOff: () => void (lost.value = []) }
})
