import { nextTick } from 'vue'
import type { KeyScope } from './command'

const TEXT_FIELDS =
  'input:not([type=checkbox], [type=radio], [type=range], [type=button]), textarea, [contenteditable=true], .monaco-editor'
const POPUPS = '[role=dialog], [role=alertdialog], [role=menu], [data-reka-popper-content-wrapper]'

const isWithin = (target: EventTarget | null, selector: string): boolean =>
  target instanceof Element && target.closest(selector) !== null

/** Whether keys that go to `target` are text. */
export const isTextTarget = (target: EventTarget | null): boolean => isWithin(target, TEXT_FIELDS)

/** Whether `target` is in a dialog, a menu or an open list, which keep their keys to themselves. */
export const isPopupTarget = (target: EventTarget | null): boolean => isWithin(target, POPUPS)

export const isFocusLost = (): boolean => document.activeElement === document.body

export function scopeOfTarget(target: EventTarget | null): string {
  return (target instanceof Element && target.closest('[data-key-scope]')?.getAttribute('data-key-scope')) || 'global'
}

/** Gives the keyboard to a part of the window, once it is drawn. */
export async function focusScope(scope: Exclude<KeyScope, 'global'>): Promise<void> {
  await nextTick()
  const root = document.querySelector<HTMLElement>(`[data-key-scope=${scope}]`)
  const target = root?.matches('[tabindex]') ? root : root?.querySelector<HTMLElement>('[tabindex="0"]:not(button)')
  target?.focus({ preventScroll: true })
}
