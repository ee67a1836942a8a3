// Menus, the palette and the lanes, as a user reaches them.
import type { Page } from '@playwright/test'
import { LaneGeometry } from '../../../src/renderer/features/arrangement/geometry'
import { expect } from './app'

export async function chooseFromMenu(page: Page, menu: string, item: string) {
  await page.getByRole('menuitem', { name: menu, exact: true }).click()
  await page.getByRole('menu').getByText(item).click()
  await expect(page.getByRole('menu')).toBeHidden()
}

export async function runFromPalette(page: Page, words: string) {
  await page.keyboard.press('ControlOrMeta+k')
  await page.getByRole('combobox', { name: 'What do you want to do?' }).fill(words)
  await page.keyboard.press('Enter')
  await expect(page.getByRole('dialog', { name: 'Find a command' })).toBeHidden()
}

export async function typeNumber(page: Page, name: string, text: string) {
  const field = page.getByRole('spinbutton', { name, exact: true })
  await field.fill(text)
  await field.press('Enter')
}

export const lanesOf = (page: Page) => page.getByRole('application', { name: 'Lanes' })

/** For a song of three voices and five or more equal patterns, scrolled to its top. Entry 0.5 is the first's middle. */
export async function lanePoint(page: Page, track: number, entry: number): Promise<[number, number]> {
  const { x, y, width, zoom } = await lanesOf(page).evaluate((element) => ({
    ...element.getBoundingClientRect().toJSON(),
    width: element.clientWidth,
    zoom: element.currentCSSZoom,
  }))
  const geometry = new LaneGeometry(width, 3, 56)
  return [x + zoom * (track < 0 ? 10 : geometry.x(track + 0.5)), y + zoom * geometry.y(entry)]
}

export async function drag(page: Page, ...path: [number, number][]) {
  await page.mouse.move(...path[0])
  await page.mouse.down()
  for (const point of path.slice(1)) await page.mouse.move(...point, { steps: 3 })
  await page.mouse.up()
}
