import { range } from '@core/common/numbers'
import { createInstrument, envelopeFromBytes, HARD_RESTART, NO_QUIRKS, type Song } from '@core/song'
import { gridSong } from './gridSong'

/** 64 notes of uneven lengths with the fastest attack, each after a two-frame hard restart to `adsr`. */
export function restartSong(adsr: number, envelopeBeforeGate = false): Song {
  const rows = range(64).map((note) => `C-4 01${',...'.repeat((note * 7) % 5)}`)
  const restart = { ...HARD_RESTART, envelope: envelopeFromBytes(adsr >> 8, adsr & 0xff) }
  return {
    ...gridSong([rows.join(',')], [[0]], null),
    quirks: { ...NO_QUIRKS, envelopeBeforeGate },
    instruments: [{ ...createInstrument('Pluck'), restart }],
  }
}
