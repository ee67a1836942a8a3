import { execFile } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'

const DOWNLOAD_LIMIT_MS = 5 * 60_000
/** A download that is refused ends sooner than this, and then nothing need be said about it. */
const DOWNLOAD_NOTICE_MS = 3000

export type ElectronSearch = { readonly program: string } | { readonly lack: string }

function packageFolderOfElectron(root: string): string | undefined {
  try {
    return dirname(createRequire(join(root, 'package.json')).resolve('electron/package.json'))
  } catch {
    return undefined
  }
}

function installedProgram(folder: string): string | undefined {
  const record = join(folder, 'path.txt')
  const program = existsSync(record) ? join(folder, 'dist', readFileSync(record, 'utf8').trim()) : undefined
  return program && existsSync(program) ? program : undefined
}

/** Electron's package comes without its program, and fetches that with its own script when it is first wanted. */
export async function findElectron(root: string, say: (line: string) => void): Promise<ElectronSearch> {
  const folder = packageFolderOfElectron(root)
  if (!folder) return { lack: 'Electron is not installed' }
  if (!installedProgram(folder)) {
    const notice = setTimeout(() => say('Downloading Electron, which is needed only once.'), DOWNLOAD_NOTICE_MS)
    const script = join(folder, 'install.js')
    await Promise.allSettled([promisify(execFile)(process.execPath, [script], { timeout: DOWNLOAD_LIMIT_MS })])
    clearTimeout(notice)
  }
  const program = installedProgram(folder)
  return program ? { program } : { lack: 'Electron could not be downloaded' }
}
