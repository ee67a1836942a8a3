import { accessSync, constants } from 'node:fs'
import { homedir } from 'node:os'
import { delimiter, join, resolve } from 'node:path'

const COMMANDS = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
  'microsoft-edge-stable',
]
const MAC_APPS = ['Chromium', 'Google Chrome', 'Microsoft Edge']
const WINDOWS_PROGRAMS = [
  'Chromium/Application/chrome.exe',
  'Google/Chrome/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
]

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK)
    return true
  } catch {
    return false
  }
}

const within = (folders: (string | undefined)[], names: string[]): string[] =>
  names.flatMap((name) => folders.flatMap((folder) => (folder ? resolve(folder, name) : [])))

function candidates(env: NodeJS.ProcessEnv, platform: NodeJS.Platform): string[] {
  const searchPath = (env.PATH ?? '').split(delimiter)
  if (env.GATEBIT_BROWSER) return within([...searchPath, '.'], [env.GATEBIT_BROWSER])
  if (platform === 'win32') {
    return within([env.LOCALAPPDATA, env.PROGRAMFILES, env['PROGRAMFILES(X86)']], WINDOWS_PROGRAMS)
  }
  const macPrograms = platform === 'darwin' ? MAC_APPS.map((app) => `${app}.app/Contents/MacOS/${app}`) : []
  return [...within(['/Applications', join(homedir(), 'Applications')], macPrograms), ...within(searchPath, COMMANDS)]
}

/** The program of an installed Chromium, Chrome or Edge, or the one that GATEBIT_BROWSER names. */
export function findBrowser(env = process.env, platform = process.platform): string | undefined {
  return candidates(env, platform).find(isExecutable)
}
