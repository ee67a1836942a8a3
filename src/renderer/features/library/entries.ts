import { forMultispeed } from '@core/formats/midi/multispeed'
import type { Instrument, Song } from '@core/song'
import { ref } from 'vue'
import { libraryInstruments } from '../../content'

export const isLibraryOpen = ref(false)

/** The library's instruments that the designer itself uses. */
export const NEEDED_INSTRUMENTS = [
  'Kick',
  'Snare',
  'Mid tom',
  'Tight hi-hat',
  'Hand clap',
  'LFO fast',
  'LFO slow',
  'Silent carrier',
] as const
export type NeededInstrument = (typeof NEEDED_INSTRUMENTS)[number]

export function libraryInstrument(name: NeededInstrument): Instrument {
  const found = libraryInstruments.find(({ instrument }) => instrument.name === name)
  if (!found) throw new Error(`The library has no instrument called ${name}`)
  return found.instrument
}

/** The library is written for one call a frame. In a faster song its restarts, steps and sweeps take more frames. */
export const fittedToSong = (instrument: Instrument, { callsPerFrame }: Song): Instrument =>
  forMultispeed(instrument, callsPerFrame)
