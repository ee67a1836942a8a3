const table = (convert: (code: number) => number): Uint8Array =>
  Uint8Array.from({ length: 256 }, (_, code) => convert(code))

const within = (code: number, first: string, last: string): boolean =>
  code >= first.charCodeAt(0) && code <= last.charCodeAt(0)

export const RAW = table((code) => code)

/** For the C64's mixed-case character set. */
export const PETSCII = table((code) => {
  if (within(code, 'A', 'Z')) return code + 0x80
  return within(code, 'a', 'z') ? code - 0x20 : code
})

export const SCREEN_CODES = table((code) => {
  if (within(code, 'a', 'z')) return code - 0x60
  if (within(code, '[', '_') || within(code, '@', '@')) return code - 0x40
  return within(code, '`', '`') ? 0x40 : code
})

export const ENCODINGS = new Map([
  ['raw', RAW],
  ['pet', PETSCII],
  ['scr', SCREEN_CODES],
])
