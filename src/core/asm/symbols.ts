import { STEPS, type Budget } from './limits'
import type { Relocation } from './output'
import type { Span } from './sourceFile'
import type { Block, Name } from './syntax'
import type { DefinitionKind, DefinitionScope } from './types'
import type { Value } from './values'

/** A place in the source that defines something. */
export interface Site {
  readonly name: Name
  readonly kind: DefinitionKind
  readonly scope: DefinitionScope
  readonly parameters?: readonly string[]
  value: Value | undefined
}

/** Outlives the pass, which is how a forward reference gets its value. */
export interface SymbolEntry {
  /** Undefined until it is first read or assigned. */
  value: Value | undefined
  assignedInPass: number
  site: Site | undefined
  relocation: Relocation | undefined
}

export interface Macro {
  readonly site: Site
  readonly parameters: readonly { name: Name; byReference: boolean }[]
  readonly body: Block
  readonly scope: DefinitionScope
}

export class Scope {
  // Most scopes stay empty, so their maps are made on demand.
  entries: Map<string, SymbolEntry> | undefined
  /** By name, then by signature. */
  macros: Map<string, Map<string, Macro>> | undefined
  /** How many of each of +, ++, … this pass has met. */
  forwardLabels: Map<string, number> | undefined

  constructor(public info: DefinitionScope) {}
}

/** Scopes are told apart by the order in which a pass opens them. */
class ScopeSeries {
  private readonly scopes: Scope[] = []
  private opened = 0

  restart(): void {
    this.opened = 0
  }

  open(info: DefinitionScope): Scope {
    const scope = (this.scopes[this.opened++] ??= new Scope(info))
    scope.info = info
    scope.forwardLabels = undefined
    return scope
  }
}

export const describeScope = (kind: DefinitionScope['kind'], title: string, opener: Span): DefinitionScope => ({
  kind,
  title,
  id: opener.file.firstId + opener.start,
})

const FIRST_ZONE: DefinitionScope = { kind: 'zone', title: '', id: 1 }
const FIRST_CHEAP_SCOPE: DefinitionScope = { kind: 'cheap', title: '', id: 1 }
export const FIRST_FILE_ID = 2

export class SymbolTable {
  readonly global = new Scope({ kind: 'global', title: '', id: 0 })
  local = this.global
  cheap = this.global
  readonly sites = new Map<Name, Site>()
  /** What each name meant when it was first read. */
  readonly uses = new Map<Name, Pick<SymbolEntry, 'site'>>()
  private readonly localSeries = new ScopeSeries()
  private readonly cheapSeries = new ScopeSeries()

  constructor(private readonly budget: Budget) {}

  startPass(): void {
    this.localSeries.restart()
    this.cheapSeries.restart()
    this.openLocal(FIRST_ZONE)
    this.openCheap(FIRST_CHEAP_SCOPE)
  }

  openLocal(info: DefinitionScope): void {
    this.budget.spend(STEPS.scope)
    this.local = this.localSeries.open(info)
  }

  openCheap(info: DefinitionScope): void {
    this.budget.spend(STEPS.scope)
    this.cheap = this.cheapSeries.open(info)
  }

  scopeOf({ reach }: Name): Scope {
    if (reach === 'global') return this.global
    return reach === 'cheap' ? this.cheap : this.local
  }

  find(name: Name): SymbolEntry | undefined {
    return this.scopeOf(name).entries?.get(name.text)
  }

  entry(name: Name): SymbolEntry {
    const scope = this.scopeOf(name)
    const key = name.reach === 'forward' ? `${name.text}${scope.forwardLabels?.get(name.text) ?? 0}` : name.text
    return scope.entries?.get(key) ?? this.bind(scope, key, emptyEntry())
  }

  bind(scope: Scope, key: string, entry: SymbolEntry): SymbolEntry {
    this.budget.spend(STEPS.newSymbol)
    scope.entries ??= new Map()
    scope.entries.set(key, entry)
    return entry
  }

  /** From here on these signs mean the next label that has them. */
  passForwardLabel({ text }: Name): void {
    const counts = (this.local.forwardLabels ??= new Map<string, number>())
    counts.set(text, (counts.get(text) ?? 0) + 1)
  }

  site(name: Name, kind: DefinitionKind, parameters?: readonly string[]): Site {
    let site = this.sites.get(name)
    if (!site)
      this.sites.set(name, (site = { name, kind, scope: this.scopeOf(name).info, parameters, value: undefined }))
    return site
  }

  noteUse(name: Name, entry: Pick<SymbolEntry, 'site'>): void {
    if (!this.uses.has(name)) this.uses.set(name, entry.site ? { site: entry.site } : entry)
  }
}

export const emptyEntry = (): SymbolEntry => ({
  value: undefined,
  assignedInPass: 0,
  site: undefined,
  relocation: undefined,
})
