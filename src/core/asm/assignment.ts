import type { Assembler } from './assembler'
import { STEPS } from './limits'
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
  type Value,
} from './values'

/** `force` is the hint of a postfix on the name, or 0. */
export function assign(assembler: Assembler, name: Name, kind: DefinitionKind, value: Value, force = 0): SymbolEntry {
  const { symbols, pass } = assembler
  assembler.spend(STEPS.assignment + sizeOf(value))
  const entry = symbols.entry(name)
  // A parameter starts afresh with each call.
  const old = kind === 'parameter' ? undefined : entry.value
  const mayChange = kind === 'variable' || name.reach === 'backward'
  const clashes = old !== undefined && !mayChange && entry.assignedInPass > 0 && differ(old, value)
  if (clashes) {
    if (entry.assignedInPass === pass || entry.site?.name !== name) {
      assembler.error(name, alreadyDefined(name, entry))
      return entry
    }
    // After an error, addresses that move are only its echo.
    if (!assembler.diagnostics.hasErrors) assembler.error(name, changedBetweenPasses(name, old, value))
  }

  if (kind === 'variable' && entry.site) symbols.noteUse(name, entry)
  else {
    entry.site = symbols.site(name, kind)
    if (!entry.site.value || !isKnown(entry.site.value)) entry.site.value = value
  }

  entry.assignedInPass = pass
  if (!isNumber(value)) {
    if (force) assembler.error(name, 'Only a number can have a postfix')
    entry.value = value
  } else if (old && isNumber(old)) {
    if (force && old.hints & (FORCE_ANY | GUESSED) && (old.hints & FORCE_ANY) !== force) {
      assembler.error(name, `Too late for a postfix: "${name.text}" has been used with another width`)
    }
    const keepsOld = isKnown(old) && !mayChange && !clashes
    entry.value = withHints(keepsOld ? old : value, mergeHints(old.hints, value.hints, force, mayChange))
  } else entry.value = force ? withHints(value, (value.hints & ~FORCE_ANY) | force) : value
  return entry
}

/** Hints stick to a symbol, so that an instruction that uses it has the same length in every pass. */
function mergeHints(old: number, fresh: number, force: number, mayChange: boolean): number {
  const forced = force || old & FORCE_ANY || fresh & FORCE_ANY
  const fitsByte = ((mayChange ? 0 : old) | (old & GUESSED ? 0 : fresh)) & FITS_BYTE
  return forced | fitsByte | ((old | fresh) & GUESSED)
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
    'look above for an !ifdef of a symbol that is defined after it, or a !set that takes one'
  )
}
