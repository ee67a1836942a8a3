import type { LineScopes } from '@core/asm'

/** Braces alone do not count: the assembler passes some of them whether or not their block is left out. */
const hasStatement = (line: string): boolean => /^[^;]*?[^\s;{}]/.test(line.replace(/^\s*\}\s*else\s*\{/, ''))

/** The runs of lines that were not assembled, each as its first and last line number. */
export function leftOutRuns(lines: readonly string[], scopes: LineScopes | undefined): [number, number][] {
  if (!scopes) return [[1, lines.length]]
  const runs: [number, number][] = []
  let open: [number, number] | undefined
  lines.forEach((text, index) => {
    const line = index + 1
    if (!hasStatement(text)) return
    if (scopes.local[line] > 0) open = undefined
    else if (open) open[1] = line
    else runs.push((open = [line, line]))
  })
  return runs
}
