import { namingFile } from '@core/common/errors'
import type { Instrument, Song } from '@core/song'
import { looksLikeJson, readGatebit } from './gatebit'
import { type GoatTrackerSettings, importGoatTracker, isGoatTracker } from './goattracker'
import { wrongKindOfFile } from './identify'
import { analyseMidi, convertMidi, defaultMidiOptions, isMidi, type MidiOptions } from './midi'

export type SongFormat = 'gatebit' | 'goattracker' | 'midi'

export interface ReadSongOptions {
  readonly goatTracker?: Partial<GoatTrackerSettings>
  /** Whatever is left out or undefined comes from `defaultMidiOptions`. */
  readonly midi?: Partial<MidiOptions>
  /** The instruments that a MIDI file may use. Without them it has square waves and no drums. */
  readonly library?: readonly Instrument[]
}

export interface OpenedSong {
  readonly song: Song
  readonly format: SongFormat
  /** What an import dropped or changed, in sentences. */
  readonly notices: string[]
}

/** By content, whatever the file is called. */
export function songFormatOf(bytes: Uint8Array): SongFormat | null {
  if (isGoatTracker(bytes)) return 'goattracker'
  if (isMidi(bytes)) return 'midi'
  return looksLikeJson(bytes) ? 'gatebit' : null
}

/** Throws an InputError that begins with `fileName`. */
export function readSong(bytes: Uint8Array, fileName: string, options: ReadSongOptions = {}): OpenedSong {
  return namingFile(fileName, () => {
    const format = songFormatOf(bytes)
    if (format === null)
      throw wrongKindOfFile(bytes, 'a song', 'Songs open from .gatebit, GoatTracker .sng and MIDI files')
    if (format === 'gatebit') return { song: readGatebit(bytes), format, notices: [] }
    const { song, notices } =
      format === 'midi' ? importMidi(bytes, options) : importGoatTracker(bytes, options.goatTracker)
    return { song, format, notices }
  })
}

function importMidi(bytes: Uint8Array, { midi = {}, library = [] }: ReadSongOptions): Omit<OpenedSong, 'format'> {
  const score = analyseMidi(bytes)
  const chosen = Object.fromEntries(Object.entries(midi).filter(([, value]) => value !== undefined))
  return convertMidi(score, { ...defaultMidiOptions(score), ...chosen }, library)
}
