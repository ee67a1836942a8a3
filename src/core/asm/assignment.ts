import type { Assembler } from './assembler'
import type { SymbolEntry } from './symbols'
import type { Name } from './syntax'
import type { DefinitionKind } from './types'
import {
  FITS_BYTE,
  FORCE_ANY,
  GUESSED,
  differ,
  formatValue,
  isKnown,
  isNumber,
  sizeOf,
  withHints,
  type NumberValue,
  type Value,
} from './values'

const ASSIGNMENT_STEPS = 3

/** `force` is the hint of a postfix on the name, or 0. */
export function assign(assembler: Assembler, name: Name, kind: DefinitionKind, value: Value, force = 0): SymbolEntry {
  const { symbols, pass } = assembler
  assembler.spend(ASSIGNMENT_STEPS + sizeOf(value))
  const entry = symbols.entry(name)
  const old = entry.value
  const mayChange = kind === 'variable' || kind === 'parameter' || name.reach === 'backward'
  if (old && !mayChange && entry.assignedInPass > 0 && differ(old, value)) {
    if (entry.assignedInPass === pass || entry.site?.name !== name) {
      assembler.error(name, alreadyDefined(name, entry))
      return entry
    }
    // After an error, addresses that move are only its echo.
    if (!assembler.diagnostics.hasErrors) assembler.error(name, changedBetweenPasses(name, old, value))
  }

  if (!entry.site || !mayChange || name.reach === 'backward' || kind === 'parameter') {
    const site = symbols.site(name, kind)
    if (!site.value || !isKnown(site.value)) site.value = value
    if (!entry.site || name.reach === 'backward' || kind === 'parameter') entry.site = site
  } else symbols.noteUse(name, entry)

  entry.assignedInPass = pass
  if (isNumber(value)) {
    const oldHints = old && isNumber(old) ? old.hints : undefined
    if (force && oldHints !== undefined && oldHints & (FORCE_ANY | GUESSED) && (oldHints & FORCE_ANY) !== force) {
      assembler.error(name, `Too late for a postfix: "${name.text}" has been used with another width`)
    }
    entry.value = withHints(value, mergeHints(oldHints, value, force))
  } else {
    if (force) assembler.error(name, 'Only a number can have a postfix')
    entry.value = value
  }
  return entry
}

/** Hints stick to a symbol, so that an instruction that uses it has the same length in every pass. */
function mergeHints(old: number | undefined, { hints }: NumberValue, force: number): number {
  const forced = force || (old ?? 0) & FORCE_ANY || hints & FORCE_ANY
  return forced | ((hints | (old ?? 0)) & GUESSED) | (hints & (old ?? FITS_BYTE) & FITS_BYTE)
}

function alreadyDefined(name: Name, { site }: SymbolEntry): string {
  if (!site) return `"${name.text}" is already defined, from outside the source`
  if (site.name === name) return `"${name.text}" gets another value each time this line is assembled`
  const { file, start } = site.name
  return `"${name.text}" is already defined, at ${file.name}:${file.lineAt(start)}`
}

function changedBetweenPasses(name: Name, old: Value, value: Value): string {
  return (
    `"${name.text}" changed between passes, from ${formatValue(old)} to ${formatValue(value)}; ` +
    'look above for an !ifdef or !ifndef of a symbol that is defined after it'
  )
}
