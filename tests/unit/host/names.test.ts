import fc from 'fast-check'
import { expect, it } from 'vitest'
import { safeFileName, windowTitle } from '@host/names'
import { fromWire, toWire } from '@host/wire'

it.each([
  ['Für Élise 夜.sid', 'Für Élise 夜.sid'],
  ['AC/DC: "Live"?.prg', 'AC_DC_ _Live__.prg'],
  ['../../up.wav', '_.._up.wav'],
  ['two\r\nlines.asm', 'two lines.asm'],
  ['<b>bold</b>.gatebit', '_b_bold__b_.gatebit'],
  ['nul.sid', 'nul_.sid'],
  ['COM1.tune.sid', 'COM1_.tune.sid'],
  ['The end... .sid', 'The end.sid'],
  ['.gatebit', 'Untitled.gatebit'],
  ['..', 'Untitled'],
])('makes %j the file name %j', (text, name) => expect(safeFileName(text)).toBe(name))

it('makes any title one file name that every system takes, and leaves that name alone', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary', maxLength: 256, size: 'max' }), fc.string(), (wide, ascii) => {
      const name = safeFileName(`${ascii}${wide}.gatebit`)
      expect(name).toMatch(/^[^. <>:"/\\|?*\p{Cc}][^<>:"/\\|?*\p{Cc}]*\.gatebit$/u)
      expect(Buffer.byteLength(name)).toBeLessThan(200)
      expect(safeFileName(name)).toBe(name)
    }),
  )
})

it('puts a name in the title as one line, marked when edited', () => {
  expect(windowTitle('a\n<i>b</i>', true)).toBe('• a <i>b</i> – Gatebit')
  expect(windowTitle('a', false)).toBe('a – Gatebit')
})

it('carries bytes between the page and the launcher', () => {
  const bytes = Uint8Array.from({ length: 100_000 }, (_, index) => index * 7)
  const received = fromWire(toWire({ list: [null, 'é', Buffer.from(bytes)] })) as { list: [null, string, Uint8Array] }
  expect(received.list.slice(0, 2)).toEqual([null, 'é'])
  expect(Buffer.compare(received.list[2], bytes)).toBe(0)
})
