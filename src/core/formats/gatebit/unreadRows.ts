// Rows are nearly all of a large file. They stay in its text until the rest is known to be sound, so that a bad file is
// refused before a million strings and objects are made.
import { LIMITS } from '@core/song'

const BLANKS = '[ \\t\\n]*'
/** Short, printable and without escapes. */
const PLAIN_LINE = `${BLANKS}"[ !#-\\[\\]-~]{0,40}"${BLANKS}`
const PLAIN_LIST = new RegExp(`\\[${PLAIN_LINE}(?:,${PLAIN_LINE}){0,${LIMITS.patternRows - 1}}\\]`, 'y')
const STAND_IN = '""'
const SMALL_FILE_LENGTH = 1_000_000
const WORTHWHILE_SHARE = 0.15

/** One pattern's list of lines, which is valid JSON and within the limit. */
export class UnreadRows {
  constructor(
    readonly file: string,
    readonly start: number,
    readonly end: number,
    readonly pattern: number,
  ) {}

  lines(): string[] {
    return JSON.parse(this.file.slice(this.start, this.end))
  }
}

/** Null for any list but a plain one, which is then parsed with the rest. */
export function rowsAt(file: string, start: number, pattern: number): UnreadRows | null {
  PLAIN_LIST.lastIndex = start
  return PLAIN_LIST.test(file) ? new UnreadRows(file, start, PLAIN_LIST.lastIndex, pattern) : null
}

/** An outline is a copy, which in a large file with few rows would take more memory than it saves. */
export function isWorthCutting(file: string, unread: readonly UnreadRows[]): boolean {
  const rowsLength = unread.reduce((length, { start, end }) => length + end - start, 0)
  return file.length < SMALL_FILE_LENGTH || rowsLength > WORTHWHILE_SHARE * file.length
}

/** A file's text without its unread rows. */
export class Outline {
  readonly text: string

  constructor(
    file: string,
    private readonly unread: readonly UnreadRows[],
  ) {
    const starts = [0, ...unread.map(({ end }) => end)]
    this.text = starts.map((start, index) => file.slice(start, unread[index]?.start)).join(STAND_IN)
  }

  offsetInFile(offset: number): number {
    return this.unread.reduce((at, { start, end }) => (at > start ? at + end - start - STAND_IN.length : at), offset)
  }

  /** Puts the rows in place of their stand-ins, in what was parsed from `text`. */
  attachRows(parsed: unknown): void {
    const { patterns } = parsed as { patterns?: ({ rows?: unknown } | null)[] | null }
    for (const rows of this.unread) {
      const pattern = patterns?.[rows.pattern]
      if (pattern?.rows === '') pattern.rows = rows
    }
  }
}
