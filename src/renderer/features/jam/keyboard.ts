// The computer keyboard as an instrument, wherever the focus is not in a text field or a popup.
import { isPopupTarget, isTextTarget, scopeOfTarget } from '../../commands/focus'
import { keysOfPress } from '../../commands/keys'
import { useCommands } from '../../stores/commands'
import { useEditorStore } from '../../stores/editor'
import { noteOfKey } from './noteKeys'
import { useJam } from './useJam'

export interface NotePlayer {
  noteOn(note: number): void
  noteOff(note: number): void
}

/** By `event.code`. The octave or the focus may change while a key is down, so each remembers how to end its note. */
const releases = new Map<string, () => void>()

function release(code: string): void {
  releases.get(code)?.()
  releases.delete(code)
}

const releaseAll = (): void => [...releases.keys()].forEach(release)

/** If the key is a note, takes the event and holds the note until the key comes up. */
export function playKey(event: KeyboardEvent, player: NotePlayer): void {
  const note = noteOfKey(event, useEditorStore().octave)
  if (note === undefined) return
  event.preventDefault()
  if (event.repeat) return
  release(event.code)
  releases.set(event.code, () => player.noteOff(note))
  player.noteOn(note)
}

/** Outside the grid, a panel's own shortcuts come before notes. */
function isPanelShortcut(event: KeyboardEvent): boolean {
  const scope = scopeOfTarget(event.target)
  if (scope === 'global' || scope === 'grid') return false
  const commands = useCommands()
  const pressed = keysOfPress(event)
  return commands.all.some(
    ({ id, scope: own }) => own === scope && commands.keysOf(id).some((key) => pressed.includes(key)),
  )
}

export function listenForNoteKeys(): void {
  // On the document: after the focused element has had its turn, and before the commands on the window.
  document.addEventListener('keydown', (event) => {
    if (event.defaultPrevented || isTextTarget(event.target) || isPopupTarget(event.target)) return
    if (!isPanelShortcut(event)) playKey(event, useJam())
  })
  // A Mac reports no key coming up while Command is down.
  addEventListener('keyup', (event) => (event.key === 'Meta' ? releaseAll() : release(event.code)), { capture: true })
  addEventListener('blur', releaseAll)
}
