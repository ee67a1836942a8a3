import { resolve } from 'node:path'
import { dataFolder } from '@disk/dataFolder'
import { readUserFile } from '@disk/readFile'
import { findBrowser } from './browsers'
import { findElectron } from './electron'
import { startProgram } from './programs'
import { type EditorServer, startServer } from './server'

/** What a browser remembers belongs to a port, so the same one is used whenever it is free. */
const USUAL_PORT = 6581

export interface LaunchRequest {
  readonly file?: string
  readonly serveOnly: boolean
}

export interface Installation {
  /** Holds package.json. */
  readonly root: string
  /** Holds the editor's index.html. */
  readonly appFolder: string
  readonly env: NodeJS.ProcessEnv
  /** Standard output, which gets the address and nothing else. */
  print(address: string): void
  say(line: string): void
}

/** Opens Electron, or else a browser, or else only prints the address. Gives the server if it needed one. */
export async function openEditor(request: LaunchRequest, installation: Installation): Promise<EditorServer | null> {
  const { appFolder, env, print, say } = installation
  // A mistyped name is better reported here than in a window.
  if (request.file !== undefined) await readUserFile(request.file)
  const file = request.file === undefined ? undefined : resolve(request.file)

  const wantsElectron = !request.serveOnly && !env.GATEBIT_BROWSER
  const lack = wantsElectron ? await whyNotElectron(installation, file) : undefined
  if (wantsElectron && !lack) return null
  if (lack) say(`${lack}, so Gatebit will run in a browser.`)

  const server = await startServer({ appFolder, dataFolder: dataFolder(env), file, preferredPort: USUAL_PORT })
  print(server.url)
  if (request.serveOnly) return server

  say('Leave this running while you work. Ctrl+C ends it.')
  const browser = findBrowser(env)
  const flags = [`--app=${server.url}`, '--window-size=1440,900', '--no-first-run', '--no-default-browser-check']
  if (!browser) say('No Chromium, Chrome or Edge was found: open the address above in a browser.')
  else if (!(await startProgram(browser, flags, { detached: true }))) {
    say(`${browser} did not start: open the address above in a browser.`)
  }
  return server
}

/** Starts Electron, and gives the reason if that fails. */
async function whyNotElectron({ root, say }: Installation, file?: string): Promise<string | undefined> {
  const found = await findElectron(root, say)
  if ('lack' in found) return found.lack
  const hasStarted = await startProgram(found.program, file ? [root, file] : [root], { detached: false })
  return hasStarted ? undefined : 'Electron did not start'
}
