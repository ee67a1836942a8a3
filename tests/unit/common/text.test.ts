import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { decodeText, encodeUtf8, windows1252Byte } from '@core/common/text'

const utf16le = (text) => Buffer.from(text, 'utf16le')
const SAVERS = {
  'UTF-8': (text) => encodeUtf8(text),
  'UTF-8 with a mark': (text) => encodeUtf8(`\ufeff${text}`),
  'UTF-16LE': utf16le,
  'UTF-16LE with a mark': (text) => utf16le(`\ufeff${text}`),
  'UTF-16BE': (text) => utf16le(text).swap16(),
  'UTF-16BE with a mark': (text) => utf16le(`\ufeff${text}`).swap16(),
}

describe('decodeText', () => {
  it.each(Object.entries(SAVERS))('reads %s with any line ends', (_, save) => {
    const line = fc.string({ unit: 'grapheme', maxLength: 8 }).map((title) => `title = "${title}"`)
    fc.assert(
      fc.property(fc.array(line), fc.constantFrom('\n', '\r\n', '\r'), (lines, lineEnd) => {
        expect(decodeText(save(lines.join(lineEnd)))).toBe(lines.join('\n'))
      }),
    )
  })

  it('reads what is not UTF-8 as Windows-1252', () => {
    expect(decodeText(Uint8Array.of(0x93, 0x48, 0xfc, 0x6c, 0x94, 0x20, 0x80, 0x9f, 0x0d, 0x0a))).toBe('“Hül” €Ÿ\n')
  })

  it('keeps UTF-8 text that has a few stray bytes, with or without a mark', () => {
    const name = fc.string({ unit: 'grapheme', maxLength: 8 })
    fc.assert(
      fc.property(name, fc.constantFrom('', '\ufeff'), (name, mark) => {
        const damaged = Buffer.concat([
          encodeUtf8(`${mark}Hülsbeck ${name} caf`),
          Uint8Array.of(0xe9, 0x20, 0xff, 0x93),
        ])
        expect(decodeText(damaged)).toBe(`Hülsbeck ${name} café ÿ“`)
      }),
    )
  })

  it('does not take a chance sequence in Windows-1252 for UTF-8', () => {
    expect(decodeText(Buffer.from('\x93CAF\xc9\x94', 'latin1'))).toBe('“CAFÉ”')
  })

  it('loses no byte to a replacement character', () => {
    const edgy = fc.constantFrom(0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc0, 0xc2, 0xe0, 0xed, 0xf0, 0xf4, 0xf5)
    fc.assert(
      fc.property(fc.array(edgy), (bytes) => !decodeText(Uint8Array.of(0xef, 0xbb, 0xbf, ...bytes)).includes('\ufffd')),
      { numRuns: 1000 },
    )
  })

  it('does not take one stray zero byte for UTF-16', () => {
    expect(decodeText(encodeUtf8('a line of plain text\0'))).toBe('a line of plain text\0')
  })

  it('reads a view into a larger buffer', () => {
    expect(decodeText(Uint8Array.of(1, 0xe9, 0x74, 0xe9, 1).subarray(1, 4))).toBe('été')
  })
})

it('finds the Windows-1252 byte of every character that has one', () => {
  for (let byte = 0x20; byte < 0x100; byte++)
    expect(windows1252Byte(decodeText(Uint8Array.of(byte)).charCodeAt(0))).toBe(byte)
  expect(windows1252Byte('♪'.charCodeAt(0))).toBeUndefined()
})
