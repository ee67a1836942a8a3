import { describe, expect, it } from 'vitest'
import type { Command } from '@renderer/commands/command'
import { buildKeymap, rivalsFor } from '@renderer/commands/keymap'
import { formatKey, keysOfPress } from '@renderer/commands/keys'

const press = (key: string, code: string, held = '') => ({
  key,
  code,
  ctrlKey: held.includes('ctrl'),
  metaKey: held.includes('meta'),
  altKey: held.includes('alt'),
  shiftKey: held.includes('shift'),
  getModifierState: (name: string) => name === 'AltGraph' && held.includes('graph'),
})

describe('a key press', () => {
  it.each([
    ['QWERTZ, by character', press('z', 'KeyY', 'ctrl'), 'Mod+Z'],
    ['with Shift', press('Z', 'KeyZ', 'ctrl shift'), 'Mod+Shift+Z'],
    ['a symbol that needs Shift', press('+', 'Equal', 'ctrl shift'), 'Mod++'],
    ['a symbol behind AltGr', press('[', 'Digit8', 'ctrl alt graph'), '['],
    ['Cyrillic, by place', press('ы', 'KeyS', 'ctrl'), 'Mod+S'],
    ['the space bar', press(' ', 'Space', 'shift'), 'Shift+Space'],
    ['the keypad', press('*', 'NumpadMultiply'), 'NumpadMultiply'],
    ['a modifier alone', press('Shift', 'ShiftLeft', 'shift'), undefined],
  ])('is read on %s', (_, event, key) => {
    expect(keysOfPress(event, false)[0]).toBe(key)
  })

  it('finds AZERTY’s digits without Shift', () => {
    expect(keysOfPress(press('&', 'Digit1', 'ctrl'), false)).toContain('Mod+1')
  })

  it('follows the Mac', () => {
    expect(keysOfPress(press('s', 'KeyS', 'meta'), true)).toEqual(['Mod+S'])
    expect(keysOfPress(press('Dead', 'KeyN', 'meta alt'), true)).toEqual(['Mod+Alt+N'])
    expect([formatKey('Mod+Shift+ArrowUp', true), formatKey('Mod++', false)]).toEqual(['⌘⇧↑', 'Ctrl++'])
  })
})

describe('the keymap', () => {
  const command = (id: string, details: Partial<Command>) => ({ id, title: id, run() {}, ...details })
  const commands = [
    command('play', { keys: ['F5'], goatTrackerKeys: ['F1'] }),
    command('help', { keys: ['F1', 'Shift+Mod+h'] }),
    command('copyCells', { keys: ['Mod+C'], scope: 'grid' }),
    command('copyEntries', { keys: ['Mod+C'], scope: 'arrangement' }),
  ]

  it('lets a preset take keys from other commands', () => {
    const keymap = buildKeymap(commands, 'goattracker')
    expect([keymap.get('play'), keymap.get('help')]).toEqual([['F1'], ['Mod+Shift+H']])
  })

  it('finds conflicts only where both commands would answer', () => {
    const keymap = buildKeymap(commands, 'gatebit', { play: ['Mod+C'], gone: ['F2'] })
    const rivals = (index: number) => rivalsFor(commands, keymap, commands[index], 'Mod+C').map(({ id }) => id)
    expect([rivals(0), rivals(2)]).toEqual([['copyCells', 'copyEntries'], ['play']])
  })
})
