import { z } from 'zod'
import type { DiskCalls } from '@host/calls'
import type { Place, SettingsHost } from '@host/host'
import { type Answers, bytesSchema, noParameters } from './answering'
import { ChosenFiles } from './chosenFiles'
import { Drafts } from './drafts'
import { settingsIn } from './settings'

const placeSchema = z.object({ id: z.string(), name: z.string(), stamp: z.string().nullable() })
const draftSchema = z.object({ name: z.string(), place: placeSchema.nullable(), text: z.string() })

/** All that a process keeps on disk for its windows. */
export interface Desk {
  readonly files: ChosenFiles
  readonly drafts: Drafts
  readonly settings: SettingsHost
}

export function openDesk(dataFolder: string): Desk {
  return { files: new ChosenFiles(dataFolder), drafts: new Drafts(dataFolder), settings: settingsIn(dataFolder) }
}

export interface DeskUser {
  readonly windowId: string
  requestedFiles(): string[]
  /** Where a recovered draft that came from `path` may be saved, if anywhere. */
  placeOfDraft(path: string): Place | null
}

export function diskAnswers({ files, drafts, settings }: Desk, user: DeskUser): Answers<DiskCalls> {
  return {
    requestedFiles: { parameters: noParameters, run: () => user.requestedFiles() },
    readFile: { parameters: z.tuple([z.string()]), run: (id) => files.read(id) },
    saveSong: { parameters: z.tuple([placeSchema, bytesSchema]), run: (place, bytes) => files.saveSong(place, bytes) },
    earlierVersions: { parameters: z.tuple([z.string()]), run: (id) => files.versionsOf(id).list() },
    readEarlierVersion: {
      parameters: z.tuple([z.string(), z.string()]),
      run: (id, versionId) => files.versionsOf(id).read(versionId),
    },
    readSettings: { parameters: noParameters, run: () => settings.readSettings() },
    writeSetting: { parameters: z.tuple([z.string(), z.json()]), run: settings.writeSetting },
    keepDraft: {
      parameters: z.tuple([draftSchema.nullable()]),
      run(draft) {
        if (!draft) return drafts.discard(user.windowId)
        const { name, place, text } = draft
        const file = place && files.has(place.id) ? { path: files.pathOf(place.id), stamp: place.stamp } : null
        return drafts.keep(user.windowId, { name, file, text })
      },
    },
    lostDrafts: { parameters: noParameters, run: () => drafts.lost() },
    readDraft: {
      parameters: z.tuple([z.uuid()]),
      async run(id) {
        const { name, file, text } = await drafts.read(id)
        const place = file && user.placeOfDraft(file.path)
        return { name, text, place: file && place && { ...place, stamp: file.stamp } }
      },
    },
    discardDraft: { parameters: z.tuple([z.uuid()]), run: (id) => drafts.discard(id) },
  }
}
