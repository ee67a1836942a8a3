import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { afterAll, afterEach, expect, it, vi } from 'vitest'
import { assembleFile } from '../../../src/cli/asm'

const folder = mkdtempSync(join(tmpdir(), 'gatebit-asm-'))
afterAll(() => rmSync(folder, { recursive: true }))
afterEach(() => vi.unstubAllEnvs())

function write(name: string, content: string | Uint8Array) {
  const path = join(folder, name)
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, content)
  return path
}

const TEXT = '* = $0801 ; Grüße\ngröße !text "ü"\n!word größe\n'

it.each([
  ['UTF-8', TEXT],
  ['a byte-order mark and CRLF', `\ufeff${TEXT.replaceAll('\n', '\r\n')}`],
  ['Latin-1', Buffer.from(TEXT, 'latin1')],
  ['UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['big-endian UTF-16 without a mark', Buffer.from(TEXT, 'utf16le').swap16()],
])('assembles a file saved with %s', (_, content) => {
  expect(assembleFile(write('text.a', content))).toEqual({ prg: Uint8Array.of(1, 8, 0xfc, 1, 8), messages: [] })
})

it('finds files beside the including file, beside the main file and in the library', () => {
  write('parts/one.a', '!source "two.a"\n!source "parts/three.a"')
  write('parts/two.a', '!byte 2')
  write('parts/three.a', '!source <cbm/four.a>')
  write('library/cbm/four.a', '!byte 4')
  const main = write('main.a', '* = $1000\n!source "parts/one.a"')
  vi.stubEnv('ACME', join(folder, 'library'))
  expect(assembleFile(main).prg).toEqual(Uint8Array.of(0, 0x10, 2, 4))
  vi.stubEnv('ACME', '')
  expect(assembleFile(main)).toEqual({
    prg: undefined,
    messages: [expect.stringContaining(`${join(folder, 'parts/three.a')}:1:9: error: Cannot read <cbm/four.a>: set`)],
  })
})

it.each([
  [join(folder, 'missing.a'), 'there is no such file'],
  [folder, 'it is not a file'],
  [write('empty.a', ''), 'The source makes no bytes'],
])('refuses %s', (path, reason) => {
  expect(assembleFile(path)).toEqual({ prg: undefined, messages: [expect.stringContaining(`error: ${reason}`)] })
})
