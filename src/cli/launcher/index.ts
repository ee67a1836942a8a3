import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { InputError } from '@core/common/errors'
import { type LaunchRequest, openEditor } from './openEditor'

/** The bundler may put this module at any depth below the build's folder. */
function buildFolder(): string {
  for (let folder = dirname(fileURLToPath(import.meta.url)); folder !== dirname(folder); folder = dirname(folder)) {
    if (existsSync(join(folder, 'preload/index.cjs'))) return folder
  }
  throw new InputError('The editor has not been built. Run "npm run build".')
}

/** Resolves once the editor is open. Its window or its server then keeps the process alive. */
export async function launch(request: LaunchRequest): Promise<void> {
  const folder = buildFolder()
  await openEditor(request, {
    root: dirname(folder),
    appFolder: join(folder, 'renderer'),
    env: process.env,
    print: console.log,
    say: console.error,
  })
}
