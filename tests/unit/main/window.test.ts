import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { describe, expect, it } from 'vitest'
import { filesInArguments } from '../../../src/main/commandLine'
import { fitToScreens } from '../../../src/main/placement'

describe("the window's place", () => {
  const laptop = { x: 0, y: 25, width: 1280, height: 695 }
  const monitor = { x: -2560, y: 0, width: 2560, height: 1440 }
  const onMonitor = { x: -2000, y: 100, width: 1600, height: 1000 }

  it('is kept while its screen is there', () => expect(fitToScreens(onMonitor, [laptop, monitor])).toEqual(onMonitor))
  it('moves to the main screen when its own is gone', () => expect(fitToScreens(onMonitor, [laptop])).toEqual(laptop))
  it('is pulled in from an edge', () => {
    const wanted = { x: 1200, y: -300, width: 1100, height: 600 }
    expect(fitToScreens(wanted, [laptop])).toEqual({ ...wanted, x: 180, y: 25 })
  })
  it('is at first the middle of the main screen', () => {
    expect(fitToScreens(undefined, [monitor, laptop])).toEqual({ x: -2000, y: 270, width: 1440, height: 900 })
  })
})

it('finds the files in a command line, however the app was started', () => {
  const folder = resolve('/music')
  const song = resolve(folder, 'my sång.sng')
  expect(filesInArguments(['gatebit', 'my sång.sng'], folder)).toEqual([song])
  expect(filesInArguments(['gatebit', '--ozone-platform=x11', pathToFileURL(song).href], '/')).toEqual([song])
  expect(filesInArguments(['electron', '--no-sandbox', '/opt/gatebit', song], '/', true)).toEqual([song])
  expect(filesInArguments(['electron', '.'], folder, true)).toEqual([])
})
