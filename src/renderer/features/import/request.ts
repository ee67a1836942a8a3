import type { GoatTrackerSettings } from '@core/formats/goattracker'
import type { MidiScore } from '@core/formats/midi'
import type { Song } from '@core/song'
import { shallowRef } from 'vue'

export interface Conversion {
  readonly song: Song
  readonly notices: readonly string[]
}

export type ImportQuestion = { readonly fileName: string } & (
  | { readonly format: 'goattracker'; readonly bytes: Uint8Array; readonly guessed: GoatTrackerSettings }
  | { readonly format: 'midi'; readonly score: MidiScore }
)

/** The import dialog that is showing, if any. */
export const importRequest = shallowRef<{
  id: symbol
  question: ImportQuestion
  answer(song: Song | null): void
} | null>(null)

/** Shows the format's dialog, and gives the song that the user settles on. */
export function askHowToImport(question: ImportQuestion): Promise<Song | null> {
  return new Promise((resolve) => {
    importRequest.value = {
      id: Symbol(),
      question,
      answer(song) {
        importRequest.value = null
        resolve(song)
      },
    }
  })
}
