import { forMultispeed } from '@core/formats/midi/multispeed'
import type { Instrument, Song } from '@core/song'
import { ref } from 'vue'
import { libraryInstruments } from '../../content'

export const isLibraryOpen = ref(false)

export function libraryInstrument(name: string): Instrument {
  const found = libraryInstruments.find(({ instrument }) => instrument.name === name)
  if (!found) throw new Error(`The library has no instrument called ${name}`)
  return found.instrument
}

/** The library is written for one call a frame. In a faster song its restarts, steps and sweeps take more frames. */
export const fittedToSong = (instrument: Instrument, { callsPerFrame }: Song): Instrument =>
  forMultispeed(instrument, callsPerFrame)
