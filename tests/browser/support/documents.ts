// Small songs and the steps that the tests of a document's life share.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Page } from '@playwright/test'
import { readGatebit, writeGatebit } from '@core/formats/gatebit'
import { createSong } from '@core/song'

export const songBytes = (title: string) => Buffer.from(writeGatebit({ ...createSong(), title }))

export function writeSong(folder: string, name: string, title = 'On disk') {
  writeFileSync(join(folder, name), songBytes(title))
  return join(folder, name)
}

export const songIn = (file: string | { bytes: Uint8Array }) =>
  readGatebit(typeof file === 'string' ? readFileSync(file) : file.bytes)

/** The pitches in a song's patterns. */
export const notesIn = (file: Parameters<typeof songIn>[0]) =>
  songIn(file).patterns.flatMap(({ rows }) => rows.flatMap(({ note }) => (typeof note === 'number' ? note : [])))

/** Z, X and C are the notes 48, 50 and 52. */
export async function typeNotes(page: Page, keys: string) {
  await page.getByRole('radio', { name: 'Edit', exact: true }).click()
  await page
    .locator('[data-key-scope=grid][tabindex], [data-key-scope=grid] [tabindex="0"]:not(button)')
    .first()
    .focus()
  for (const key of keys) await page.keyboard.press(key)
}

export const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click()

export async function chooseFromFileMenu(page: Page, name: string) {
  await page.getByRole('menuitem', { name: 'File' }).click()
  await page.getByRole('menuitem', { name }).click()
}
