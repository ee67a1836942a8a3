// Every runtime has these two, but core is compiled without the DOM's and Node's types.
declare const TextDecoder: new (label: string, options?: { fatal: boolean }) => { decode(bytes: Uint8Array): string }
declare const TextEncoder: new () => { encode(text: string): Uint8Array<ArrayBuffer> }

const SNIFFED_BYTES = 4096
const LF = 0x0a
const CR = 0x0d
/** How many stray bytes are outweighed by one UTF-8 sequence that Windows-1252 text would hardly hold by chance. */
const TELLING_SEQUENCE_WEIGHT = 8

/** Bytes $80 to $9F, where Windows-1252 departs from Latin-1. Some Node versions get these wrong, hence the table. */
const WINDOWS_1252_FROM_80 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

/**
 * Reads a text file however it was saved: UTF-8 or UTF-16, with or without a byte-order mark, else Windows-1252
 * (which covers Latin-1). In UTF-8 with stray bytes, those alone are read as Windows-1252. Line ends become LF.
 */
export function decodeText(bytes: Uint8Array): string {
  const encoding = markedEncoding(bytes) ?? unmarkedUtf16(bytes)
  if (encoding === 'utf-16le' || encoding === 'utf-16be') {
    const units = new Uint16Array(new Uint8Array(bytes).buffer, 0, bytes.length >> 1)
    const length = unifyLineEnds(units, encoding === 'utf-16be' ? 8 : 0)
    return new TextDecoder(encoding).decode(new Uint8Array(units.buffer, 0, 2 * length))
  }
  const copy = bytes.includes(CR) ? new Uint8Array(bytes) : undefined
  const unified = copy ? copy.subarray(0, unifyLineEnds(copy, 0)) : bytes
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(unified)
  } catch {
    return new TextDecoder('utf-8').decode(toUtf8(unified, encoding === 'utf-8' || isMostlyUtf8(unified)))
  }
}

export function encodeUtf8(text: string): Uint8Array<ArrayBuffer> {
  return new TextEncoder().encode(text)
}

/** The byte that Windows-1252 has for a character, if it has one. */
export function windows1252Byte(codePoint: number): number | undefined {
  if (codePoint <= 0xff) return codePoint
  const index = WINDOWS_1252_FROM_80.indexOf(String.fromCodePoint(codePoint))
  return index < 0 ? undefined : 0x80 + index
}

/** In place, which is many times faster than replacing in a string. Returns the new length. */
function unifyLineEnds(units: Uint8Array | Uint16Array, shiftBits: number): number {
  const cr = CR << shiftBits
  const lf = LF << shiftBits
  let length = 0
  for (let index = 0; index < units.length; index++) {
    const unit = units[index]
    if (unit === cr && units[index + 1] === lf) index++
    units[length++] = unit === cr ? lf : unit
  }
  return length
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf-8'
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be'
  return undefined
}

/** In UTF-16 every ASCII character has a zero byte, always on the same side. Other text has no zero bytes. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const pairs = Math.min(bytes.length, SNIFFED_BYTES) >> 1
  let zeroSecondSurplus = 0
  for (let pair = 0; pair < pairs; pair++) {
    if (bytes[2 * pair] === 0) zeroSecondSurplus--
    if (bytes[2 * pair + 1] === 0) zeroSecondSurplus++
  }
  if (Math.abs(zeroSecondSurplus) * 8 <= pairs) return undefined
  return zeroSecondSurplus > 0 ? 'utf-16le' : 'utf-16be'
}

/** The length of the well-formed UTF-8 sequence of two to four bytes at `index`, or 0. */
function sequenceLength(bytes: Uint8Array, index: number): number {
  const lead = bytes[index]
  if (lead < 0xc2 || lead > 0xf4) return 0
  // The second byte's range rules out overlong forms, surrogates and code points past U+10FFFF.
  const lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80
  const highest = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf
  if (!(bytes[index + 1] >= lowest && bytes[index + 1] <= highest)) return 0
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4
  for (let next = 2; next < length; next++) if ((bytes[index + next] & 0xc0) !== 0x80) return 0
  return length
}

/** A capital and a closing quote, as in “CAFÉ”, also make a sequence. Those that begin with Â, Ã, Ä or Å rarely do. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  let evidence = 0
  for (let index = 0; index < bytes.length; index++) {
    if (bytes[index] < 0x80) continue
    const length = sequenceLength(bytes, index)
    if (length === 0) evidence--
    else {
      evidence += length > 2 || bytes[index] <= 0xc5 ? TELLING_SEQUENCE_WEIGHT : 1
      index += length - 1
    }
  }
  return evidence > 0
}

/** Takes every byte from $80 up for Windows-1252, apart from any sequences that are to be kept. */
function toUtf8(bytes: Uint8Array, keepsSequences: boolean): Uint8Array {
  const encoded = Array.from({ length: 0x80 }, (_, low) =>
    encodeUtf8(WINDOWS_1252_FROM_80[low] ?? String.fromCharCode(0x80 + low)),
  )
  // Room that is never written to takes no memory.
  const utf8 = new Uint8Array(3 * bytes.length)
  let length = 0
  for (let index = 0; index < bytes.length;) {
    let kept = bytes[index] < 0x80 ? 1 : keepsSequences ? sequenceLength(bytes, index) : 0
    if (kept === 0) for (const byte of encoded[bytes[index++] - 0x80]) utf8[length++] = byte
    while (kept-- > 0) utf8[length++] = bytes[index++]
  }
  return utf8.subarray(0, length)
}
