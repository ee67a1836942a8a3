import type { Scanner } from '../parse/scanner'
import { Fault, type Action } from '../syntax'
import { CONDITION_DIRECTIVES } from './conditions'
import { DATA_DIRECTIVES } from './data'
import { FILE_DIRECTIVES } from './files'
import { LOOP_DIRECTIVES } from './loops'
import { MACRO_DIRECTIVES } from './macros'
import { SEGMENT_DIRECTIVES } from './segments'
import { SYMBOL_DIRECTIVES } from './symbols'
import { TEXT_DIRECTIVES } from './text'

export interface DirectiveFacts {
  /** With its "!". */
  name: string
  aliases: readonly string[]
  /** What follows the name. */
  syntax: string
  description: string
}

const ALL = [
  ...DATA_DIRECTIVES,
  ...TEXT_DIRECTIVES,
  ...SYMBOL_DIRECTIVES,
  ...CONDITION_DIRECTIVES,
  ...LOOP_DIRECTIVES,
  ...MACRO_DIRECTIVES,
  ...SEGMENT_DIRECTIVES,
  ...FILE_DIRECTIVES,
]

export const DIRECTIVES: readonly DirectiveFacts[] = ALL.map(([names, syntax, description]) => {
  const [name, ...aliases] = names.split(' ').map((word) => `!${word}`)
  return { name, aliases, syntax, description }
})

const PARSERS = new Map(ALL.flatMap(([names, , , parse]) => names.split(' ').map((name) => [name, parse] as const)))

const REFUSALS = new Map([
  ...['al', 'as', 'rl', 'rs'].map((name) => [name, 'is not supported: it is for the 65816'] as const),
  ...['subzone', 'sz'].map((name) => [name, 'is obsolete: use "!zone { … }"'] as const),
  ['cbm', 'is obsolete: use "!convtab pet"'],
  ['realpc', 'is obsolete: use "!pseudopc ADDRESS { … }"'],
])

export function parseDirective(scanner: Scanner): Action {
  const start = scanner.at++
  const name = scanner.wordHere().toLowerCase()
  const keyword = scanner.span(start)
  const parse = PARSERS.get(name)
  if (parse) return parse(scanner, keyword)
  throw new Fault(keyword, REFUSALS.has(name) ? `!${name} ${REFUSALS.get(name)}` : `Unknown directive "!${name}"`)
}
