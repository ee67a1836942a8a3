import { encodeUtf8 } from '@core/common/text'
import { createInstrument, createSong, formatRow, makeEffect, parseRow, type Song } from '@core/song'
import { decodeVoice } from '../../src/renderer/audio/registers'
import { hasShared, shared } from '../support/outside'
import { expect, test } from './support/audio'
import { button, drag, enter, expectAccessible, instrumentRows, number, openSong, savedSong } from './support/designer'

const empty = createSong()
const plain = createInstrument('Three')
const song: Song = {
  ...empty,
  instruments: [
    createInstrument('One'),
    createInstrument('Two'),
    {
      ...plain,
      wave: { steps: [...plain.wave.steps, { kind: 'effect', effect: makeEffect('pulseTable', 2) }], loopTo: null },
    },
  ],
  tables: {
    ...empty.tables,
    pulse: ['Other', 'Started'].map((name, index) => ({
      name,
      steps: [{ kind: 'width', width: 0x100 << index }],
      loopTo: null,
    })),
  },
  patterns: empty.patterns.with(0, {
    name: '',
    color: null,
    rows: ['C-4 01', 'D-4 02', 'E-4 03', 'F-4 03'].map(parseRow),
  }),
}

test('instruments are reordered, renamed and deleted, and the rows follow', async ({ app, page }) => {
  await openSong(app, song)
  const rows = instrumentRows(page)
  await expect(rows).toHaveText([/01\s*One\s*1/, /02\s*Two\s*1/, /03\s*Three\s*2/])
  await drag(rows.nth(2), 0, -52)
  await expect(rows).toHaveText([/Three/, /One/, /Two/])
  await page.keyboard.press('Alt+ArrowDown')
  await rows.nth(1).click()
  await page.keyboard.press('Enter')
  await enter(page.getByLabel('New name'), 'Lead')
  await page.keyboard.press('ControlOrMeta+d')
  await page.keyboard.press('ArrowUp')
  await page.keyboard.press('Delete')
  await expect(page.getByText(/“Two” is used by 1 row/)).toBeVisible()
  await button(page, 'Delete').click()
  await expect(rows).toHaveText([/Three/, /Lead\s*1/, /Lead 2\s*unused/])
  expect((await savedSong(app)).patterns[0].rows.map(formatRow)).toEqual(['C-4 02', 'D-4', 'E-4 01', 'F-4 01'])
  await expectAccessible(page, 'aside.right')
})

test('a change in the panel is heard in the playing song', async ({ app, page, audio }) => {
  await openSong(app, {
    ...song,
    patterns: song.patterns.with(0, { ...song.patterns[0], rows: ['C-4 01', '...'].map(parseRow) }),
  })
  await page.keyboard.press('Space')
  await expect(instrumentRows(page).first().locator('.lit')).toBeVisible()
  await enter(number(page, 'Pulse width'), '345')
  await button(page, 'Triangle').click()
  await expect
    .poll(async () => decodeVoice(Uint8Array.from(await audio.registers()), 0), { intervals: [70] })
    .toMatchObject({ waveforms: ['triangle'], pulseWidth: 0x345 })
})

test('an instrument goes to another song by file and by clipboard, with its table', async ({ app, page }) => {
  await openSong(app, song)
  const rows = instrumentRows(page)
  const list = page.getByRole('listbox', { name: 'Instruments' })
  await rows.nth(2).click()
  await list.press('ControlOrMeta+c')
  await button(page, 'More for instruments').click()
  const file = await app.catchFile(() => page.getByRole('menuitem', { name: 'Save the instrument' }).click())
  expect(file.name).toBe('Three.gbi')

  await openSong(app, empty, 'other')
  await list.press('ControlOrMeta+v')
  await expect(rows).toHaveCount(2)
  await app.drop(file)
  await expect(rows).toHaveText([/Square/, /Three/, /Three/])
  await app.drop({ name: 'cut.gbi', bytes: file.bytes.subarray(0, 90) })
  await expect(page.getByText(/^cut\.gbi: /)).toBeVisible()
  await app.drop({ name: 'notes.ins', bytes: encodeUtf8('hello') })
  await expect(page.getByText(/^notes\.ins: this is not an instrument/)).toBeVisible()
  const saved = await savedSong(app)
  expect(saved.tables.pulse.map(({ name }) => name)).toEqual(['Started'])
  expect(saved.instruments.map(({ wave }) => wave.steps[1])).toEqual([
    undefined,
    ...Array(2).fill({ kind: 'effect', effect: makeEffect('pulseTable', 1) }),
  ])

  if (!hasShared()) return
  await button(page, 'More for instruments').click()
  await app.chooseFile(shared('goattracker/instruments/Flute.ins'), () =>
    page.getByRole('menuitem', { name: 'Load an instrument' }).click(),
  )
  await expect(rows.nth(3)).toContainText(/flute/i)
})
