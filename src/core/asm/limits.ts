/** Past one of these, assembly ends with an error. They are counts, not times, so every machine agrees. */
export const ASSEMBLER_LIMITS = {
  /** Of all source files together. */
  sourceCharacters: 4_000_000,
  /** Macro calls and !source files within one another. */
  callDepth: 64,
  /** Blocks of any kind within one another. */
  blockDepth: 256,
  operatorsInExpression: 1000,
  passes: 100,
  /** Over all passes. A statement, an operator, a value and an output byte each cost a step or a few. */
  steps: 6_000_000,
  /** Characters in a string, or items in a list and the lists within it. */
  sequenceLength: 65_536,
  listDepth: 64,
  /** Further warnings are dropped; further errors end the assembly. */
  diagnostics: 1000,
} as const
