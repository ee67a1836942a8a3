// Where the page's keys meet Electron's menu bar.
import { TEXT_KEYS, type TextAction } from '@host/menu'

/**
 * Offers the focused element the key of an Edit menu item, and says whether the page took it. Monaco and number fields
 * have their own undo and selection, of which Chromium's editing commands know nothing.
 */
export function offerTextKey(action: TextAction, isMac: boolean): boolean {
  const letter = TEXT_KEYS[action].slice(-1)
  const press = new KeyboardEvent('keydown', {
    key: letter.toLowerCase(),
    code: `Key${letter}`,
    // Monaco reads this one.
    keyCode: letter.charCodeAt(0),
    ctrlKey: !isMac,
    metaKey: isMac,
    shiftKey: TEXT_KEYS[action].includes('Shift'),
    bubbles: true,
    cancelable: true,
  })
  document.activeElement?.dispatchEvent(press)
  return press.defaultPrevented
}

/**
 * On Windows and Linux, releasing Alt gives the keyboard to the menu bar unless Electron saw another key meanwhile. It
 * sees neither the mouse nor a key that the page took, so after an Alt-drag the notes would go to the menu.
 */
export function keepUsedAltFromMenu(): void {
  let wasAltUsed = false
  const first = { capture: true, passive: true }
  // A held Alt repeats.
  addEventListener('keydown', ({ key, repeat }) => (wasAltUsed = key !== 'Alt' || (repeat && wasAltUsed)), first)
  addEventListener('pointermove', ({ buttons }) => (wasAltUsed ||= buttons !== 0), first)
  for (const type of ['pointerdown', 'pointerup', 'wheel']) addEventListener(type, () => (wasAltUsed = true), first)
  addEventListener('keyup', (event) => event.key === 'Alt' && wasAltUsed && event.preventDefault(), { capture: true })
}
