// What hovers and completions say, as Markdown.
import { type AddressingMode, type Definition, type DirectiveFacts, type OpcodeFacts, OPERAND_SYNTAX } from '@core/asm'
import { hex } from '@core/common/numbers'

const EXTRA_CYCLES = { page: ' (+1 across a page)', branch: ' (+1 if taken, +2 to another page)' }

/** An indented block, in which nothing that a user wrote can be read as Markdown. */
const verbatim = (text: string): string => text.replace(/^/gm, '    ')

export function describeOpcode({ mnemonic, description, flags, undocumented, modes }: OpcodeFacts): string {
  const rows = Object.entries(modes).map(([mode, { opcode, bytes, cycles, extraCycles }]) => {
    const form = `${mnemonic} ${OPERAND_SYNTAX[mode as AddressingMode]}`.trimEnd()
    return `| \`${form}\` | $${hex(opcode)} | ${bytes} | ${cycles}${extraCycles ? EXTRA_CYCLES[extraCycles] : ''} |`
  })
  return [
    `**${mnemonic}**: ${description}.${undocumented ? ' Undocumented: it needs `!cpu 6510`.' : ''}`,
    flags ? `Flags: ${[...flags].join(' ')}` : 'Changes no flags.',
    ['| Form | Opcode | Bytes | Cycles |', '|:--|:--|:--|:--|', ...rows].join('\n'),
  ].join('\n\n')
}

export const describeDirective = ({ name, aliases, syntax, description }: DirectiveFacts): string =>
  `${verbatim(`${name} ${syntax}`)}\n\n${description}${aliases.length > 0 ? `\n\nAlso ${aliases.join(', ')}` : ''}`

/** Its value, or a macro's parameters. */
export function definitionDetail({ value, parameters }: Definition): string {
  if (value === undefined) return parameters?.join(', ') ?? ''
  const isPlain = value < 10 || !Number.isInteger(value)
  return isPlain ? `= ${value}` : `= $${hex(value, value > 0xff ? 4 : 2)} (${value})`
}

/** The comment at the end of a line, or else those just above it. */
function commentAt(lines: readonly string[], line: number): string[] {
  const own = /;.*/.exec(lines[line - 1] ?? '')
  if (own) return [own[0]]
  const above = lines.slice(0, line - 1)
  return above.slice(above.findLastIndex((text) => !text.trimStart().startsWith(';')) + 1).map((text) => text.trim())
}

export function describeDefinition(definition: Definition, source: string): string {
  const { name, kind, file, line } = definition
  const heading = `${kind === 'macro' ? '+' : ''}${name} ${definitionDetail(definition)}`
  return verbatim([heading, `${kind}, ${file}:${line}`, ...commentAt(source.split(/\r\n?|\n/), line)].join('\n'))
}
