// Runs the command that a key stands for, unless the focused element has a better claim to the key.
import { useCommands } from '../stores/commands'
import { type Command, isEnabled, scopeOf } from './command'
import { focusScope, isPopupTarget, isTextTarget, scopeOfTarget } from './focus'
import { keysOfPress, splitKey } from './keys'

const TEXT_EDITING_NAMES = /^([ACVXYZ]|Arrow.*|Backspace|Delete|Insert|Home|End|Enter)$/
const PRESSABLE = 'button, a[href], summary, [role=button], [role=switch], [role=radio], [role=tab]'

const isFunctionKey = (key: string): boolean => /^F\d+$/.test(splitKey(key).name)

function isFreeWhileTyping(key: string): boolean {
  const { modifiers, name } = splitKey(key)
  return isFunctionKey(key) || (modifiers.includes('Mod') && !TEXT_EDITING_NAMES.test(name))
}

function isClaimed(key: string, target: EventTarget | null): boolean {
  if (!(target instanceof Element)) return false
  // A number with nothing typed into it has no undo of its own, and no use for a space.
  if (target.matches('[data-committed]') && /^(Mod\+(Shift\+)?[YZ]|Space)$/.test(key)) return false
  if (isTextTarget(target) || isPopupTarget(target)) return !isFreeWhileTyping(key)
  return (key === 'Space' || key === 'Enter') && target.matches(PRESSABLE)
}

/** Holding these down would only flicker. */
const ignoresRepeats = (command: Command, key: string): boolean =>
  command.checked !== undefined || command.menu === 'file' || command.menu === 'help' || key === 'Space'

function onKeyDown(event: KeyboardEvent): void {
  if (event.defaultPrevented || event.isComposing) return
  const { target } = event
  const commands = useCommands()
  const isTyping = isTextTarget(target)
  const isInPopup = isPopupTarget(target)
  if (event.key === 'Escape' && !isInPopup && target instanceof HTMLInputElement) {
    target.blur()
    return void focusScope('grid')
  }
  const scopes = isTyping || isInPopup ? ['global'] : [scopeOfTarget(target), 'global']
  for (const key of keysOfPress(event).filter((key) => !isClaimed(key, target))) {
    const bound = commands.all.filter(({ id }) => commands.keysOf(id).includes(key))
    const inReach = scopes.flatMap((scope) => bound.filter((command) => scopeOf(command) === scope))
    if (inReach.length === 0) continue
    // Even when nothing runs, a browser must not reload or save the page.
    event.preventDefault()
    const command = inReach.find((found) => isEnabled(found) && (!isInPopup || found.menu === 'play'))
    if (command && !(event.repeat && ignoresRepeats(command, key))) void commands.run(command.id)
    return
  }
}

export const listenForCommandKeys = (): void => addEventListener('keydown', onKeyDown)
