// The export dialog, the song check and the code workspace, as a user reaches them.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import AxeBuilder from '@axe-core/playwright'
import type { Page } from '@playwright/test'
import { TunePlayer, type Tune } from '@core/c64'
import { writeGatebit } from '@core/formats/gatebit'
import type { Song } from '@core/song'
import { type App, expect } from './app'

export async function startWith(app: App, song: Song) {
  const file = join(app.folder, 'tune.gatebit')
  writeFileSync(file, writeGatebit(song))
  await app.start(file)
  await expect(app.page).toHaveTitle(/^tune/)
  return file
}

export const exportDialog = (page: Page) => page.getByRole('dialog', { name: 'Export' })
export const costStatus = (page: Page) => page.getByRole('button', { name: /^Cost:/ })

export async function chooseFormat(page: Page, format: string) {
  if (!(await exportDialog(page).isVisible())) await page.keyboard.press('ControlOrMeta+e')
  await exportDialog(page).getByRole('radio', { name: format }).click()
}

export async function exportFiles(app: App, format: string, count: number) {
  await chooseFormat(app.page, format)
  const files = await app.catchFiles(count, () => app.page.getByRole('button', { name: `Export ${format}` }).click())
  await expect(exportDialog(app.page)).toBeHidden()
  return files
}

export const exportFile = async (app: App, format: string) => (await exportFiles(app, format, 1))[0]

/** Each value that a tune writes to a register of the first chip, without repeats in a row. */
export function valuesWritten(tune: Tune, register: number, seconds: number, { whileHeld = false } = {}) {
  const values: number[] = []
  let isHeld = false
  const write = (_cycle: number, chip: number, written: number, value: number) => {
    if (chip !== 0) return
    if (written === register - (register % 7) + 4) isHeld = (value & 1) === 1
    if (written === register && (isHeld || !whileHeld) && value !== (values.at(-1) ?? 0)) values.push(value)
  }
  new TunePlayer(tune, 0, { write, read: () => 0 }).run(Math.round(seconds * 985_248))
  return values
}

export async function seriousViolations(page: Page, within: string, without = '#nothing') {
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] })
  const { violations } = await axe.include(within).exclude(without).analyze()
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`))
}

export async function openCode(page: Page) {
  await page.getByRole('tab', { name: 'Code' }).click()
  await expect(page.getByRole('log', { name: 'Problems' })).not.toContainText('Assembling', { timeout: 45_000 })
}

/** Leaves the cursor at the end of the first match of a regular expression, in the file that is shown. */
export async function findInCode(page: Page, pattern: string) {
  await page.locator('.monaco-editor:visible').first().click()
  await page.keyboard.press('ControlOrMeta+Home')
  await page.keyboard.press('ControlOrMeta+f')
  await page.getByRole('checkbox', { name: /^Use Regular Expression/ }).check()
  // A resting pointer would bring up a tooltip, which takes the Escape.
  await page.mouse.move(0, 0)
  await page.getByRole('textbox', { name: 'Find', exact: true }).fill(pattern)
  await expect(page.locator('.matchesCount')).toContainText('1 of')
  await expect(async () => {
    await page.keyboard.press('Escape')
    await expect(page.locator('.find-widget.visible')).toHaveCount(0, { timeout: 1000 })
  }).toPass()
  await page.keyboard.press('End')
}
