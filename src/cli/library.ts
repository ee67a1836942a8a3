import { readLibrary } from '@core/formats/instrumentFile'
import type { Instrument } from '@core/song'

// Bundled into the program, so that it needs no files beside it.
const TEXTS = import.meta.glob<string>('../../resources/instruments/*/*.gbi', {
  query: '?raw',
  import: 'default',
  eager: true,
})

/** For `readSong`'s `library` option. */
export const loadLibrary = (): Instrument[] => readLibrary(TEXTS).map(({ instrument }) => instrument)
