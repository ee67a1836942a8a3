// What the packer can prove about tempos and fetch times.
import { startingTempo } from '@core/sequencer'
import { MIN_TEMPO_FRAMES, type Song } from '@core/song'
import type { Listing } from './listing'
import type { Usage } from './usage'

export interface ClockFacts {
  readonly shortestRowFrames: number
  /** Whether rows are fetched at more than one countdown. */
  readonly leadVaries: boolean
  readonly longestLead: number
  readonly hasOwnTempos: boolean
}

export function packClock(song: Song, usage: Usage, listing: Listing): ClockFacts {
  const starts = song.subtunes.map(({ tempo }) => startingTempo(tempo))
  const effects = usage.all((track) => track.effects)
  const tempos = [
    ...starts.map(({ tempo }) => tempo),
    ...effects.flatMap(({ kind, value }) => (kind === 'tempo' || kind === 'voiceTempo' ? [value] : [])),
  ]
  const startsOrRecallsSwing = tempos.some((tempo) => tempo < MIN_TEMPO_FRAMES)
  const shortestRowFrames = [
    ...tempos.filter((tempo) => tempo >= MIN_TEMPO_FRAMES),
    ...(startsOrRecallsSwing ? starts.flatMap(({ swingFrames }) => swingFrames) : []),
    ...effects.flatMap(({ kind, value }) => (kind === 'swing' ? [value >> 8, value & 0xff] : [])),
  ].reduce((shortest, frames) => Math.min(shortest, frames))

  const leads = new Set(usage.all((track) => track.instruments).map(({ restart }) => restart.frames))
  const longestLead = Math.max(...leads)
  const leadVaries = leads.size > 1 || longestLead >= shortestRowFrames
  const hasSwing = startsOrRecallsSwing || usage.has('swing')
  listing.set({
    TEMPO_VARIES: hasSwing || usage.has('tempo') || usage.has('voiceTempo') || new Set(tempos).size > 1,
    HAS_SWING: hasSwing,
    STARTS_OR_RECALLS_SWING: startsOrRecallsSwing,
    LONGEST_LEAD: longestLead,
    LEAD_VARIES: leadVaries,
  })
  listing.column(
    'tracks',
    'startTempos',
    0,
    starts.map(({ tempo }) => tempo),
  )
  for (const [side, name] of ['startFirstSwings', 'startSecondSwings'].entries())
    listing.column(
      'tracks',
      name,
      0,
      starts.map(({ swingFrames }) => (startsOrRecallsSwing ? swingFrames[side] : null)),
    )
  return { shortestRowFrames, leadVaries, longestLead, hasOwnTempos: usage.has('voiceTempo') }
}
