import { homedir } from 'node:os'
import { join, resolve } from 'node:path'

/** Where settings, drafts and earlier versions are kept. Electron and the launcher share it. */
export function dataFolder(env = process.env, platform = process.platform): string {
  if (env.GATEBIT_DATA) return resolve(env.GATEBIT_DATA)
  if (platform === 'win32') return join(env.APPDATA || join(homedir(), 'AppData', 'Roaming'), 'Gatebit')
  if (platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Gatebit')
  return join(env.XDG_CONFIG_HOME || join(homedir(), '.config'), 'Gatebit')
}
