import { windows1252Byte } from '@core/common/text'

const QUESTION_MARK = 0x3f
const SPACE = 0x20

/** Letters that Unicode does not split into a base letter and an accent. */
const LOOKALIKES: Readonly<Record<string, string>> = { ł: 'l', Ł: 'L', đ: 'd', Đ: 'D', ı: 'i', '‐': '-', '−': '-' }

const byteOf = (character: string): number | undefined => windows1252Byte(character.codePointAt(0) ?? 0)

function bytesOf(character: string): number[] {
  if (/\p{Cc}/u.test(character)) return [SPACE]
  const exact = byteOf(character)
  if (exact !== undefined) return [exact]
  const plain = LOOKALIKES[character] ?? character.normalize('NFKD').replace(/[\p{M}\p{Cf}]/gu, '')
  const bytes = [...plain].map(byteOf)
  return bytes.every((byte) => byte !== undefined) ? bytes : [QUESTION_MARK]
}

/** One line of text. What the encoding lacks loses its accent or becomes "?", and control characters become spaces. */
export function encodeWindows1252(text: string): { bytes: Uint8Array; changed: boolean } {
  const characters = [...text.normalize('NFC')]
  const encoded = characters.map(bytesOf)
  return {
    bytes: Uint8Array.from(encoded.flat()),
    changed: characters.some((character, i) => encoded[i].length !== 1 || encoded[i][0] !== byteOf(character)),
  }
}
