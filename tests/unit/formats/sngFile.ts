// Makes GoatTracker files for tests, from the layout in its manual.
const text = (value: string, length: number) => Array.from({ length }, (_, index) => value.charCodeAt(index) || 0)

export type TableRows = [number, number][]

export interface SngParts {
  signature?: string
  title?: string
  /** For each subtune and voice, with the end mark and the restart position. */
  orders?: number[][][]
  /** The nine parameter bytes of each. */
  instruments?: number[][]
  wave?: TableRows
  pulse?: TableRows
  filter?: TableRows
  speed?: TableRows
  /** Rows of four bytes, without the end row. */
  patterns?: number[][][]
  appended?: number[]
}

export const ONE_PATTERN = [0, 0xff, 0]
export const REST = [0xbd, 0, 0, 0]

export function sngFile(parts: SngParts = {}) {
  const { signature = 'GTS5', title = 'Test', orders = [[ONE_PATTERN, ONE_PATTERN, ONE_PATTERN]] } = parts
  const { instruments = [[0x09, 0xa0, 1, 0, 0, 0, 0, 2, 9]], patterns = [[[0x90, 1, 0, 0], REST]] } = parts
  const {
    wave = [
      [0x21, 0],
      [0xff, 0],
    ],
    pulse = [],
    filter = [],
    speed = [],
    appended = [],
  } = parts
  return Uint8Array.from([
    ...text(signature, 4),
    ...text(title, 96),
    orders.length,
    ...orders.flat().flatMap((list) => [list.length - 1, ...list]),
    instruments.length,
    ...instruments.flatMap((bytes) => [...bytes, ...text('Sound', 16)]),
    ...[wave, pulse, filter, speed].flatMap((rows) => [
      rows.length,
      ...rows.map(([left]) => left),
      ...rows.map(([, right]) => right),
    ]),
    patterns.length,
    ...patterns.flatMap((rows) => [rows.length + 1, ...rows.flat(), 0xff, 0, 0, 0]),
    ...appended,
  ])
}
