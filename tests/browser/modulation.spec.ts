import { createInstrument } from '@core/song'
import { rowsText } from '../support/extrasSong'
import { gridSong } from '../support/gridSong'
import { expect, test } from './support/audio'
import { drag, openSong } from './support/designer'

test('each paddle knob moves the pulse width of the voice that reads it', async ({ app, audio, page }) => {
  await openSong(app, {
    ...gridSong([rowsText(256, { 0: 'C-3 01' }), rowsText(256, { 0: 'G-3 02' })], [[0], [1]]),
    instruments: (['paddleX', 'paddleY'] as const).map((source) => ({
      ...createInstrument(),
      modulation: { source, target: 'pulse', depth: 64 } as const,
    })),
  })
  const knob = (axis: string) =>
    page.getByRole('group', { name: 'Paddles' }).getByRole('slider', { name: `Paddle ${axis}` })
  const widths = async () => {
    const registers = await audio.registers()
    return [2, 9].map((low) => registers[low] + 256 * registers[low + 1])
  }
  await page.keyboard.press('F5')
  await expect.poll(widths).toEqual([0x800, 0x800])

  await audio.clear()
  await drag(knob('X'), 0, -60)
  const turned = Number(await knob('X').getAttribute('aria-valuenow'))
  expect(turned).toBeGreaterThan(64)
  await expect.poll(widths).toEqual([0x800 + 4 * turned, 0x800])
  expect(await audio.valuesOf(3)).toContain((0x800 + 4 * turned) >> 8)

  await knob('Y').press('End')
  await expect.poll(widths).toEqual([0x800 + 4 * turned, 0x800 + 4 * 255])
})
