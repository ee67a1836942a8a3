// Blocks on the system clipboard. The platform's own paste key needs no permission, so it is used where it can be.
import { InputError } from '@core/common/errors'
import { clearRegion } from '@core/edit/block'
import { copyRegion, parseClip, pasteClip } from '@core/edit/clipboard'
import { laneOf, type Region, regionTracks, trackOfLane } from '@core/edit/selection'
import { ClipboardPaste, Copy, Scissors } from '@lucide/vue'
import type { Command } from '../../commands/command'
import { scopeOfTarget } from '../../commands/focus'
import { formatKey, keysOfPress } from '../../commands/keys'
import { useCommands } from '../../stores/commands'
import { useMessages } from '../../stores/messages'
import { useSongStore } from '../../stores/song'
import { canEditGrid, editRegion, gridEdit, isGridShown, selectionOrHabit } from './gridCommand'
import { useGrid } from './useGrid'

const NATIVE_PASTE_KEYS = ['Mod+V', 'Mod+Shift+V', 'Shift+Insert']
/** Where the platform answers a paste key with no event, the command runs after this long. */
const PASTE_EVENT_WAIT_MS = 150

/** Stands in for the clipboard where the window may not read it. */
let lastCopied: string | undefined
let awaitedPaste: { id: string; timer: ReturnType<typeof setTimeout> } | undefined

const textOf = (region: Region): string => (lastCopied = copyRegion(useSongStore().song, region))

async function copy(region: Region): Promise<void> {
  try {
    await navigator.clipboard.writeText(textOf(region))
  } catch {
    if (!document.execCommand('copy'))
      useMessages().info('The system clipboard is closed to Gatebit, so the copy stays in this window.')
  }
}

async function cut(): Promise<void> {
  const region = selectionOrHabit()
  const copied = copy(region)
  editRegion('Cut', region, clearRegion)
  await copied
}

function copyEffects(): Promise<void> {
  const region = selectionOrHabit()
  const lane = laneOf(trackOfLane(region.firstLane), 'effect')
  return copy({ ...region, firstLane: lane, lastLane: lane })
}

function pasteText(text: string, mix: boolean): void {
  const grid = useGrid()
  const selected = grid.region
  const at = selected ? { ...grid.address, track: regionTracks(selected)[0], row: selected.firstRow } : grid.address
  let pasted: Region | undefined
  useSongStore().edit(mix ? 'Mix-paste' : 'Paste', (song) => {
    const result = pasteClip(song, at, parseClip(text), mix)
    pasted = result.region
    return result.song
  })
  if (pasted && pasted.lastRow > pasted.firstRow) grid.select(pasted)
}

async function paste(mix: boolean): Promise<void> {
  const text = await navigator.clipboard.readText().catch(() => lastCopied)
  if (text === undefined)
    throw new InputError(`Gatebit may not read the clipboard from here. Paste with ${formatKey('Mod+V')}.`)
  pasteText(text, mix)
}

/** Keeps a paste key from the command table, so that the platform sends its event. */
export function awaitPasteEvent(event: KeyboardEvent): void {
  const commands = useCommands()
  const key = keysOfPress(event).find((pressed) => NATIVE_PASTE_KEYS.includes(pressed))
  const id = key && ['grid.paste', 'grid.mixPaste'].find((command) => commands.keysOf(command).includes(key))
  if (!id) return
  event.stopPropagation()
  clearTimeout(awaitedPaste?.timer)
  const giveUp = (): void => {
    awaitedPaste = undefined
    void commands.run(id)
  }
  awaitedPaste = { id, timer: setTimeout(giveUp, PASTE_EVENT_WAIT_MS) }
}

export function listenForClipboardEvents(): void {
  const onGrid = (type: 'copy' | 'cut' | 'paste', handle: (data: DataTransfer) => void): void =>
    document.addEventListener(type, (event) => {
      if (scopeOfTarget(document.activeElement) !== 'grid' || !event.clipboardData) return
      event.preventDefault()
      handle(event.clipboardData)
    })
  onGrid('copy', (data) => data.setData('text/plain', textOf(selectionOrHabit())))
  onGrid('cut', (data) => {
    data.setData('text/plain', textOf(selectionOrHabit()))
    if (canEditGrid()) editRegion('Cut', selectionOrHabit(), clearRegion)
  })
  onGrid('paste', (data) => {
    const mix = awaitedPaste?.id === 'grid.mixPaste'
    clearTimeout(awaitedPaste?.timer)
    awaitedPaste = undefined
    if (canEditGrid()) pasteText(data.getData('text/plain'), mix)
  })
}

const clipboardCommand = (command: Command): Command => gridEdit('clipboard', { menu: 'edit', ...command })

export const clipboardCommands: Command[] = [
  { id: 'grid.cut', title: 'Cut', icon: Scissors, keys: ['Mod+X'], goatTrackerKeys: ['Shift+X', 'Mod+X'], run: cut },
  {
    id: 'grid.copy',
    title: 'Copy',
    icon: Copy,
    keys: ['Mod+C'],
    goatTrackerKeys: ['Shift+C', 'Mod+C'],
    enabled: isGridShown,
    run: () => copy(selectionOrHabit()),
  },
  {
    id: 'grid.copyEffects',
    title: 'Copy effects',
    goatTrackerKeys: ['Shift+E'],
    enabled: isGridShown,
    run: copyEffects,
  },
  {
    id: 'grid.paste',
    title: 'Paste',
    icon: ClipboardPaste,
    keys: ['Mod+V'],
    goatTrackerKeys: ['Shift+V', 'Shift+R', 'Mod+V'],
    run: () => paste(false),
  },
  { id: 'grid.mixPaste', title: 'Mix-paste', keys: ['Mod+Shift+V'], run: () => paste(true) },
].map(clipboardCommand)
