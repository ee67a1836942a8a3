// Turns rows into the tokens that rows.asm describes, before they have their byte values.
import { type Effect, isMotion, isSampleTrack, NOTE_SPACE, type PulseStep, type Song, type Table } from '@core/song'
import { type PlayedRow, strikesNote, type TrackScore } from './score'
import { songTable, type Usage } from './usage'

export type Token =
  | { readonly kind: 'effect'; readonly number: number; readonly value?: number }
  | { readonly kind: 'instrument'; readonly row: number }
  | { readonly kind: 'seam' }
  | { readonly kind: 'key'; readonly isOn: boolean }
  /** The interval is from 0 to 127, since notes wrap round. */
  | { readonly kind: 'note'; readonly interval: number }
  | { readonly kind: 'wait'; readonly rows: number; readonly endsAtSeam: boolean }

export interface TokenContext {
  readonly song: Song
  readonly usage: Usage
  readonly shortestRowFrames: number
  readonly maxWaitRows: number
  readonly effectNumber: (effect: Effect) => number
  readonly effectValue: (effect: Effect) => number
  readonly instrumentRow: (instrument: number) => number
}

/** The track is `intro`, then `loop` for ever. Both are indexes into a `TokenSet`. */
export interface TrackTokens {
  readonly intro: number[]
  readonly loop: number[]
}

export class TokenSet {
  readonly tokens: Token[] = []
  private readonly indexes = new Map<string, number>()

  indexOf(token: Token): number {
    const key = Object.values(token).join()
    if (!this.indexes.has(key)) this.indexes.set(key, this.tokens.push(token) - 1)
    return this.indexes.get(key)!
  }
}

/** Tells at which rows a skipped pulse step could be heard, so that other seams need no token. */
class PulseWatch {
  private runningRows = 0
  private readonly isUnknowable: boolean

  constructor(
    private readonly context: TokenContext,
    track: number,
  ) {
    const { features, waveTables, pulseTables } = context.usage.tracks[track]
    const startsOutsideRows =
      features.has('delay') ||
      [...waveTables].some(({ steps }) =>
        steps.some((step) => step.kind === 'effect' && step.effect.kind === 'pulseTable'),
      )
    this.isUnknowable = startsOutsideRows && [...pulseTables].some(({ steps }) => steps.length > 0)
  }

  /** To be called for every row in turn. */
  needsSeam(row: PlayedRow): boolean {
    const { song } = this.context
    const { pulse } = song.instruments[row.instrument]
    const strikes = strikesNote(row)
    this.runningRows--
    if (strikes && pulse.steps.length > 0) this.start(pulse)
    if (row.effect?.kind === 'pulseTable') this.start(songTable(song, 'pulse', row.effect.value))
    // A struck note takes its whole first frame anyway, unless it is delayed.
    const mayStep = this.isUnknowable || (this.runningRows > 0 && !strikes)
    return song.quirks.skipPulseSteps && row.endsPattern && mayStep
  }

  private start({ steps, loopTo }: Table<PulseStep>): void {
    const frames = steps.reduce((sum, step) => sum + (step.kind === 'sweep' ? step.frames : 1), 0)
    // A row can lose a step at its start and another at its fetch.
    const stepsPerRow = this.context.shortestRowFrames - 2
    this.runningRows = loopTo !== null && frames > 0 ? Infinity : frames === 0 ? 0 : Math.ceil(frames / stepsPerRow)
  }
}

export function tokenizeTrack(context: TokenContext, score: TrackScore, set: TokenSet): TrackTokens {
  const isVoice = !isSampleTrack(context.song, score.track)
  const pulse = new PulseWatch(context, score.track)
  let instrumentRow = context.instrumentRow(0)
  let motion = 0
  let lastNote = 0

  const tokenize = (rows: readonly PlayedRow[]): number[] => {
    const indexes: number[] = []
    const add = (token: Token): number => indexes.push(set.indexOf(token))
    let waitedRows = 0
    const endWait = (endsAtSeam: boolean): void => {
      if (waitedRows > 0) add({ kind: 'wait', rows: waitedRows, endsAtSeam })
      waitedRows = 0
    }
    for (const row of rows) {
      const { note, effect } = row
      const number = effect ? context.effectNumber(effect) : 0
      const actsOnce = effect !== null && !isMotion(effect.kind)
      const changesInstrument = isVoice && context.instrumentRow(row.instrument) !== instrumentRow
      if (note !== null || changesInstrument || number !== motion) endWait(false)
      if (changesInstrument) add({ kind: 'instrument', row: (instrumentRow = context.instrumentRow(row.instrument)) })
      if (actsOnce) add({ kind: 'effect', number, value: context.effectValue(effect) })
      else if (number !== motion) add({ kind: 'effect', number })
      motion = actsOnce ? 0 : number

      const isSeam = isVoice && pulse.needsSeam(row)
      if (note === null) {
        if (++waitedRows === context.maxWaitRows || row.endsPattern) endWait(isSeam)
        continue
      }
      if (isSeam) add({ kind: 'seam' })
      if (typeof note === 'string') add({ kind: 'key', isOn: note === 'on' })
      else add({ kind: 'note', interval: (note - lastNote) & (NOTE_SPACE - 1) })
      if (typeof note === 'number') lastNote = note
    }
    endWait(false)
    return indexes
  }

  // The loop's first tokens may differ the second time round, so the jump goes to where both times agree.
  const first = tokenize(score.first)
  const again = tokenize(score.again)
  let shared = 0
  while (shared < again.length && first[first.length - 1 - shared] === again[again.length - 1 - shared]) shared++
  return {
    intro: first.slice(0, first.length - shared),
    loop: [...again.slice(again.length - shared), ...again.slice(0, again.length - shared)],
  }
}
