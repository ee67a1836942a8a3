import { hex, range } from '@core/common/numbers'
import { encodeUtf8 } from '@core/common/text'
import { type CustomPlayer, formatInstrument, formatNote, formatRow, type Row, type Song, type Track } from '@core/song'
import { SONG_FORMAT, tooLarge, writeStored } from './container'
import { instrumentJson, tablesJson } from './instrumentJson'
import { MAX_LIST_LENGTH } from './jsonReader'
import { formattedOnce, Verbatim } from './jsonWriter'
import { formatOrderEntry } from './lines'
import { withNumbers } from './numbered'

const LEVELS_PER_LINE = 96
const MAX_BYTES_PER_CHARACTER = 3

const rowsJson = formattedOnce(3, (rows: readonly Row[]) => rows.map(formatRow))
const trackJson = formattedOnce(4, ({ loopTo, entries }: Track) => ({ loopTo, entries: entries.map(formatOrderEntry) }))
const songTablesJson = formattedOnce(1, tablesJson)

const levelsJson = formattedOnce(3, (levels: Uint8Array) => {
  const digits = Array.from(levels, (level) => hex(level, 1)).join('')
  return range(Math.ceil(digits.length / LEVELS_PER_LINE)).map((line) =>
    digits.slice(line * LEVELS_PER_LINE, (line + 1) * LEVELS_PER_LINE),
  )
})

/** Reading joins the items with line ends, so a source with too many lines for a list can be one item. */
function sourceLines(source: string): string[] {
  const lines = source.split('\n')
  return lines.length <= MAX_LIST_LENGTH ? lines : [source]
}

const playerJson = formattedOnce(1, ({ dataFormat, files }: CustomPlayer) => ({
  dataFormat,
  files: Object.fromEntries(Object.entries(files).map(([name, source]) => [name, sourceLines(source)])),
}))

/** The same song always gives the same text. Throws rather than write a file too large to be read back. */
export function writeGatebit(song: Song): string {
  const { a4Hz, scale } = song.tuning
  const { skipPulseSteps, skipEffectSteps, inheritTimers, envelopeBeforeGate } = song.quirks
  const text = writeStored(SONG_FORMAT, {
    title: song.title,
    author: song.author,
    release: song.release,
    clock: song.clock,
    chips: song.chips.map(({ model, address, pan, voice3Off }) => ({
      model,
      address: hex(address, 4),
      pan,
      voice3Off,
    })),
    callsPerFrame: song.callsPerFrame,
    tuning: { a4Hz, scale: scale && { name: scale.name, rootNote: formatNote(scale.rootNote), cents: scale.cents } },
    rowsPerBeat: song.rowsPerBeat,
    beatsPerBar: song.beatsPerBar,
    quirks: { skipPulseSteps, skipEffectSteps, inheritTimers, envelopeBeforeGate },
    hasSampleTrack: song.hasSampleTrack,
    subtunes: song.subtunes.map(({ name, tempo, tracks }) => ({
      name,
      tempo: new Verbatim(`[${tempo.join(', ')}]`),
      tracks: tracks.map(trackJson),
    })),
    instruments: withNumbers(song.instruments, 1, instrumentJson),
    tables: songTablesJson(song.tables),
    patterns: withNumbers(song.patterns, 0, ({ name, color, rows }) => ({ name, color, rows: rowsJson(rows) })),
    samples: withNumbers(song.samples, 1, ({ name, rateHz, levels }) => ({ name, rateHz, levels: levelsJson(levels) })),
    soundEffects: song.soundEffects.map(({ name, instrument, note, priority, heldFrames, releaseFrames }) => ({
      name,
      instrument: formatInstrument(instrument),
      note: formatNote(note),
      priority,
      heldFrames,
      releaseFrames,
    })),
    customPlayer: song.customPlayer && playerJson(song.customPlayer),
  })
  const mayBeTooLarge = text.length * MAX_BYTES_PER_CHARACTER > SONG_FORMAT.maxBytes
  if (mayBeTooLarge && encodeUtf8(text).length > SONG_FORMAT.maxBytes) throw tooLarge(SONG_FORMAT)
  return text
}
