// Keys as text, such as "Mod+Shift+S": reading them from events and writing them for people.

export type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'> & {
  getModifierState?: (name: string) => boolean
}

const MODIFIERS = ['Mod', 'Ctrl', 'Alt', 'Shift'] as const
const NOT_KEYS = new Set(['Control', 'Meta', 'Alt', 'AltGraph', 'Shift', 'Dead', 'Unidentified', 'Process'])
const NUMPAD_OPERATOR = /^Numpad(Add|Subtract|Multiply|Divide)$/

export const isMac = (): boolean => typeof navigator !== 'undefined' && /^(Mac|iP)/.test(navigator.platform)

export function splitKey(key: string): { modifiers: string[]; name: string } {
  const cut = key.slice(0, -1).lastIndexOf('+') + 1
  return { modifiers: key.slice(0, cut).split('+').filter(Boolean), name: key.slice(cut) }
}

/** One spelling for each key, so that keys compare as strings. */
export function normalKey(key: string): string {
  const { modifiers, name } = splitKey(key)
  const spelt = name === ' ' ? 'Space' : /^[a-z]$/.test(name) ? name.toUpperCase() : name
  return [...MODIFIERS.filter((modifier) => modifiers.includes(modifier)), spelt].join('+')
}

/** The keys that a press could mean, the most exact first. */
export function keysOfPress(press: KeyPress, mac = isMac()): string[] {
  // Windows reports AltGr as Ctrl and Alt, though it only picks a character.
  const altGraph = !mac && (press.getModifierState?.('AltGraph') ?? false)
  const mod = mac ? press.metaKey : press.ctrlKey && !altGraph
  const alt = press.altKey && !altGraph
  if (!mac && press.metaKey) return []
  const held = `${mod ? 'Mod+' : ''}${mac && press.ctrlKey ? 'Ctrl+' : ''}${alt ? 'Alt+' : ''}`
  const shifted = held + (press.shiftKey ? 'Shift+' : '')
  const keys: string[] = []
  if (NUMPAD_OPERATOR.test(press.code)) keys.push(shifted + press.code)
  // Cyrillic and Greek layouts, and Alt on a Mac, give no Latin letter: the key's place stands in for it.
  const place = /^(?:Key|Digit)(.)$/.exec(press.code)?.[1]
  const isForeign = press.key === 'Dead' || (press.key.length === 1 && press.key > '~')
  if (place && isForeign && (held || /\p{L}/u.test(press.key) !== /\d/.test(place))) keys.push(shifted + place)
  if (NOT_KEYS.has(press.key)) return keys
  // Which symbols need Shift depends on the layout, so it is not part of their name.
  const isSymbol = press.key.length === 1 && !/[\p{L} ]/u.test(press.key)
  if (isSymbol) keys.push(held + press.key)
  keys.push(normalKey(shifted + press.key))
  if (place && /\d/.test(place) && (held || press.shiftKey)) keys.push(shifted + place)
  return [...new Set(keys)]
}

const SHOWN_NAMES: Record<string, string> = {
  ArrowUp: '↑',
  ArrowDown: '↓',
  ArrowLeft: '←',
  ArrowRight: '→',
  Escape: 'Esc',
  PageUp: 'Page Up',
  PageDown: 'Page Down',
  CapsLock: 'Caps Lock',
  ScrollLock: 'Scroll Lock',
  NumpadAdd: 'Num +',
  NumpadSubtract: 'Num -',
  NumpadMultiply: 'Num *',
  NumpadDivide: 'Num /',
}
const MAC_MODIFIERS: Record<string, string> = { Mod: '⌘', Ctrl: '⌃', Alt: '⌥', Shift: '⇧' }

export function formatKey(key: string, mac = isMac()): string {
  const { modifiers, name } = splitKey(key)
  const shown = SHOWN_NAMES[name] ?? name
  if (mac) return modifiers.map((modifier) => MAC_MODIFIERS[modifier]).join('') + shown
  return [...modifiers.map((modifier) => (modifier === 'Mod' ? 'Ctrl' : modifier)), shown].join('+')
}
