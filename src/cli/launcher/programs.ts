import { spawn } from 'node:child_process'

/** A program that has no display, lacks a library or cannot build its sandbox gives up within this. */
const START_MS = 8000

/** Chromium and Electron refuse to run as root with their sandbox on. */
const rootFlags = (): string[] => (process.getuid?.() === 0 ? ['--no-sandbox'] : [])

/**
 * Resolves to whether a program got going. One that is not `detached` keeps this process alive and ends with it on
 * Ctrl+C; a browser is detached, because the user may go on to open other windows in it.
 */
export function startProgram(
  program: string,
  parameters: string[],
  { detached }: { detached: boolean },
): Promise<boolean> {
  // Terminals inside Electron apps set this, and it would turn Electron into plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined }
  const child = spawn(program, [...rootFlags(), ...parameters], { env, detached, stdio: 'ignore' })
  if (detached) child.unref()
  return new Promise((resolve) => {
    const timer = setTimeout(() => resolve(true), START_MS)
    const settle = (hasStarted: boolean): void => {
      clearTimeout(timer)
      resolve(hasStarted)
    }
    child.on('error', () => settle(false))
    // Handing over to an instance that is already running is a success.
    child.on('exit', (status) => settle(status === 0))
  })
}
