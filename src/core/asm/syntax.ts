// Source is parsed once, into closures that every pass runs. A block is parsed when it first runs.
import type { Assembler } from './assembler'
import type { Span } from './sourceFile'
import type { Value } from './values'

export type Action = (assembler: Assembler) => void
export type Evaluator = (assembler: Assembler) => Value

export interface Statement extends Span {
  readonly line: number
  readonly kind: 'code' | 'data'
  readonly run: Action
}

export interface Expression extends Span {
  readonly steps: number
  readonly evaluate: Evaluator
}

export interface Block extends Span {
  readonly inBraces: boolean
  statements?: Statement[]
}

/** One mention of a symbol or macro. */
export interface Name extends Span {
  readonly text: string
  readonly reach: 'global' | 'local' | 'cheap' | 'backward' | 'forward'
}

/** Thrown to give up on a statement. Not an Error, since a stack trace for every bad line would be slow. */
export class Fault {
  constructor(
    readonly span: Span,
    readonly message: string,
  ) {}
}

/** Thrown to give up on the whole assembly. */
export class Halt {
  constructor(readonly message: string) {}
}
