import { Control } from '@core/common/hardware'
import { range } from '@core/common/numbers'
import { type Effect, hasVibrato, isEmptyRow, type Song, voiceCount, type WaveStep } from '@core/song'

const listens = (waveform: unknown): boolean =>
  typeof waveform === 'number' && (waveform & (Control.sync | Control.ring)) !== 0
const effectListens = (effect: Effect | null): boolean => effect?.kind === 'waveform' && listens(effect.value)
const stepListens = (step: WaveStep): boolean =>
  step.kind === 'effect' ? effectListens(step.effect) : step.kind === 'wave' && listens(step.waveform)

/** Only what is played counts, so that removing what is unused changes nothing. */
function usesSyncOrRing({ subtunes, instruments, tables, patterns }: Song): boolean {
  const played = new Set(
    subtunes.flatMap(({ tracks }) => tracks.flatMap(({ entries }) => entries.map(({ pattern }) => pattern))),
  )
  const rows = [...played].flatMap((pattern) => patterns[pattern].rows)
  const named = new Set(rows.map(({ instrument }) => instrument ?? 0)).add(0)
  const startsListening = (effect: Effect | null): boolean =>
    effect?.kind === 'waveTable' && (tables.wave[effect.value - 1]?.steps.some(stepListens) ?? false)
  return (
    instruments.some(
      ({ restart, wave }, index) => named.has(index) && (listens(restart.firstFrame) || wave.steps.some(stepListens)),
    ) || rows.some(({ effect }) => effectListens(effect) || startsListening(effect))
  )
}

/**
 * A bit for each voice that the song never uses. An export does not touch those, so a game can have them.
 * The first instrument's vibrato runs even on a voice with no note, and sync or ring modulation would let it be heard.
 */
export function restingVoices(song: Song): number {
  const isEmpty = (voice: number): boolean =>
    song.subtunes.every(({ tracks }) =>
      tracks[voice].entries.every(({ pattern }) => song.patterns[pattern].rows.every(isEmptyRow)),
    )
  const mask = range(voiceCount(song)).reduce((bits, voice) => bits | (Number(isEmpty(voice)) << voice), 0)
  const { vibrato } = song.instruments[0]
  return mask !== 0 && hasVibrato(vibrato) && usesSyncOrRing(song) ? 0 : mask
}
