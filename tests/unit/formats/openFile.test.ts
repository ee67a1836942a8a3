import { readdirSync, readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { readInstrumentFile, writeInstrument } from '@core/formats/instrumentFile'
import { readSong } from '@core/formats/readSong'
import { hasShared, shared } from '../../support/outside'
import { sharedSongPath } from '../../support/sharedSongs'
import { EVERY_FIELD_INSTRUMENT } from './everyField'
import { midiFile, note } from './midiFile'
import { SAVED_AS } from './savedAs'

const song = readFileSync('tests/fixtures/formats/version-1.gatebit')
const instrument = readFileSync('tests/fixtures/formats/version-1.gbi')

describe('readSong', () => {
  it('goes by content, not by name', () => {
    expect(readSong(song, 'a.mid').format).toBe('gatebit')
    const midi = readSong(midiFile(note(0, 1, 60)), 'a.sng', { midi: { model: '6581', clock: undefined } })
    expect(midi).toMatchObject({ format: 'midi', song: { clock: 'pal', chips: [{ model: '6581' }] } })
  })

  it.skipIf(!hasShared())('passes settings on to the GoatTracker import', () => {
    const opened = readSong(readFileSync(sharedSongPath('dojo.sng')), 'a', { goatTracker: { callsPerFrame: 2 } })
    expect(opened).toMatchObject({ format: 'goattracker', song: { callsPerFrame: 2 } })
  })

  it.each([
    ['', 'the file is empty'],
    ['Dear diary', 'this is not a song that Gatebit knows'],
    ['{\\rtf1 hello}', 'this is not a song that Gatebit knows'],
    ['{"name": "x"}', 'this is not a Gatebit song'],
    ['PSID\0\x02', 'this is a .sid tune'],
    ['GTI5\0\0', 'this is a GoatTracker instrument'],
    ['PK\x03\x04', 'this is a ZIP archive'],
    ['MThd\0', 'this MIDI file is cut off'],
    [String(instrument), 'this is a Gatebit instrument, not a Gatebit song'],
  ])('names the file and the cause, case %#', (content, message) => {
    expect(() => readSong(Buffer.from(content), 'my tüne.x')).toThrow(`my tüne.x: ${message}`)
  })
})

describe('an instrument file', () => {
  it.each(SAVED_AS)('of version 1 reads as it always did, saved as %s', (_, save) => {
    expect(readInstrumentFile(save(String(instrument)), 'a.gbi')).toEqual({ ...EVERY_FIELD_INSTRUMENT, notices: [] })
  })

  it('is written as the frozen example', () => {
    expect(writeInstrument(EVERY_FIELD_INSTRUMENT)).toBe(String(instrument))
  })

  it('is not confused with a song or a newer version', () => {
    expect(() => readInstrumentFile(song, 'a.gbi')).toThrow('a.gbi: this is a Gatebit song, not a Gatebit instrument')
    const newer = Buffer.from(String(instrument).replace('"version": 1', '"version": 7'))
    expect(() => readInstrumentFile(newer, 'a.gbi')).toThrow('version 7, saved by a newer Gatebit')
  })

  it.skipIf(!hasShared())('keeps every GoatTracker instrument exactly', () => {
    const files = readdirSync(shared('goattracker/instruments')).filter((file) => /\.ins$/i.test(file))
    expect(files.length).toBeGreaterThan(0)
    for (const file of files) {
      const imported = readInstrumentFile(readFileSync(shared('goattracker/instruments', file)), file)
      expect(readInstrumentFile(Buffer.from(writeInstrument(imported)), file)).toEqual({ ...imported, notices: [] })
    }
  })
})
