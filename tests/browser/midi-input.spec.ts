import type { Page } from '@playwright/test'
import { range } from '@core/common/numbers'
import { gridSong, trackText } from '../support/gridSong'
import { expect, test } from './support/app'
import { emptyRows, Grid } from './support/grid'

/** Web MIDI does not start in headless Chromium. */
function installFakePort() {
  const access = Object.assign(new EventTarget(), { inputs: new Map() })
  const port = {
    id: 'a',
    name: 'Test keys',
    state: '',
    onmidimessage: null as null | ((event: object) => void),
    close: async () => {},
  }
  const midi = {
    requests: 0,
    isAllowed: true,
    setState(state: string) {
      access.inputs.set(port.id, Object.assign(port, { state }))
      access.dispatchEvent(new Event('statechange'))
    },
    send(messages: number[][], timeStamp: number) {
      for (const bytes of messages) port.onmidimessage?.({ data: Uint8Array.from(bytes), timeStamp })
    },
  }
  const requestMIDIAccess = async () => {
    midi.requests++
    if (!midi.isAllowed) throw new DOMException('Permission denied', 'NotAllowedError')
    return access
  }
  Object.assign(navigator, { requestMIDIAccess })
  Object.assign(window, { midi })
}

const send = (page: Page, timeMs: number, ...messages: number[][]) =>
  page.evaluate(`midi.send(${JSON.stringify(messages)}, ${timeMs})`)

test('a MIDI keyboard is asked for on request, enters chords, turns the paddles and can be unplugged', async ({
  unstartedApp,
  page,
}) => {
  const grid = new Grid(unstartedApp)
  await page.addInitScript(installFakePort)
  await grid.open(gridSong([emptyRows(3)]))
  await page.getByRole('button', { name: 'MIDI keyboards' }).click()
  const [dialog, toggle] = [page.getByRole('dialog'), page.getByRole('switch', { name: 'Use MIDI keyboards' })]
  expect(await page.evaluate('midi.requests')).toBe(0)

  await page.evaluate('midi.isAllowed = false')
  await toggle.click()
  await expect(dialog).toContainText('Permission to use MIDI was refused')
  await expect(toggle).not.toBeChecked()
  await page.evaluate('midi.isAllowed = true')
  await toggle.click()
  await expect(dialog).toContainText('No keyboard found')
  await page.evaluate('midi.setState("connected")')
  await expect(dialog).toContainText('Test keys')
  await grid.press('Escape')
  await expect(grid.element).toBeFocused()

  await send(page, 1000, [0x90, 60, 90], [0x90, 64, 90], [0x90, 67, 90])
  await send(page, 1400, [0x80, 60, 0], [0x90, 64, 0], [0x80, 67, 0], [0xf8], [0x90, 127, 90])
  await send(page, 2000, [0x93, 69, 90], [0xb0, 1, 127], [0xb0, 74, 64])
  await page.evaluate('midi.setState("disconnected")')
  expect((await grid.sent()).join()).toBe(
    '0 on 48,1 on 52,2 on 55,0 off,1 off,2 off,0 on 57,paddles 255 0,paddles 255 129,0 off',
  )

  await page.evaluate('midi.setState("connected")')
  await send(page, 3000, [0x90, 71, 90])
  const song = await grid.savedSong()
  expect(range(3).map((track) => trackText(song, track))).toEqual([
    'C-4 01,A-4 01,B-4 01',
    'E-4 01,...,...',
    'G-4 01,...,...',
  ])
})
