import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

/**
 * The files that a command line names. Run as `electron FOLDER FILE`, which `isDefaultApp` tells, the first argument
 * is the app itself. Linux file managers pass URLs.
 */
export function filesInArguments(argv: readonly string[], workingFolder: string, isDefaultApp = false): string[] {
  const named = argv.slice(1).filter((argument) => !argument.startsWith('-'))
  return named.slice(isDefaultApp ? 1 : 0).map((name) => resolve(workingFolder, asPath(name)))
}

function asPath(name: string): string {
  try {
    return name.startsWith('file://') ? fileURLToPath(name) : name
  } catch {
    return name
  }
}
