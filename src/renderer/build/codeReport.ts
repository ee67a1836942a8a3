// What the code workspace shows of a song's sources.
import type { Assembly, Definition, Diagnostic } from '@core/asm'
import { TuneError } from '@core/c64'
import { type BinaryOptions, buildBinary, playerOptions } from '@core/export/binary'
import { programOptions } from '@core/export/build'
import { type Profile, profileBinary } from '@core/export/profile'
import { type ByLine, bytesByLine, lineAtAddress, type LineBytes, type SourceLine } from '@core/export/profileLines'
import {
  assemblePlayer,
  assembleShell,
  type PlayerOptions,
  SETTINGS_FILE_NAME,
  SHELL_DATA_FILE_NAME,
  shellData,
  SONG_FILE_NAME,
} from '@core/player'
import type { Song } from '@core/song'

type SourceFiles = ReadonlyMap<string, string>

export interface CodeRequest {
  readonly song: Song
  readonly options: BinaryOptions
  /** The build whose addresses and bytes are wanted. */
  readonly target: PlayerOptions['target']
}

export interface Listing {
  /** Without its source map, which `lines` has in brief. */
  readonly assembly: Assembly
  readonly lines: ByLine<LineBytes>
}

export interface CodeReport {
  readonly generated: SourceFiles
  readonly player: Listing
  readonly shell: Listing
  /** Of the shell and of both kinds of build, since each assembles lines that the other leaves out. */
  readonly diagnostics: readonly Diagnostic[]
}

export type ProfileReport =
  | { readonly profile: Profile; readonly fault?: undefined }
  /** The player hung or crashed. It can do so outside its own lines. */
  | { readonly profile?: undefined; readonly fault: { message: string } & Partial<SourceLine> }

/**
 * The player declares its variables by handing `~name` to a macro. The assembler sees only the macro's parameter being
 * defined, but the place that a reader wants is the call.
 */
function definedByReference({ symbols, definitions, references }: Assembly, files: SourceFiles): Definition[] {
  const known = new Set(definitions.map(({ name }) => name))
  const lines = new Map([...files].map(([name, text]) => [name, text.split(/\r\n?|\n/)]))
  return references.flatMap(({ file, line, column, endColumn }) => {
    const text = lines.get(file)?.[line - 1] ?? ''
    const name = text.slice(column - 1, endColumn - 1)
    if (text[column - 2] !== '~' || known.has(name) || !symbols.has(name)) return []
    known.add(name)
    const scope = { kind: 'global', title: '', id: 0 } as const
    return { name, kind: 'label' as const, value: symbols.get(name), scope, file, line, column, endColumn }
  })
}

function listingOf(assembly: Assembly, files: SourceFiles): Listing {
  const definitions = [...assembly.definitions, ...definedByReference(assembly, files)]
  return { assembly: { ...assembly, definitions, sourceMap: [] }, lines: bytesByLine(assembly) }
}

export function reportCode({ song, options, target }: CodeRequest): CodeReport {
  const inProgram = playerOptions(options, 'programmers')
  const builds = {
    sidFile: assemblePlayer(song, playerOptions(options, 'sidFile')),
    programmers: assemblePlayer(song, inProgram),
  }
  const { bytes } = builds.programmers.assembly
  const program = programOptions({ ...builds.programmers, ...inProgram, song, bytes, zeroPageBytes: 0 })
  const shell = assembleShell(program)
  const { assembly, files } = builds[target]
  // Around music that did not assemble, the shell's complaints would mislead.
  const judged = [assembly, ...Object.values(builds).map((build) => build.assembly)]
  const diagnostics = [...judged, ...(builds.programmers.assembly.ok ? [shell] : [])].flatMap(
    (each) => each.diagnostics,
  )
  const keyOf = ({ file, line, column, severity }: Diagnostic): string => `${file} ${line} ${column} ${severity}`
  return {
    generated: new Map([
      [SETTINGS_FILE_NAME, files.get(SETTINGS_FILE_NAME)!],
      [SONG_FILE_NAME, files.get(SONG_FILE_NAME)!],
      [SHELL_DATA_FILE_NAME, shellData(program)],
    ]),
    player: listingOf(assembly, files),
    shell: listingOf(shell, files),
    diagnostics: [...new Map(diagnostics.map((found) => [keyOf(found), found])).values()],
  }
}

export function reportProfile({ song, options, target, subtune }: CodeRequest & { subtune: number }): ProfileReport {
  const binary = buildBinary(song, playerOptions(options, target))
  try {
    return { profile: profileBinary(binary, subtune) }
  } catch (error) {
    if (!(error instanceof TuneError)) throw error
    return { fault: { message: error.message, ...lineAtAddress(binary.assembly, error.address) } }
  }
}
