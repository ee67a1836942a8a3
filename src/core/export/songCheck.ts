// Tells a composer what will not be heard as it is written.
import { InputError } from '@core/common/errors'
import { songTiming } from '@core/sequencer'
import type { Song } from '@core/song'
import { type BinaryOptions, buildBinary, playerOptions } from './binary'
import { findStalledAttacks, type StalledAttack } from './songCheckEnvelopes'
import { type Entry, type FindingKind, Findings } from './songCheckFindings'
import { checkPlayed } from './songCheckPlayed'
import { checkRows } from './songCheckRows'
import { type KindWords, kindWords } from './songCheckWords'

/** The first notes of a loop follow the song's last ones, and may fare differently for it. */
const FRAMES_INTO_LOOP = 64

export interface Finding extends KindWords {
  readonly kind: FindingKind
  readonly entries: readonly Entry[]
  readonly placeCount: number
}

export interface SongCheck {
  /** Faults first. */
  readonly findings: readonly Finding[]
  /** Why there was no binary to look for the ADSR bug in. The other checks are made all the same. */
  readonly binaryRefusal: string | null
}

/** Plays every subtune once. The binary is that of a .sid file built with these options. */
export function checkSong(song: Song, options: BinaryOptions = {}): SongCheck {
  const frameCounts = song.subtunes.map((_, subtune) => songTiming(song, subtune).lengthFrames + FRAMES_INTO_LOOP)
  let stalled: StalledAttack[][] = []
  let binaryRefusal: string | null = null
  try {
    const binary = buildBinary(song, playerOptions(options, 'sidFile'))
    stalled = frameCounts.map((frameCount, subtune) => findStalledAttacks(binary, subtune, frameCount))
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    binaryRefusal = error.message
  }

  const found = new Findings()
  checkRows(song, found)
  frameCounts.forEach((frameCount, subtune) => checkPlayed(song, subtune, frameCount, stalled[subtune] ?? [], found))
  const findings = (Object.entries(kindWords(song)) as [FindingKind, KindWords][]).map(([kind, words]) => {
    const entries = found.entriesOf(kind)
    return { kind, ...words, entries, placeCount: entries.reduce((sum, { placeCount }) => sum + placeCount, 0) }
  })
  return { findings: findings.filter(({ placeCount }) => placeCount > 0), binaryRefusal }
}
