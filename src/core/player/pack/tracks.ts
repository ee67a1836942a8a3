// From the score to the player's tracks: tokens, then phrases, then bytes.
import { range } from '@core/common/numbers'
import { trackCount } from '@core/song'
import { type Listing, refuseOver, trackMask } from './listing'
import { findPhrases } from './phrases'
import type { Score } from './score'
import { TokenCodes } from './tokenCodes'
import { type TokenContext, tokenizeTrack, TokenSet } from './tokens'
import { TrackBytes, type TrackRoots } from './trackBytes'

/** Track starts and phrases are both numbered by a byte. */
const MAX_NUMBERS = 256
/** A phrase's return and its address in the table. */
const PHRASE_OVERHEAD_BYTES = 3
/** The player's code and variables for calls, by how many may be open at once. */
const CALL_SUPPORT_BYTES = [0, 37, 63, 69]
/** Each row of the longest wait takes one or two token values away from short calls. */
const SHORT_WAIT_ROWS = 16
const LONG_WAIT_ROWS = 48

export interface TrackOptions extends Omit<TokenContext, 'maxWaitRows'> {
  readonly instrumentCount: number
  readonly maxCallDepth: number
}

class Tokenized {
  readonly set = new TokenSet()
  readonly roots: number[][] = []
  /** In the order in which init.asm reads them. */
  readonly tracks: TrackRoots[]
  readonly codes: TokenCodes
  /** A bit for each track that has seams. */
  seamMask = 0

  constructor(score: Score, options: TrackOptions, maxWaitRows: number) {
    const rootOfKey = new Map<string, number>()
    const root = (symbols: number[], key: string): number => {
      if (!rootOfKey.has(key)) rootOfKey.set(key, this.roots.push(symbols) - 1)
      return rootOfKey.get(key)!
    }
    const tracks = score.tracks.toSorted((a, b) => b.track - a.track || a.subtune - b.subtune)
    this.tracks = tracks.map((track) => {
      const { intro, loop } = tokenizeTrack({ ...options, maxWaitRows }, track, this.set)
      const isSeam = (symbol: number): boolean => {
        const token = this.set.tokens[symbol]
        return token.kind === 'seam' || (token.kind === 'wait' && token.endsAtSeam)
      }
      if (intro.some(isSeam) || loop.some(isSeam)) this.seamMask |= 1 << track.track
      const loopRoot = root(loop, String(loop))
      return { intro: root(intro, `${intro} then ${loopRoot}`), loop: loopRoot }
    })
    this.codes = new TokenCodes(this.set.tokens, options.instrumentCount)
  }

  withPhrases(callDepth: number): Packing {
    const { codes, set, roots, tracks } = this
    const grammar = findPhrases(roots, {
      tokenBytes: set.tokens.map((token) => codes.bytesOf(token).length),
      overheadBytes: PHRASE_OVERHEAD_BYTES,
      maxPhrases: MAX_NUMBERS - new Set(tracks.map(({ loop }) => loop)).size,
      shortCalls: codes.shortCalls,
      maxDepth: callDepth,
    })
    const bytes = new TrackBytes(grammar, tracks, set.tokens, codes)
    const cost = bytes.byteCount + CALL_SUPPORT_BYTES[callDepth]
    return { tokenized: this, callDepth, bytes, cost, spareCodes: codes.shortCalls - grammar.phrases.length }
  }
}

interface Packing {
  readonly tokenized: Tokenized
  readonly callDepth: number
  readonly bytes: TrackBytes
  readonly cost: number
  readonly spareCodes: number
}

const cheapest = (packings: readonly Packing[]): Packing =>
  packings.reduce((best, next) => (next.cost <= best.cost ? next : best))

/** Below this, the code for deep calls can cost more than they save, and trying again is quick. */
const SMALL_TRACKS_BYTES = 1200

/** Returns what the player indexes the first instrument's row with. */
export function packTracks(score: Score, options: TrackOptions, listing: Listing): number {
  const { song, maxCallDepth } = options
  refuseOver(MAX_NUMBERS, song.subtunes.length * trackCount(song), 'order lists in all', 'Remove some subtunes.')
  let best = new Tokenized(score, options, SHORT_WAIT_ROWS).withPhrases(maxCallDepth)
  if (best.spareCodes > 2 * (LONG_WAIT_ROWS - SHORT_WAIT_ROWS))
    best = cheapest([best, new Tokenized(score, options, LONG_WAIT_ROWS).withPhrases(maxCallDepth)])
  const { tokenized } = best
  if (best.cost < SMALL_TRACKS_BYTES)
    best = cheapest([best, ...range(maxCallDepth).map((depth) => tokenized.withPhrases(maxCallDepth - 1 - depth))])

  listing.set({ USES_SEAMS: trackMask(tokenized.seamMask), CALL_DEPTH: best.callDepth })
  tokenized.codes.write(listing)
  best.bytes.write(listing)
  return tokenized.codes.firstInstrumentIndex
}
