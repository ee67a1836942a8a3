// docs/tutorial.md, step by step. The melodies are read from the page.
import { readFileSync } from 'node:fs'
import { readPsid } from '@core/formats/psid'
import { trackText } from '../support/gridSong'
import { orderText } from '../support/orderText'
import { expect, test } from './support/app'
import { button, card, instrumentRows } from './support/designer'
import { songIn } from './support/documents'
import { Grid } from './support/grid'
import { chooseFromMenu, typeNumber } from './support/shell'

const BARS = readFileSync('docs/tutorial.md', 'utf8').match(/([A-Z1.] ){7}[A-Z1.]$/gm)!
const keysOf = (bars: string[]) => bars.join(' ').toLowerCase().replaceAll('.', 'Delete')

test('the tutorial leads from silence to an exported tune', async ({ app, page }) => {
  test.slow()
  const grid = new Grid(app)
  const set = (name: string, value: number) => typeNumber(page, name, String(value))
  const choose = (name: string) => instrumentRows(page).filter({ hasText: name }).click()
  const latch = (name: string) => page.getByRole('radio', { name }).click()
  const makeChord = async (name: string) => {
    await page.getByRole('textbox', { name: 'Instrument name' }).fill(name)
    await button(card(page, 'Wave table'), name).click()
  }

  await chooseFromMenu(page, 'File', 'New song')
  await set('Rows', 16)
  await set('Step', 8)
  await choose('Kick')
  await grid.press('z z')
  await choose('Snare')
  await grid.press('Mod+Home ArrowDown ArrowDown ArrowDown ArrowDown z z')
  await choose('Filter bass')
  await set('Step', 4)
  await set('Octave', 1)
  await grid.press('Mod+Home ArrowDown ArrowDown n y n y F5 F8')

  await grid.press('Mod+g')
  for (const semitones of [-4, 3, -2]) {
    await grid.press('Mod+d')
    await set('Transpose', semitones)
  }

  await grid.press('Mod+2')
  for (const drum of ['Kick', 'Snare']) {
    await choose(drum)
    await button(page, 'Bypass').click()
  }
  await button(page, 'New instrument').click()
  await latch('Hold')
  await makeChord('Minor')
  await set('Sustain', 4)
  await button(page, 'Shimmer').click()
  await button(page, 'Duplicate the instrument').click()
  await makeChord('Major')
  await latch('Touch')

  await grid.press('Mod+1 Mod+Home Tab')
  await set('Octave', 3)
  await choose('Minor')
  await grid.press('n n n n Alt+ArrowDown v v v v q q q q b b b b')

  await grid.press('Mod+Home Tab')
  await choose('PWM lead')
  await set('Octave', 4)
  await set('Step', 2)
  await grid.press(`${keysOf(BARS.slice(0, 4))} F5 F8`)

  await grid.press('Mod+g Mod+a Mod+d Mod+d Enter Mod+u PageDown PageDown')
  await expect(grid.status).toContainText('Voice 3, row 160')
  await grid.press(`${keysOf(BARS.slice(4))} Mod+Home Mod+u Mod+a Delete Mod+ArrowRight`)
  await chooseFromMenu(page, 'Arrange', 'Loop every voice back to here')

  await grid.press('Mod+,')
  await page.getByRole('textbox', { name: 'Title' }).fill('First Light')
  await button(page, 'Done').click()
  const song = songIn(await app.save())
  const notesOf = (track: number) => trackText(song, track).match(/[A-G][-#]\d/g)!
  const groove = '0 0+-4 0+3 0+-2'
  expect([0, 1, 2].map((track) => orderText(song, track))).toEqual([
    `${groove} >${groove} ${groove}`,
    '1 >1 1',
    '4 >2 3',
  ])
  expect(song.instruments[7]).toMatchObject({ name: 'Snare', filter: { steps: [{ routing: 0 }] } })
  expect(notesOf(0).slice(0, 4)).toEqual(['C-4', 'A-1', 'C-4', 'A-2'])
  expect([...new Set(notesOf(1))]).toEqual(['A-3', 'F-3', 'C-4', 'G-3'])
  expect(notesOf(2).slice(-8).join(' ')).toBe('E-5 G-5 A-5 G-5 E-5 D-5 C-5 B-4')

  await grid.press('Mod+e')
  await expect(page.getByRole('dialog').getByText(/^Verified/)).toBeVisible({ timeout: 60_000 })
  const exported = await app.catchFile(() => button(page, 'Export .sid').click())
  expect(readPsid(exported.bytes).title).toBe('First Light')
})
