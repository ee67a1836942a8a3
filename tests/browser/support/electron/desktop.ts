// Runs the built main process, preload script and editor together, with Chromium as the window and Electron faked.
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { compileFunction } from 'node:vm'
import type { Page } from '@playwright/test'
import type { IpcMainInvokeEvent, KeyboardEvent, MenuItem, MenuItemConstructorOptions } from 'electron'
import { outFolder } from '../build'
import { fakeElectron } from './fakeElectron'

interface Start {
  dataFolder: string
  platform?: NodeJS.Platform
  files?: string[]
  isFirstInstance?: boolean
  switches?: string[]
}

/** Gives the module its own `electron` and `process`, which an import could not. */
function runMain(electron: object, { dataFolder, platform = 'linux', files = [] }: Start) {
  const source = readFileSync(join(outFolder, 'main/index.js'), 'utf8')
    .replace(
      /^import \{(.*)\} from (".*");$/gm,
      (_, names, from) => `const {${names.replaceAll(' as ', ': ')}} = require(${from});`,
    )
    .replaceAll('import.meta.dirname', JSON.stringify(join(outFolder, 'main')))
    .replace(/^export \{\};$/m, '')
  const ownProcess = { ...process, platform, argv: ['gatebit', ...files], env: { GATEBIT_DATA: dataFolder } }
  const require = (name: string) => (name === 'electron' ? electron : createRequire(import.meta.url)(name))
  compileFunction(`'use strict';${source}`, ['require', 'process'])(require, ownProcess)
}

/** A sandboxed preload script is one plain script that can require nothing but these. */
const sandboxed = (preloadFile: string, platform: string) => `
  window.ipcListeners = [];
  ((require, process) => { ${readFileSync(preloadFile, 'utf8')} })(
    (name) => name === 'electron' && {
      contextBridge: { exposeInMainWorld: (key, api) => (window[key] = api) },
      ipcRenderer: {
        invoke: async (...message) => window.ipcInvoke(...structuredClone(message)),
        on: (channel, listener) => window.ipcListeners.push({ channel, listener }),
      },
      webUtils: { getPathForFile: (file) => window.pathsOfFiles?.[file.name] ?? '' },
    },
    { platform: '${platform}' },
  )`

export async function startDesktop(page: Page, start: Start) {
  // Chromium knows nothing of the app's scheme, so its requests reach the scheme's handler by way of HTTP.
  let editorUrl = ''
  const server = createServer(async (request, response) => {
    const reply = await seen.serve!(new Request(new URL(request.url!, editorUrl)))
    response.writeHead(reply.status, Object.fromEntries(reply.headers)).end(Buffer.from(await reply.arrayBuffer()))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')

  const renderer = {
    async load(url: string, preloadFile: string) {
      if (!editorUrl) await page.addInitScript(sandboxed(preloadFile, start.platform ?? 'linux'))
      editorUrl = url
      await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`)
    },
    send(channel: string, message: unknown) {
      const [name, json] = [channel, message].map((value) => JSON.stringify(value))
      const delivery = `window.ipcListeners.forEach((on) => on.channel === ${name} && on.listener({}, ${json}))`
      void Promise.allSettled([page.evaluate(delivery)])
    },
  }
  const { api, seen } = fakeElectron(renderer, start.isFirstInstance, start.switches)

  async function invokeFrom(senderFrame: object, channel: string, ...message: unknown[]) {
    const event = { sender: seen.windows[0]?.webContents, senderFrame } as unknown as IpcMainInvokeEvent
    return structuredClone(await seen.handlers.get(channel)!(event, ...structuredClone(message)))
  }
  const invoke = (channel: string, ...message: unknown[]) =>
    invokeFrom({ parent: null, url: editorUrl }, channel, ...message)
  // Messages to a process that has no window go nowhere.
  await page.exposeFunction('ipcInvoke', (channel: string, ...message: unknown[]) =>
    seen.windows.length > 0 ? invoke(channel, ...message) : new Promise(() => {}),
  )

  const within = (items: MenuItemConstructorOptions[]): MenuItemConstructorOptions[] =>
    items.flatMap((item) => [item, ...(Array.isArray(item.submenu) ? within(item.submenu) : [])])
  const menuItem = (label: string) => within(seen.menus).find((item) => item.label?.startsWith(label))

  runMain(api, start)
  return {
    app: api.app,
    seen,
    invoke,
    invokeFrom,
    menuItem,
    get window() {
      return seen.windows[0]
    },
    becomeReady() {
      seen.isReady = true
      api.app.emit('ready')
    },
    choose(label: string, event: KeyboardEvent = { triggeredByAccelerator: false }) {
      menuItem(label)!.click!({} as MenuItem, undefined, event)
    },
    stop() {
      for (const window of seen.windows.splice(0)) window.emit('closed')
      server.close()
      server.closeAllConnections()
    },
  }
}

export type Desktop = Awaited<ReturnType<typeof startDesktop>>
