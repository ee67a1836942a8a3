import { namingFile } from '@core/common/errors'
import { importGoatTracker } from '@core/formats/goattracker'
import { analyseMidi } from '@core/formats/midi'
import { readSong, songFormatOf } from '@core/formats/readSong'
import type { OpenedFile } from '@host/host'
import { askHowToImport, type Conversion, type ImportQuestion } from './request'

function questionAbout({ name: fileName, bytes }: OpenedFile): ImportQuestion | null {
  const format = songFormatOf(bytes)
  if (format === 'midi') return { format, fileName, score: analyseMidi(bytes) }
  if (format !== 'goattracker') return null
  const { settings, storesSettings } = importGoatTracker(bytes)
  return storesSettings ? null : { format, fileName, bytes, guessed: settings }
}

/** Reads any kind of song, asking for what its file does not say. Null if the user cancels. */
export async function songFromFile(file: OpenedFile): Promise<(Conversion & { isImported: boolean }) | null> {
  const question = namingFile(file.name, () => questionAbout(file))
  if (!question) {
    const { song, notices, format } = readSong(file.bytes, file.name)
    return { song, notices, isImported: format !== 'gatebit' }
  }
  // The dialog has shown the notices.
  const song = await askHowToImport(question)
  return song && { song, notices: [], isImported: true }
}
