import { range } from '@core/common/numbers'
import type { Score, TrackScore } from './score'
import { TokenCodes } from './tokenCodes'
import { type Token, type TokenContext, tokenizeTrack, TokenSet } from './tokens'
import type { TrackRoots } from './trackBytes'

/** Each row of the longest wait takes one or two byte values from the short calls, so long ones need room. */
const SHORT_WAIT_ROWS = 16
const LONG_WAIT_ROWS = 48
/** Songs find about one phrase in so many tokens, up to a hundred or so. */
const TOKENS_PER_PHRASE = 40
const USUAL_MOST_PHRASES = 100

const isSeam = (token: Token): boolean => token.kind === 'seam' || (token.kind === 'wait' && token.endsAtSeam)

/** Every track of every subtune as tokens. Equal tracks and equal loops are there once. */
export class TokenizedTracks {
  readonly tokens: readonly Token[]
  /** Indexes into `tokens`. */
  readonly roots: number[][] = []
  /** In the order in which init.asm reads them. */
  readonly tracks: (TrackRoots & Pick<TrackScore, 'subtune' | 'track'>)[]
  readonly codes: TokenCodes
  /** A bit for each track that has seams. */
  seamMask = 0

  constructor(score: Score, context: TokenContext, instrumentCount: number) {
    const set = new TokenSet()
    this.tokens = set.tokens
    const rootOfKey = new Map<string, number>()
    const root = (symbols: number[], key: string): number => {
      if (!rootOfKey.has(key)) rootOfKey.set(key, this.roots.push(symbols) - 1)
      return rootOfKey.get(key)!
    }
    this.tracks = score.tracks
      .toSorted((a, b) => b.track - a.track || a.subtune - b.subtune)
      .map((trackScore) => {
        const { subtune, track } = trackScore
        const { intro, loop } = tokenizeTrack(context, trackScore, set)
        if ([...intro, ...loop].some((symbol) => isSeam(set.tokens[symbol]))) this.seamMask |= 1 << track
        const loopRoot = root(loop, String(loop))
        return { subtune, track, intro: root(intro, `${intro} then ${loopRoot}`), loop: loopRoot }
      })
    this.codes = new TokenCodes(set.tokens, instrumentCount)
  }

  /** The place of each root's first token, as `Grammar.expand` numbers them, and last the count of places. */
  get rootPlaces(): number[] {
    let place = 0
    return range(this.roots.length + 1).map((root) => (place += root === 0 ? 0 : this.roots[root - 1].length + 1))
  }
}

export function tokenizeTracks(
  score: Score,
  context: Omit<TokenContext, 'maxWaitRows'>,
  instrumentCount: number,
): TokenizedTracks {
  const withWaits = (maxWaitRows: number): TokenizedTracks =>
    new TokenizedTracks(score, { ...context, maxWaitRows }, instrumentCount)
  const long = withWaits(LONG_WAIT_ROWS)
  const likelyPhrases = Math.min(USUAL_MOST_PHRASES, long.rootPlaces.at(-1)! / TOKENS_PER_PHRASE)
  return long.codes.shortCalls >= likelyPhrases ? long : withWaits(SHORT_WAIT_ROWS)
}
