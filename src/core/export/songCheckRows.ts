// The checks that can be made by reading a row. Each is reported where its pattern first plays.
import { hex } from '@core/common/numbers'
import {
  type Effect,
  EFFECTS,
  isSampleTrack,
  type Row,
  type Song,
  TABLE_KINDS,
  trackLayout,
  worksOnSampleTrack,
} from '@core/song'
import type { Cause, FindingKind, Findings } from './songCheckFindings'
import { instrumentCause } from './songCheckWords'

type Found = Generator<[FindingKind, Cause]>

function missingTable(song: Song, { kind, value }: Effect): string | undefined {
  const table = TABLE_KINDS.find((name) => kind === `${name}Table`)
  return table && value > song.tables[table].length ? `${table} table ${hex(value)}` : undefined
}

function* checkVoiceRow(song: Song, { instrument, effect }: Row): Found {
  if (instrument !== null && instrument >= song.instruments.length) {
    const advice = 'The voice keeps the instrument it had. Add this one, or type another number.'
    yield ['missing', { subject: `Instrument ${hex(instrument + 1)}`, advice }]
  }
  for (const step of song.instruments[instrument ?? -1]?.wave.steps ?? []) {
    const table = step.kind === 'effect' && missingTable(song, step.effect)
    if (table) yield ['missing', instrumentCause(song, instrument!, 'Add the table, or change the step.', `: ${table}`)]
  }
  const table = effect && missingTable(song, effect)
  if (table) {
    const advice = 'The effect only stops the running table. Add this one to the song’s tables, or type another number.'
    yield ['missing', { subject: `The song’s ${table}`, advice }]
  }
  if (effect?.kind === 'volume' && song.hasSampleTrack) {
    const subject = song.chips.length === 1 ? 'Master volume' : 'Master volume, on the first chip'
    yield ['ignoredEffect', { subject, advice: 'Set loudness with each voice’s sustain instead, as effect 6 does.' }]
  }
}

function* checkSampleRow(song: Song, { note, instrument, effect }: Row): Found {
  const sample = instrument ?? (typeof note === 'number' ? 0 : -1)
  if (sample >= song.samples.length)
    yield ['missing', { subject: `Sample ${hex(sample + 1)}`, advice: 'Add the sample, or type another number.' }]
  if (effect && !worksOnSampleTrack(effect.kind)) {
    const subject = `${EFFECTS[effect.kind].name}, on the sample track`
    yield [
      'ignoredEffect',
      { subject, advice: 'Only tempo and sync effects work there. Delete it, or move it to a voice.' },
    ]
  }
  if (typeof note === 'number' && song.chips[0].model === '8580') {
    const advice = 'Make it a 6581 in the song settings. The audio settings’ click boost helps only here and in a .wav.'
    yield ['quietSamples', { subject: 'Chip 1', advice }]
  }
}

export function checkRows(song: Song, findings: Findings): void {
  const seen = new Set<string>()
  for (const [subtune, { tracks }] of song.subtunes.entries())
    for (const [track, orderList] of tracks.entries())
      for (const { pattern, firstRow } of trackLayout(song, orderList).blocks) {
        const check = isSampleTrack(song, track) ? checkSampleRow : checkVoiceRow
        const use = `${pattern} ${isSampleTrack(song, track)}`
        if (seen.has(use)) continue
        seen.add(use)
        for (const [index, row] of song.patterns[pattern].rows.entries())
          for (const [kind, cause] of check(song, row))
            findings.add(kind, cause, { subtune, track, row: firstRow + index })
      }
}
