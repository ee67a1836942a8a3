/** File systems allow 255 bytes; the rest is for the extension and for the suffix of a file being written. */
const MAX_STEM_BYTES = 180
const EXTENSION = /\.[a-z0-9]{1,8}$/i
/** Control characters, line separators, and the marks that reverse text and so can disguise an extension. */
const INVISIBLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]+/gu
const RESERVED_ON_WINDOWS = /^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i

/** Any text as one line, fit for a title bar or a menu. */
export const singleLine = (text: string): string => text.replace(INVISIBLE, ' ').trim()

export const withoutExtension = (fileName: string): string => fileName.replace(EXTENSION, '')

/** Any text as the name of one file on Linux, Windows and macOS alike. An extension is kept. */
export function safeFileName(text: string): string {
  const line = singleLine(text)
  const extension = EXTENSION.exec(line)?.[0] ?? ''
  const plain = withoutExtension(line).replace(/[<>:"/\\|?*]/g, '_')
  const stem = shortened(plain.replace(/^[. ]+/, '')).replace(/[. ]+$/, '')
  return (stem.replace(RESERVED_ON_WINDOWS, '$1_') || 'Untitled') + extension
}

export function windowTitle(name: string, isDirty: boolean): string {
  return `${isDirty ? '• ' : ''}${singleLine(name)} – Gatebit`
}

function shortened(text: string): string {
  let kept = ''
  let bytes = 0
  for (const character of text) {
    bytes += character < '\x80' ? 1 : character < '\u0800' ? 2 : character.length === 1 ? 3 : 4
    if (bytes > MAX_STEM_BYTES) break
    kept += character
  }
  return kept
}
