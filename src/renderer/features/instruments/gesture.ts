import { focusScope } from '../../commands/focus'

// Whatever changes between one press of the pointer or a key and the next is one gesture, and so one undo step.
let gesture = 0

export function countGestures(): void {
  addEventListener('pointerdown', () => gesture++, { capture: true })
  addEventListener('keydown', (event) => event.repeat || gesture++, { capture: true })
}

/** A merge key for the song store. Typed text goes on merging until `endMerge`. */
export const gestureKey = (what: string, isTyping = false): string => (isTyping ? what : `${what} ${gesture}`)

/**
 * Leaves the text field that has the focus, unless it is what was pressed. What was typed then goes to the instrument
 * and step that it was meant for, before the press chooses others, and the letter keys play notes again.
 */
export function leaveField({ target }: PointerEvent): void {
  const field = document.activeElement
  if (!(field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement)) return
  if (!(field.closest('.ui-number') ?? field).contains(target as Node)) field.blur()
}

/** After Enter in a name or a number, the letter keys play notes again. */
export function leaveFieldOnEnter({ target }: KeyboardEvent): void {
  if (!(target instanceof HTMLInputElement) || target.closest('[data-step]')) return
  target.blur()
  void focusScope('grid')
}
