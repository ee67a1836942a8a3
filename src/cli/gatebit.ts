#!/usr/bin/env node
import { program } from 'commander'
import { InputError } from '@core/common/errors'
import { launch } from './launcher'

program
  .name('gatebit')
  .argument('[file]', 'a song to open')
  .option('--serve', 'only print the local address of the editor')
  .action((file: string | undefined, { serve = false }: { serve?: boolean }) => launch({ file, serveOnly: serve }))

try {
  await program.parseAsync()
} catch (error) {
  if (!(error instanceof InputError)) throw error
  console.error(error.message)
  process.exitCode = 1
}
