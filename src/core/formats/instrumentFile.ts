import { namingFile } from '@core/common/errors'
import { encodeUtf8 } from '@core/common/text'
import { type InstrumentFile, looksLikeJson, readGbi } from './gatebit'
import { importGoatTrackerInstrument, isGoatTrackerInstrument } from './goattracker'
import { wrongKindOfFile } from './identify'

export { type InstrumentFile, writeInstrument } from './gatebit'

/** Reads a .gbi or a GoatTracker .ins file, told by its content. Throws an InputError that begins with `fileName`. */
export function readInstrumentFile(bytes: Uint8Array, fileName: string): InstrumentFile & { notices: string[] } {
  return namingFile(fileName, () => {
    if (isGoatTrackerInstrument(bytes)) return { category: '', description: '', ...importGoatTrackerInstrument(bytes) }
    if (looksLikeJson(bytes)) return { ...readGbi(bytes), notices: [] }
    throw wrongKindOfFile(bytes, 'an instrument', 'Instruments load from .gbi and GoatTracker .ins files')
  })
}

const CATEGORY_ORDER = [
  'Bass',
  'Leads',
  'Chords',
  'Drums',
  'Keys',
  'Strings and winds',
  'Bells',
  'Effects',
  'Modulated',
  'Modulators',
]

/** The bundled library, from the text of each .gbi file by its path, in the order in which to show it. */
export function readLibrary(texts: Readonly<Record<string, string>>): InstrumentFile[] {
  return Object.keys(texts)
    .sort()
    .map((path) => namingFile(path, () => readGbi(encodeUtf8(texts[path]))))
    .sort((a, b) => CATEGORY_ORDER.indexOf(a.category) - CATEGORY_ORDER.indexOf(b.category))
}
