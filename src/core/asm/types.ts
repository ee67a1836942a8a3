export interface AssembleOptions {
  /** The source's name in diagnostics and the source map. */
  fileName?: string
  /** Global symbols that exist before the first line, like ACME's -D. */
  defines?: Readonly<Record<string, number>>
  /** Without it no file can be read. */
  resolve?: Resolver
}

/**
 * Supplies a file for !source, !binary or !convtab; a library name arrives with its brackets, as `<6502/std.a>`.
 * Bare content is taken to lie at `name`, seen from the folder of `fromFile`.
 */
export type Resolver = (name: string, fromFile: string) => Uint8Array | string | ResolvedFile | undefined

export interface ResolvedFile {
  fileName: string
  content: Uint8Array | string
}

/** Plain data, so it can be posted from a worker. Unless `ok`, it holds what could be made out, for an editor's use. */
export interface Assembly {
  ok: boolean
  origin: number
  /** From the lowest to the highest address written, without a load address. */
  bytes: Uint8Array
  /** The global symbols that hold numbers. */
  symbols: ReadonlyMap<string, number>
  /** The global symbols that hold lists, with the numbers among their items. */
  lists: ReadonlyMap<string, readonly number[]>
  definitions: readonly Definition[]
  references: readonly Reference[]
  /** By file name; read by `definitionsInScope`. */
  lineScopes: ReadonlyMap<string, LineScopes>
  /** One entry for each statement that made bytes, in the order of assembly. */
  sourceMap: readonly SourceMapEntry[]
  diagnostics: readonly Diagnostic[]
}

/** Lines and columns count from 1, in UTF-16 units, and `endColumn` is one past the end, all as in Monaco. */
export interface SourceRange {
  file: string
  line: number
  column: number
  endColumn: number
}

export interface Diagnostic extends SourceRange {
  severity: 'error' | 'warning'
  message: string
  calledFrom?: MacroCall
}

export interface MacroCall {
  macro: string
  file: string
  line: number
  /** Set when the call itself stands in a macro. */
  calledFrom?: MacroCall
}

export interface SourceMapEntry {
  file: string
  line: number
  /** Where the bytes are loaded. */
  address: number
  /** Where they are meant to run: differs from `address` inside !pseudopc. */
  runAddress: number
  length: number
  kind: 'code' | 'data'
  calledFrom?: MacroCall
}

export type DefinitionKind = 'label' | 'constant' | 'variable' | 'parameter' | 'macro'

export interface Definition extends SourceRange {
  /** As written, with any leading `.` or `@`. An anonymous label's is its signs. */
  name: string
  kind: DefinitionKind
  /** The first number it held; in a macro, that of the first call. */
  value: number | undefined
  scope: DefinitionScope
  /** Of a macro, as written. */
  parameters?: readonly string[]
}

export interface DefinitionScope {
  kind: 'global' | 'zone' | 'macro' | 'cheap'
  /** The zone's title, the macro's name, or the label that cheap locals follow. May be empty. */
  title: string
  /** The same for all definitions of one scope. */
  id: number
}

export interface Reference extends SourceRange {
  definition: Definition
}

/** Scope ids by line number; 0 where nothing was assembled. */
export interface LineScopes {
  local: Int32Array
  cheap: Int32Array
}
