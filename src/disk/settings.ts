import { join } from 'node:path'
import { z } from 'zod'
import { createQueue } from '@core/common/queue'
import type { SettingsHost } from '@host/host'
import { readJsonFile, writeJsonFile } from './jsonFile'

const settingsSchema = z.record(z.string(), z.unknown())

export function settingsIn(dataFolder: string): SettingsHost {
  const path = join(dataFolder, 'settings.json')
  const inTurn = createQueue()
  const read = async (): Promise<Record<string, unknown>> => (await readJsonFile(path, settingsSchema)) ?? {}
  return {
    readSettings: () => inTurn(read),
    writeSetting: (key, value) => inTurn(async () => writeJsonFile(path, { ...(await read()), [key]: value })),
  }
}
