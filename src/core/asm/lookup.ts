// What an editor asks about symbols.
import type { Site, SymbolTable } from './symbols'
import type { Assembly, Definition, Reference, SourceRange } from './types'

export function crossReference({ sites, uses }: SymbolTable): Pick<Assembly, 'definitions' | 'references'> {
  const definitions = new Map<Site | undefined, Definition>()
  for (const site of sites.values()) {
    const { name, kind, scope, parameters } = site
    const value = site.value?.type === 'integer' || site.value?.type === 'float' ? site.value.number : undefined
    const { file, line, column, endColumn } = name.file.range(name.start, name.end)
    definitions.set(site, { name: name.text, kind, value, scope, parameters, file, line, column, endColumn })
  }
  const references: Reference[] = []
  for (const [name, { site }] of uses) {
    const definition = definitions.get(site)
    if (!definition || site?.name === name) continue
    const { file, line, column, endColumn } = name.file.range(name.start, name.end)
    references.push({ definition, file, line, column, endColumn })
  }
  return { definitions: [...definitions.values()], references }
}

/** The definition of the symbol or macro named at a position. Lines that were not assembled have none. */
export function symbolAt(assembly: Assembly, file: string, line: number, column: number): Definition | undefined {
  const covers = (range: SourceRange): boolean =>
    range.line === line && range.file === file && range.column <= column && column <= range.endColumn
  return assembly.references.find(covers)?.definition ?? assembly.definitions.find(covers)
}

/** The named symbols and macros that a line can use. */
export function definitionsInScope(assembly: Assembly, file: string, line: number): Definition[] {
  const scopes = assembly.lineScopes.get(file)
  const nearest = (ids: Int32Array | undefined): number | undefined =>
    ids?.subarray(0, line + 1).findLast((id) => id > 0)
  const local = nearest(scopes?.local)
  const cheap = nearest(scopes?.cheap)
  return assembly.definitions.filter(({ name, scope }) => {
    if (name.startsWith('+') || name.startsWith('-')) return false
    return scope.kind === 'global' || scope.id === (name.startsWith('@') ? cheap : local)
  })
}
