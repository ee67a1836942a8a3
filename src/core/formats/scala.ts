// Scala scale files (.scl): a description, the number of degrees, and each degree in cents or as a ratio.
import { InputError } from '@core/common/errors'
import { decodeText } from '@core/common/text'
import { LIMITS, type Scale } from '@core/song'
import { MAX_SCALE_CENTS } from '@core/song/schema'
import { shorten } from '@core/song/schemaParts'

const MAX_SCALA_BYTES = 1024 * 1024
/** C-4, where Scala's own default keyboard mapping puts the root. */
const DEFAULT_ROOT_NOTE = 48

interface Line {
  readonly text: string
  readonly number: number
}

function refuse({ text, number }: Line, complaint: string): never {
  throw new InputError(`line ${number}: "${shorten(text)}" ${complaint}`)
}

/** A full stop makes it cents. The format lets any remark follow the value. */
function parseDegree(line: Line): number {
  if (/^[+-]?\d+,\d/.test(line.text)) refuse(line, 'has a decimal comma; write cents with a full stop')
  const cents = /^[+-]?(?:\d+\.\d*|\.\d+)(?:e[+-]?\d+)?(?![\d.,/])/i.exec(line.text)
  const ratio = /^(\d+)(?:\s*\/\s*(\d+))?(?![\d.,]|\s*\/)/.exec(line.text)
  const value = cents ? Number(cents[0]) : ratio ? 1200 * Math.log2(Number(ratio[1]) / Number(ratio[2] ?? 1)) : NaN
  if (!Number.isFinite(value)) refuse(line, 'is neither cents, such as 701.955, nor a ratio above 0, such as 3/2')
  if (Math.abs(value) > MAX_SCALE_CENTS) refuse(line, `is more than ${MAX_SCALE_CENTS} cents from the root`)
  return value + 0
}

export function parseScala(bytes: Uint8Array): Scale {
  if (bytes.length === 0) throw new InputError('the file is empty')
  if (bytes.length > MAX_SCALA_BYTES) throw new InputError('it is larger than 1 MB, the limit for a Scala file')
  // DOS editors ended files with Ctrl-Z, and many scales date from then.
  const lines = decodeText(bytes)
    .replaceAll('\x1a', '')
    .split('\n')
    .map((text, index) => ({ text: text.trim(), number: index + 1 }))
    .filter(({ text }) => !text.startsWith('!'))
  const filled = lines.filter(({ text }) => text !== '')
  // The description may be blank, so a blank line before a bare number stands for it.
  const isDescribed = lines[0] === filled[0] || !/^\d+\s*(!|$)/.test(filled[0]?.text ?? '')
  const [countLine, ...degreeLines] = filled.slice(isDescribed ? 1 : 0)
  if (!countLine) throw new InputError('this is not a Scala file: it ends before the number of notes')

  const count = Number(/^\d+(?![\d.,/])/.exec(countLine.text)?.[0])
  if (Number.isNaN(count)) refuse(countLine, 'is not the number of notes, which a Scala file has here')
  if (count < 1 || count > LIMITS.scaleDegrees) refuse(countLine, `notes: a scale needs 1 to ${LIMITS.scaleDegrees}`)
  if (degreeLines.length < count)
    throw new InputError(`the file is cut off: it lists ${degreeLines.length} of its ${count} notes`)

  const cents = degreeLines.slice(0, count).map(parseDegree)
  if (cents[count - 1] <= 0) refuse(degreeLines[count - 1], 'is where the scale repeats, and must lie above the root')
  const description = isDescribed ? filled[0].text.replace(/\p{Cc}/gu, ' ').trim() : ''
  return { name: description.slice(0, LIMITS.textLength), cents, rootNote: DEFAULT_ROOT_NOTE }
}
