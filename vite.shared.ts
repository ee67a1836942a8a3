import { fileURLToPath } from 'node:url'
import type { Plugin } from 'vite'
import { assemblyScript } from './scripts/assemblyscript-plugin.ts'

const source = (folder: string): string => fileURLToPath(new URL(`src/${folder}`, import.meta.url))

export const alias = {
  '@core': source('core'),
  '@disk': source('disk'),
  '@host': source('host'),
  '@renderer': source('renderer'),
}

/** Where builds go. Test runs that must not disturb each other each name their own folder. */
export const outFolder = process.env.GATEBIT_OUT || 'out'

/** What every build of `src/core` needs: the editor, its workers, the command line, tests and benchmarks. */
export const corePlugins = (): Plugin[] => [assemblyScript()]
