import { ASSEMBLER_LIMITS } from './limits'
import type { Span } from './sourceFile'
import { Halt } from './syntax'
import type { Diagnostic, MacroCall } from './types'

const MAX_MESSAGE_LENGTH = 500

/** FILE:LINE:COLUMN: error: … */
export function formatDiagnostic({ file, line, column, severity, message }: Diagnostic): string {
  return `${file}:${line}:${column}: ${severity}: ${message}`
}

function outermost(call: MacroCall): MacroCall {
  return call.calledFrom ? outermost(call.calledFrom) : call
}

/** Every pass meets the same faults. For each place the latest pass that had something to say is kept. */
export class Diagnostics {
  private readonly places = new Map<string, { pass: number; found: Map<string, Diagnostic> }>()
  private readonly counts = { error: 0, warning: 0 }
  private halt: Diagnostic | undefined

  get hasErrors(): boolean {
    return this.counts.error > 0 || this.halt !== undefined
  }

  add(severity: Diagnostic['severity'], span: Span, message: string, pass: number, call?: MacroCall): void {
    const origin = call && outermost(call)
    const key = `${severity} ${span.file.firstId + span.start} ${origin?.line} ${origin?.file}`
    let place = this.places.get(key)
    if (place?.pass !== pass) {
      this.counts[severity] -= place?.found.size ?? 0
      place = { pass, found: new Map() }
    }
    if (place.found.has(message)) return
    if (this.counts[severity] >= ASSEMBLER_LIMITS.diagnostics) {
      if (severity === 'warning') return
      throw new Halt(`Stopped after ${ASSEMBLER_LIMITS.diagnostics} errors`)
    }
    this.counts[severity]++
    this.places.set(key, place)
    place.found.set(message, describe(severity, span, message, call))
  }

  addHalt(span: Span, message: string, call?: MacroCall): void {
    this.halt = describe('error', span, message, call)
  }

  /** By file, in order of first complaint, then by position. What ended the assembly comes last. */
  list(): Diagnostic[] {
    const all = [...this.places.values()].flatMap(({ found }) => [...found.values()])
    const files = [...new Set(all.map(({ file }) => file))]
    all.sort((a, b) => files.indexOf(a.file) - files.indexOf(b.file) || a.line - b.line || a.column - b.column)
    return this.halt ? [...all, this.halt] : all
  }
}

function describe(severity: Diagnostic['severity'], span: Span, text: string, call?: MacroCall): Diagnostic {
  // A message can quote the source, and must stay one short, printable line.
  const short = text.length > MAX_MESSAGE_LENGTH ? `${text.slice(0, MAX_MESSAGE_LENGTH)}…` : text
  const message = short.replace(/\p{Cc}/gu, ' ')
  const range = span.file.range(span.start, span.end)
  if (!call) return { severity, message, ...range }
  const { macro, file, line } = outermost(call)
  return { severity, message: `${message} (in +${macro}, called at ${file}:${line})`, ...range, calledFrom: call }
}
