// Shares the 256 byte values out among the tokens, in the order that rows.asm relies on. What is left calls phrases.
import { NOTE_SPACE } from '@core/song'
import type { Listing } from './listing'
import type { Token } from './tokens'

/** Effects and instruments take a second byte rather than leave fewer short calls than this. */
const FEWEST_SHORT_CALLS = 16
/** Seam, jump, long call and return. */
const CONTROL_TOKENS = 4

/** The shortest stretch round the circle of intervals that holds them all. */
function intervalRange(intervals: readonly number[]): { lowest: number; count: number } {
  const sorted = [...new Set(intervals)].sort((a, b) => a - b)
  const ranges = sorted.map((lowest, index) => ({
    lowest,
    count: ((sorted.at(index - 1)! - lowest) & (NOTE_SPACE - 1)) + 1,
  }))
  return ranges.sort((a, b) => a.count - b.count)[0] ?? { lowest: 0, count: 0 }
}

export class TokenCodes {
  readonly jump: number
  readonly longCall: number
  readonly endOfPhrase: number
  readonly firstCall: number
  readonly shortCalls: number
  /** What the player indexes the first instrument's row with. */
  readonly firstInstrumentIndex: number
  private readonly rowStep: number
  private readonly wideEffects: boolean
  private readonly wideInstruments: boolean
  private readonly firstInstrument: number
  private readonly seam: number
  private readonly keyOff: number
  private readonly firstNote: number
  private readonly firstWait: number
  private readonly lowestInterval: number

  constructor(
    private readonly tokens: readonly Token[],
    instrumentCount: number,
  ) {
    this.rowStep = tokens.some((token) => token.kind === 'seam' || (token.kind === 'wait' && token.endsAtSeam)) ? 2 : 1
    const waits = tokens.flatMap((token) => (token.kind === 'wait' ? this.bytesOf(token) : []))
    const intervals = intervalRange(tokens.flatMap((token) => (token.kind === 'note' ? [token.interval] : [])))
    this.lowestInterval = intervals.lowest
    this.firstWait = Math.min(0xff, ...waits)
    this.firstNote = this.firstWait - intervals.count
    this.keyOff = this.firstNote - (this.has('key') ? 2 : 0)

    const room = this.keyOff - CONTROL_TOKENS - FEWEST_SHORT_CALLS
    const effectCodes = tokens.reduce((end, token) => Math.max(end, token.kind === 'effect' ? token.number + 1 : 0), 0)
    const instrumentCodes = this.has('instrument') ? instrumentCount : 0
    this.wideEffects =
      effectCodes + instrumentCodes > room && (effectCodes >= instrumentCodes || effectCodes + 1 > room)
    this.firstInstrument = this.wideEffects ? 1 : effectCodes
    this.wideInstruments = this.firstInstrument + instrumentCodes > room
    this.firstInstrumentIndex = this.wideInstruments || instrumentCodes === 0 ? 0 : this.firstInstrument
    this.seam = this.firstInstrument + (this.wideInstruments ? 1 : instrumentCodes)
    this.jump = this.seam + 1
    this.longCall = this.seam + 2
    this.endOfPhrase = this.seam + 3
    this.firstCall = this.seam + CONTROL_TOKENS
    this.shortCalls = this.keyOff - this.firstCall
  }

  bytesOf(token: Token): number[] {
    switch (token.kind) {
      case 'effect':
        return [...(this.wideEffects ? [0] : []), token.number, ...(token.value === undefined ? [] : [token.value])]
      case 'instrument':
        return this.wideInstruments ? [this.firstInstrument, token.row] : [this.firstInstrument + token.row]
      case 'seam':
        return [this.seam]
      case 'key':
        return [this.keyOff + Number(token.isOn)]
      case 'note':
        return [this.firstNote + ((token.interval - this.lowestInterval) & (NOTE_SPACE - 1))]
      case 'wait':
        return [0x100 - token.rows * this.rowStep + Number(token.endsAtSeam)]
    }
  }

  write(listing: Listing): void {
    listing.set({
      ROW_STEP: this.rowStep,
      WIDE_EFFECTS: this.wideEffects,
      WIDE_INSTRUMENTS: this.wideInstruments,
      HAS_INSTRUMENT_TOKENS: this.has('instrument'),
      HAS_SEAM_TOKENS: this.has('seam'),
      FIRST_INSTRUMENT_TOKEN: this.firstInstrument,
      FIRST_CONTROL_TOKEN: this.seam,
      SEAM_TOKEN: this.seam,
      LONG_CALL_TOKEN: this.longCall,
      RETURN_TOKEN: this.endOfPhrase,
      KEY_OFF_TOKEN: this.keyOff,
      FIRST_NOTE_TOKEN: this.firstNote,
      FIRST_WAIT_TOKEN: this.firstWait,
      LOWEST_INTERVAL: this.lowestInterval,
    })
  }

  private has(kind: Token['kind']): boolean {
    return this.tokens.some((token) => token.kind === kind)
  }
}
