// The pattern grid as a user meets it: keys, the mouse, the status line, the saved file and the notes sent to be heard.
import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Page } from '@playwright/test'
import { readGatebit, writeGatebit } from '@core/formats/gatebit'
import type { Song } from '@core/song'
import { columnLeft, ROW_HEIGHT, trackLeft, trackWidthFor } from '../../../src/renderer/features/grid/geometry'
import { type App, expect } from './app'

export const emptyRows = (count: number) => Array(count).fill('...').join(',')

export class Grid {
  readonly page: Page

  constructor(readonly app: App) {
    this.page = app.page
  }

  get element() {
    return this.page.getByRole('application', { name: 'Pattern grid' })
  }

  get status() {
    return this.page.getByRole('group', { name: 'Cell under the cursor' })
  }

  async open(song: Song, settings?: object) {
    await this.page.addInitScript(() => {
      const sent: string[] = []
      const { postMessage } = Worker.prototype
      Worker.prototype.postMessage = function (message, ...rest: [StructuredSerializeOptions?]) {
        if (message.type === 'noteOn') sent.push(`${message.voice} on ${message.note}`)
        if (message.type === 'noteOff') sent.push(`${message.voice} off`)
        if (message.type === 'paddles' && message.x + message.y > 0) sent.push(`paddles ${message.x} ${message.y}`)
        postMessage.call(this, message, ...rest)
      }
      Object.assign(window, { sent })
    })
    if (settings) {
      mkdirSync(this.app.dataFolder, { recursive: true })
      writeFileSync(join(this.app.dataFolder, 'settings.json'), JSON.stringify(settings))
    }
    writeFileSync(this.file, writeGatebit(song))
    await this.app.start(this.file)
    await expect(this.page).toHaveTitle(/^grid/)
    await this.app.edit()
    await expect(this.element).toBeFocused()
  }

  private get file() {
    return join(this.app.folder, 'grid.gatebit')
  }

  /** Keys are separated by spaces. */
  async press(keys: string) {
    for (const key of keys.split(' ')) await this.page.keyboard.press(key.replace('Mod+', 'ControlOrMeta+'))
  }

  async savedSong() {
    const { mtimeMs } = statSync(this.file)
    await this.press('Mod+s')
    await expect.poll(() => statSync(this.file).mtimeMs).not.toBe(mtimeMs)
    return readGatebit(readFileSync(this.file))
  }

  /** What the sound engine has been told since the last call, such as "0 on 48". */
  sent() {
    return this.page.evaluate<string[]>('sent.splice(0)')
  }

  /** While the grid is scrolled to its top left. */
  async pointOf(track: number, row: number, column = 0, trackCount = 3): Promise<[number, number]> {
    const box = await this.element.evaluate((element) => ({
      ...element.getBoundingClientRect().toJSON(),
      width: element.clientWidth,
    }))
    const trackWidth = trackWidthFor(box.width, trackCount)
    return [box.x + trackLeft(track, trackWidth) + columnLeft(column, trackWidth) + 3, box.y + (row + 0.5) * ROW_HEIGHT]
  }
}
