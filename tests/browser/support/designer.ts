// The instrument panel and the designer, as a user meets them.
import AxeBuilder from '@axe-core/playwright'
import type { Locator, Page } from '@playwright/test'
import { encodeUtf8 } from '@core/common/text'
import { readGatebit, writeGatebit } from '@core/formats/gatebit'
import type { Song } from '@core/song'
import { type App, expect } from './app'

export const openSong = (app: App, song: Song, name = 'sounds') =>
  app.open({ name: `${name}.gatebit`, bytes: encodeUtf8(writeGatebit(song)) })

export const savedSong = async (app: App) => readGatebit((await app.save()).bytes)

export const instrumentRows = (page: Page) =>
  page.getByRole('listbox', { name: 'Instruments', exact: true }).getByRole('option')

export const card = (page: Page, name: string) => page.getByRole('region', { name, exact: true })
export const button = (within: Page | Locator, name: string) => within.getByRole('button', { name, exact: true })
export const number = (within: Page | Locator, name: string) => within.getByRole('spinbutton', { name, exact: true })
export const point = (within: Page | Locator, name: string) => within.getByRole('img', { name, exact: true })

export async function enter(field: Locator, text: string) {
  await field.fill(text)
  await field.press('Enter')
}

/** From the middle of `from`, by so many pixels, in several moves. */
export async function drag(from: Locator, dx: number, dy: number) {
  await from.scrollIntoViewIfNeeded()
  const { x, y, width, height } = (await from.boundingBox())!
  const { mouse } = from.page()
  await mouse.move(x + width / 2, y + height / 2)
  await mouse.down()
  await mouse.move(x + width / 2 + dx, y + height / 2 + dy, { steps: 3 })
  await mouse.up()
}

export async function expectAccessible(page: Page, ...selectors: string[]) {
  const axe = selectors.reduce((builder, selector) => builder.include(selector), new AxeBuilder({ page }))
  const { violations } = await axe.options({ resultTypes: ['violations'] }).analyze()
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')
  expect(
    serious.flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`)),
  ).toEqual([])
}
