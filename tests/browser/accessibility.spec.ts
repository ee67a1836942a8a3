import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import AxeBuilder from '@axe-core/playwright'
import type { Page } from '@playwright/test'
import { expect, test } from './support/app'
import { runFromPalette } from './support/shell'

async function expectNothingSerious(page: Page, screen: string, within?: string) {
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] })
  const { violations } = await (within ? axe.include(within) : axe).analyze()
  const serious = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`))
  expect.soft(serious, screen).toEqual([])
}

/** What to ask the palette for, and the dialog's further pages. */
const DIALOGS = {
  'song settings': ['Timing', 'Tuning', 'GoatTracker'],
  'keys and effects': ['Effects'],
  'choose the pattern': [],
  subtunes: [],
  'remove what is unused': [],
}

for (const theme of ['dark', 'light'])
  test(`axe finds nothing serious in the ${theme} theme`, async ({ unstartedApp: app }) => {
    test.slow()
    const { page } = app
    mkdirSync(app.dataFolder)
    writeFileSync(join(app.dataFolder, 'settings.json'), JSON.stringify({ 'view.theme': theme }))
    await app.start()
    await expectNothingSerious(page, 'the main screen')

    await page.getByRole('menuitem', { name: 'Arrange' }).click()
    await expectNothingSerious(page, 'a menu', '[role=menu]')
    await page.keyboard.press('Escape')

    const dialog = page.getByRole('dialog')
    const check = (screen: string) => expectNothingSerious(page, screen, '[role=dialog]')
    const close = async () => {
      await dialog.getByRole('button', { name: 'Close' }).click()
      await expect(dialog).toBeHidden()
    }
    for (const [words, pages] of Object.entries(DIALOGS)) {
      await runFromPalette(page, words)
      await expect(dialog).toBeVisible()
      if (words === 'keys and effects') await page.keyboard.type('note')
      await check(words)
      for (const name of pages) {
        await dialog.getByRole('tab', { name }).or(dialog.getByRole('radio', { name })).click()
        await check(name)
      }
      await close()
    }

    // The rows of these long lists are all alike, and checking hundreds would take many seconds.
    await page.getByRole('button', { name: 'Find a command' }).click()
    await page.keyboard.type('play')
    await check('the palette')
    await close()
    await runFromPalette(page, 'change keys')
    await dialog.getByRole('textbox').fill('save')
    await check('changing keys')
  })
