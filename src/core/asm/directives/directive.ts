import type { Assembler } from '../assembler'
import type { Scanner } from '../parse/scanner'
import type { Span } from '../sourceFile'
import type { Action, Block } from '../syntax'

/** Reads on from just after the directive's name, whose place is `keyword`. */
export type DirectiveParser = (scanner: Scanner, keyword: Span) => Action

/** `names` are separated by spaces, the usual one first. */
export type Directive = [names: string, syntax: string, description: string, parse: DirectiveParser]

/** For a setting that holds from here on, or only within a block. `change` makes it and returns how to undo it. */
export function setting(block: Block | undefined, change: (assembler: Assembler) => () => void): Action {
  return (assembler) => {
    const undo = change(assembler)
    if (!block) return
    assembler.runBlock(block)
    undo()
  }
}
