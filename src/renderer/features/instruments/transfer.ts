// Instruments on their way into and out of the song: files and the system clipboard, which holds the text of a .gbi.
import { InputError } from '@core/common/errors'
import { encodeUtf8 } from '@core/common/text'
import { type PackedInstrument, placeInstrument } from '@core/edit/instruments'
import { packInstrument } from '@core/edit/tablesOfSong'
import { looksLikeJson } from '@core/formats/gatebit'
import { isGoatTrackerInstrument } from '@core/formats/goattracker'
import { readInstrumentFile, writeInstrument } from '@core/formats/instrumentFile'
import { formatInstrument } from '@core/song'
import type { OpenedFile } from '@host/host'
import { formatKey } from '../../commands/keys'
import { host } from '../../host'
import { useEditorStore } from '../../stores/editor'
import { useMessages } from '../../stores/messages'
import { useSongStore } from '../../stores/song'
import { noteSuccessor } from './useInstrument'

/** Stands in for the clipboard where the window may not use it. */
let lastCopied: string | undefined

/** Adds it, or puts it in place of instrument `index`, and chooses it. Returns whether the song took it. */
export function takeInstrument(label: string, packed: PackedInstrument, index?: number): boolean {
  const songs = useSongStore()
  const place = index ?? songs.song.instruments.length
  const isTaken = songs.edit(label, (song) => {
    const changed = placeInstrument(song, packed, place)
    if (index !== undefined) noteSuccessor(song.instruments[index], changed.instruments[index])
    return changed
  })
  if (isTaken) useEditorStore().instrument = place
  return isTaken
}

const chosenAsText = (): string => writeInstrument(packInstrument(useSongStore().song, useEditorStore().instrument))

export const isInstrumentFile = ({ name, bytes }: OpenedFile): boolean =>
  isGoatTrackerInstrument(bytes) || /\.(gbi|ins)$/i.test(name)

export function addInstrumentFile({ name, bytes }: OpenedFile): void {
  const { instrument, tables, notices } = readInstrumentFile(bytes, name)
  const named = { ...instrument, name: instrument.name || name.replace(/\.\w+$/, '') }
  if (!takeInstrument('Load an instrument', { instrument: named, tables })) return
  const number = formatInstrument(useEditorStore().instrument)
  useMessages().info([`Added “${named.name}” as instrument ${number}.`, ...notices].join(' '))
}

export async function loadInstrument(): Promise<void> {
  const file = await host.chooseFile([{ name: 'Instruments', extensions: ['gbi', 'ins'] }])
  if (file) addInstrumentFile(file)
}

export async function saveInstrument(): Promise<void> {
  const { name } = useSongStore().song.instruments[useEditorStore().instrument]
  const filter = { name: 'Gatebit instrument', extensions: ['gbi'] }
  const saved = await host.saveFile(`${name || 'Instrument'}.gbi`, [filter], encodeUtf8(chosenAsText()))
  if (saved) useMessages().info(`Saved ${saved}.`)
}

export async function copyInstrument(): Promise<void> {
  lastCopied = chosenAsText()
  await navigator.clipboard
    .writeText(lastCopied)
    .catch(() => useMessages().info('The system clipboard is closed to Gatebit, so the copy stays in this window.'))
}

export function pasteInstrumentText(text: string, index?: number): void {
  const bytes = encodeUtf8(text)
  if (!looksLikeJson(bytes)) throw new InputError('The clipboard holds no instrument. Copy one first.')
  takeInstrument('Paste an instrument', readInstrumentFile(bytes, 'The clipboard'), index)
}

export async function pasteInstrument(index?: number): Promise<void> {
  const text = await navigator.clipboard.readText().catch(() => lastCopied)
  if (text === undefined)
    throw new InputError(
      `Gatebit may not read the clipboard from here. Paste into the list with ${formatKey('Mod+V')}.`,
    )
  pasteInstrumentText(text, index)
}
