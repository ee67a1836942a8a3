// Lays tracks and phrases out in memory, as bytes and labels.
import type { Listing } from './listing'
import type { Grammar } from './grammar'
import type { TokenCodes } from './tokenCodes'
import type { Token } from './tokens'

/** Which of the grammar's roots a track begins with, and which it then repeats. */
export interface TrackRoots {
  readonly intro: number
  readonly loop: number
}

interface Piece {
  readonly label: string
  readonly symbols: readonly number[]
  /** The piece that playing goes on with; with null it returns to its caller. */
  readonly then: Piece | null
}

export class TrackBytes {
  /** Tracks, phrases and the table of their addresses. */
  readonly byteCount: number
  private readonly hasLongCalls: boolean
  private readonly blocks: { label: string; bytes: number[] }[] = []
  /** By phrase number. */
  private readonly entries = new Map<number, Piece>()
  private readonly startLabels: string[]

  constructor(
    grammar: Grammar,
    tracks: readonly TrackRoots[],
    tokens: readonly Token[],
    private readonly codes: TokenCodes,
  ) {
    const { phrases, starts, pieces } = linkPieces(grammar, tracks, tokens.length)
    const ordered = fallThroughOrder(pieces)
    const calls = pieces.flatMap(({ symbols }) => symbols.filter((symbol) => symbol >= tokens.length))
    const uses = phrases.map(() => 0)
    for (const call of calls) uses[call - tokens.length]++
    const called = uses
      .map((count, phrase) => ({ count, piece: phrases[phrase] }))
      .filter(({ count }) => count > 0)
      .sort((a, b) => b.count - a.count)
    const jumpedTo = ordered.flatMap(({ then }, index) => (then && then !== ordered[index + 1] ? [then] : []))
    const numbers = this.numberPieces([...new Set([...called.map(({ piece }) => piece), ...jumpedTo])])
    this.hasLongCalls = called.length > codes.shortCalls

    const bytesOf = (symbol: number): number[] => {
      if (symbol < tokens.length) return codes.bytesOf(tokens[symbol])
      const number = numbers.get(phrases[symbol - tokens.length])!
      return number >= codes.firstCall && number < codes.firstCall + codes.shortCalls
        ? [number]
        : [codes.longCall, number]
    }
    ordered.forEach(({ label, symbols, then }, index) => {
      const ending =
        then === null ? [codes.endOfPhrase] : then === ordered[index + 1] ? [] : [codes.jump, numbers.get(then)!]
      this.blocks.push({ label, bytes: [...symbols.flatMap(bytesOf), ...ending] })
    })
    this.startLabels = starts.map(({ label }) => label)
    this.byteCount = this.blocks.reduce((sum, { bytes }) => sum + bytes.length, 2 * this.entries.size)
  }

  write(listing: Listing): void {
    const numbers = [...this.entries.keys()].sort((a, b) => a - b)
    listing.set({ HAS_LONG_CALLS: this.hasLongCalls })
    listing.addressColumns('tracks', 'trackStart', 0, this.startLabels)
    listing.addressColumns(
      'tracks',
      'phrase',
      numbers[0],
      numbers.map((number) => this.entries.get(number)!.label),
    )
    for (const { label, bytes } of this.blocks) {
      listing.line('tracks', label)
      listing.bytes('tracks', bytes)
    }
  }

  /** A short call's token is the phrase's number. The others spread out from those, so that the table has no gap. */
  private numberPieces(pieces: readonly Piece[]): Map<Piece, number> {
    const { firstCall } = this.codes
    pieces.forEach((piece, index) =>
      this.entries.set(firstCall + index <= 0xff ? firstCall + index : 0xff - index, piece),
    )
    return new Map([...this.entries].map(([number, piece]) => [piece, number]))
  }
}

/** A phrase that ends with a call goes on in its callee instead, which saves the player a return. */
function linkPieces(
  grammar: Grammar,
  tracks: readonly TrackRoots[],
  firstCall: number,
): Record<'phrases' | 'starts' | 'pieces', Piece[]> {
  const phrases = grammar.phrases.map((symbols, index) => ({
    label: `phrase_${index}`,
    symbols,
    then: null as Piece | null,
  }))
  for (const phrase of phrases) {
    const last = phrase.symbols.at(-1)!
    if (last >= firstCall)
      Object.assign(phrase, { symbols: phrase.symbols.slice(0, -1), then: phrases[last - firstCall] })
  }
  const roots = new Map<string, Piece>()
  const root = (label: string, index: number, then?: Piece): Piece => {
    if (!roots.has(label)) {
      const piece = { label, symbols: grammar.roots[index], then: null as Piece | null }
      piece.then = then ?? piece
      roots.set(label, piece)
    }
    return roots.get(label)!
  }
  const starts = tracks.map(({ intro, loop }) => {
    const looping = root(`loop_${loop}`, loop)
    return grammar.roots[intro].length === 0 ? looping : root(`intro_${intro}`, intro, looping)
  })
  return { phrases, starts, pieces: [...roots.values(), ...phrases] }
}

/** Puts each piece, where it can, straight after one that goes on with it, which then needs no jump. */
function fallThroughOrder(pieces: readonly Piece[]): Piece[] {
  const before = new Map<Piece, Piece>()
  for (const piece of pieces)
    if (piece.then && piece.then !== piece && !before.has(piece.then)) before.set(piece.then, piece)
  const ordered: Piece[] = []
  for (const head of pieces.filter((piece) => !before.has(piece)))
    for (
      let piece: Piece | null = head;
      piece;
      piece = piece.then && before.get(piece.then) === piece ? piece.then : null
    )
      ordered.push(piece)
  return ordered
}
