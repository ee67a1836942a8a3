/** Past one of these, assembly ends with an error. They are counts, not times, so every machine agrees. */
export const ASSEMBLER_LIMITS = {
  /** Of all source files together. */
  sourceCharacters: 4_000_000,
  /** Macro calls and !source files within one another. */
  callDepth: 64,
  /** Blocks of any kind within one another. */
  blockDepth: 256,
  operatorsInExpression: 1000,
  nameLength: 255,
  passes: 100,
  /** Over all passes, as priced in `STEPS`. */
  steps: 10_000_000,
  /** Characters in a string, or items in a list and the lists within it. */
  sequenceLength: 65_536,
  listDepth: 64,
  /** Further warnings are dropped; further errors end the assembly. */
  diagnostics: 1000,
} as const

/** What work costs against the limit, roughly in proportion to its time. What stays in memory is the dearest. */
export const STEPS = {
  parsedStatement: 30,
  parsedOperand: 20,
  parsedListItem: 10,
  skippedCharacter: 8,
  parsingFault: 200,
  pass: 1000,
  statement: 2,
  operator: 2,
  wideOperator: 8,
  power: 100,
  assignment: 3,
  unknownSymbol: 10,
  newSymbol: 50,
  scope: 20,
  macro: 20,
  segment: 20,
  file: 10,
  sourceMapEntry: 12,
  diagnostic: 100,
} as const

export interface Budget {
  /** Ends the assembly once the limit is passed. */
  spend(steps: number): void
}
