#!/usr/bin/env node
// Each command is loaded only when it runs, to keep the start quick.
import { Command, CommanderError, type Option } from 'commander'
import { InputError } from '@core/common/errors'
import { version } from '../../package.json'
import { buildOptions, inputOptions, soundOptions, UsageError, wholeNumber } from './options'

const BAD_INPUT = 1
const BAD_USAGE = 2

const program = new Command('gatebit')
  .description('A tracker for the Commodore 64’s SID chip. Without a command it opens the editor.')
  .version(version)
  .exitOverride()
  .enablePositionalOptions()
  .showHelpAfterError('(add --help for the options)')
  .argument('[FILE]', 'a song to open')
  .option('--serve', 'only print the editor’s local address')
  .action(async (file: string | undefined, { serve = false }: { serve?: boolean }) =>
    (await import('./launcher')).launch({ file, serveOnly: serve }),
  )

function command(name: string, description: string, input: string, options: readonly Option[]): Command {
  const added = program.command(name).description(description).argument('<IN>', input)
  for (const option of options) added.addOption(option)
  return added
}

const SONG = 'a .gatebit, GoatTracker .sng or MIDI file'

command('export', 'export a song, after verifying it on the built-in C64', `${SONG}; for a .wav also a .sid`, [
  ...inputOptions(),
  ...buildOptions(),
  ...soundOptions(),
])
  .requiredOption('-o, --output <OUT>', 'a .sid, .prg, .bin, .asm, .wav or .gatebit file')
  .action(async (path, options) => (await import('./exportCommand')).exportCommand(path, options))

command('trace', 'print the chips’ registers after each play call', `${SONG}, or a .sid`, inputOptions())
  .option('--frames <N>', 'how many calls', wholeNumber(1, 10_000_000), 3000)
  .action(async (path, options) => (await import('./traceCommand')).traceCommand(path, options))

command('info', 'print the credits, length, bytes and cycles', `${SONG}, or a .sid`, [
  ...inputOptions(),
  ...buildOptions(),
])
  .option('--json', 'as JSON')
  .action(async (path, options) => (await import('./infoCommand')).infoCommand(path, options))

command('asm', 'assemble 6502 source in ACME’s syntax', 'the source file', [])
  .requiredOption('-o, --output <OUT>', 'the .prg file')
  .action(async (path, options) => (await import('./asmCommand')).asmCommand(path, options))

// A reader such as `head` may close the pipe once it has enough.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : BAD_INPUT))

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) return void (process.exitCode = error.exitCode === 0 ? 0 : BAD_USAGE)
  const isExpected = error instanceof InputError || error instanceof UsageError
  console.error(isExpected ? error.message : `Gatebit met a fault of its own: ${String(error)}`)
  if (!isExpected && process.env.GATEBIT_DEBUG) console.error(error)
  process.exitCode = error instanceof UsageError ? BAD_USAGE : BAD_INPUT
})
