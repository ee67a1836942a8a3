import { expect, test } from 'vitest'
import { setSampleTrack } from '@core/edit/songSettings'
import { framePlaces } from '@core/export/places'
import { checkSong } from '@core/export/songCheck'
import { createInstrument, EMPTY_TABLE, HARD_RESTART, type Instrument, parseRow, type Song } from '@core/song'
import { gridSong } from '../../support/gridSong'
import { restartSong } from '../../support/restartSong'

const RESTS = ',...'.repeat(3)
const summary = (song: Song) =>
  checkSong(song).findings.flatMap(({ kind, entries }) =>
    entries.map(({ subject, places }) => `${kind}: ${subject} at ${places.map(({ track, row }) => `${track}/${row}`)}`),
  )
const playedBy = (changes: Partial<Instrument>, pattern: string): Song => ({
  ...gridSong([pattern]),
  instruments: [{ ...createInstrument('Lead'), ...changes }],
})

test('a song with the usual hard restart has nothing to mend', () => {
  expect(checkSong(restartSong(0x0000))).toEqual({ findings: [], binaryRefusal: null })
})

test('late notes are one entry for their instrument, whose advice mends them', () => {
  const [late, ...others] = checkSong(restartSong(0xf000)).findings
  expect(others).toEqual([])
  expect(late).toMatchObject({ kind: 'late', isFault: true, placeCount: 64 })
  expect(late.entries).toMatchObject([{ subject: '01 Pluck', instrument: 0, advice: 'Set its restart ADSR to 0000.' }])
  expect(late.entries[0].places.slice(0, 3).map(({ row }) => row)).toEqual([0, 1, 4])
})

test('at double speed the restart must be twice as long', () => {
  const song = { ...restartSong(0x0000), callsPerFrame: 2 }
  expect(checkSong(song).findings[0].entries[0].advice).toBe('Lengthen its restart to 4 frames.')
  const instruments = [{ ...song.instruments[0], restart: { ...HARD_RESTART, frames: 4 } }]
  expect(summary({ ...song, instruments })).toEqual([])
})

test('GoatTracker’s late attacks are a hint, not a fault', () => {
  expect(checkSong(restartSong(0x0000, true)).findings).toMatchObject([{ kind: 'late', isFault: false }])
})

test('a note whose gate closes within the wait is swallowed', () => {
  const { instruments } = restartSong(0xf000)
  const song = { ...gridSong([`C-4 01${RESTS},C-4 01 X01${RESTS}`]), instruments }
  expect(summary(song)).toEqual(['swallowed: 01 Pluck at 0/4', 'late: 01 Pluck at 0/0'])
})

test('finds voices that cannot be heard', () => {
  expect(summary(gridSong([`C-4 01${RESTS},... .. B01${RESTS}`]))[0]).toMatch(/^filterWithoutMode: Voice 1 at .*0\/4/)
  expect(summary(gridSong([`C-4 01${RESTS},... .. B02${RESTS}`]))).toEqual([])
  expect(summary(playedBy({ pulse: EMPTY_TABLE }, `C-4 01${RESTS}`))).toEqual(['pulseWithoutWidth: 01 Lead at 0/0'])
})

test('finds pitches out of range, whatever took them there', () => {
  const transposed = (transpose: number) => gridSong([`C-4 01${RESTS}`], [[0, { pattern: 0, transpose }]])
  expect(summary(transposed(46))).toEqual([])
  for (const transpose of [48, -49])
    expect(summary(transposed(transpose))).toEqual(['outOfRange: The note, with its transpose at 0/4'])
  expect(summary(gridSong([`G-7 01 H4700${RESTS}`]))).toEqual(['outOfRange: A chord’s upper notes at 0/0'])
  const leap = (waveform: number): Partial<Instrument> => ({
    wave: { steps: [{ kind: 'wave', waveform, pitch: { mode: 'relative', semitones: 24 } }], loopTo: null },
  })
  expect(summary(playedBy(leap(0x21), `C-6 01${RESTS}`))).toEqual(['outOfRange: 01 Lead, a wave step at 0/0'])
  expect(summary(playedBy(leap(0x81), `C-6 01${RESTS}`))).toEqual([])
  expect(summary(gridSong([`C-1 01,... .. 20100${RESTS}`]))).toEqual(['slideWraps: Voice 1 at 0/1'])
})

test('finds what is missing, once for each pattern', () => {
  expect(summary(gridSong([`C-4 01,C-4 09,... .. 902${RESTS}`], [[0, 0]]))).toEqual([
    'missing: Instrument 09 at 0/1',
    'missing: The song’s pulse table 02 at 0/2',
  ])
})

test('tells what samples do to a song', () => {
  const song = setSampleTrack(gridSong([`C-4 01 D08${RESTS}`]), true)
  const { pattern } = song.subtunes[0].tracks[3].entries[0]
  const rows = ['C-4 01', '... .. 509', 'C-4 02', '...'].map(parseRow)
  const patterns = song.patterns.with(pattern, { ...song.patterns[pattern], rows })
  const samples = [{ name: 'Kick', rateHz: 4000, levels: Uint8Array.of(0, 15, 0, 15) }]
  expect(summary({ ...song, patterns, samples })).toEqual([
    'missing: Sample 02 at 3/2',
    'ignoredEffect: Master volume at 0/0',
    'ignoredEffect: Attack and decay, on the sample track at 3/1',
    'quietSamples: Chip 1 at 3/0,3/2',
  ])
})

test('without a binary it says why, and makes the other checks', () => {
  const { findings, binaryRefusal } = checkSong(gridSong([`C-4 09${RESTS}`]), { loadAddress: 0xd000 })
  expect(binaryRefusal).toContain('I/O area')
  expect(findings.map(({ kind }) => kind)).toEqual(['missing'])
})

test('a frame is put down to the voice that starts a note in it', () => {
  const { tracks, rows } = framePlaces(gridSong([`...${RESTS}`, '...,...,C-4 01,...'], [[0], [0], [1]]), 0, 36)
  const placeAt = (frame: number) => `${tracks[frame]}/${rows[frame]}`
  // Its restart begins two frames ahead of row 2, which starts at frame 18.
  expect([0, 11, 12, 15, 16, 18, 19, 29, 30].map(placeAt).join(' ')).toBe('0/0 0/0 0/1 0/1 2/2 2/2 2/2 2/3 2/0')
})
