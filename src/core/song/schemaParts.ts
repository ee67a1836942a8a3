// Building blocks for schemas whose complaints a musician can read, and that stop at the first fault.
import { InputError } from '@core/common/errors'
import * as z from 'zod'
import { LIMITS } from './limits'

// The editor's content security policy forbids the code that zod would otherwise generate.
z.config({ jitless: true })

export type Path = readonly PropertyKey[]

export interface Fault {
  readonly path: Path
  readonly message: string
}

interface Range {
  readonly min: number
  readonly max: number
}

const QUOTED_LENGTH = 40
const REMEMBERED_LINES = 20_000

export const shorten = (text: string, length = QUOTED_LENGTH): string =>
  text.length > length ? `${text.slice(0, length)}…` : text

function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(shorten(value))
  if (Array.isArray(value)) return 'a list'
  return typeof value === 'object' && value !== null ? 'an object' : String(value)
}

export const mustBe = (what: string, value: unknown): string =>
  value === undefined ? `is missing; it must be ${what}` : `must be ${what}, not ${show(value)}`

export const matching = <T>(what: string, test: (value: unknown) => boolean): z.ZodType<T> =>
  z.custom<T>(test, { error: (issue) => mustBe(what, issue.input) })

export const isWhole = (value: unknown, min: number, max: number): value is number =>
  Number.isInteger(value) && (value as number) >= min && (value as number) <= max

export function whole(range: Range | number): z.ZodType<number> {
  const { min, max } = typeof range === 'number' ? { min: 0, max: range } : range
  return matching(`a whole number from ${min} to ${max}`, (value) => isWhole(value, min, max))
}

export const real = ({ min, max }: Range): z.ZodType<number> =>
  matching(`a number from ${min} to ${max}`, (value) => typeof value === 'number' && value >= min && value <= max)

export const oneOf = <const T extends string>(words: readonly T[]): z.ZodType<T> =>
  matching(words.map((word) => `"${word}"`).join(' or '), (value) => words.includes(value as T))

export const flag = matching<boolean>('true or false', (value) => typeof value === 'boolean')

export const textUpTo = (length: number): z.ZodType<string> =>
  matching(`text of at most ${length} characters`, (value) => typeof value === 'string' && value.length <= length)

export const text = textUpTo(LIMITS.textLength)

export const fields = <Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> =>
  z.strictObject(shape, { error: (issue) => mustBe('an object in { }', issue.input) })

export function firstFault({ issues: [issue] }: z.ZodError): Fault {
  if (issue.code !== 'unrecognized_keys') return issue
  return { path: [...issue.path, issue.keys[0]], message: 'is not a field that belongs here' }
}

export function fail(context: z.RefinementCtx, message: string, path: Path = []): never {
  context.addIssue({ code: 'custom', message, path: [...path], continue: false })
  return z.NEVER
}

/** Unlike z.array, it checks the length first, and reads each distinct line of text only once. */
export function list<T>(item: z.ZodType<T>, min: number, max: number): z.ZodType<T[]> {
  const knownLines = new Map<unknown, T>()
  return z.any().transform((values: unknown, context) => {
    if (!Array.isArray(values)) return fail(context, mustBe('a list in [ ]', values))
    if (values.length < min || values.length > max)
      return fail(context, `must hold ${min === max ? min : `${min} to ${max}`}, not ${values.length}`)
    if (knownLines.size > REMEMBERED_LINES) knownLines.clear()
    const items: T[] = []
    for (const value of values) {
      const isLine = typeof value === 'string' && value.length <= QUOTED_LENGTH
      const known = isLine ? knownLines.get(value) : undefined
      if (known !== undefined) {
        items.push(known)
        continue
      }
      const result = item.safeParse(value)
      if (!result.success) {
        const { path, message } = firstFault(result.error)
        return fail(context, message, [items.length, ...path])
      }
      if (isLine) knownLines.set(value, result.data)
      items.push(result.data)
    }
    return items
  })
}

/** A short text that `parse` turns into a value, or refuses with an InputError. */
export const spelt = <T>(parse: (line: string) => unknown, value: z.ZodType<T>): z.ZodType<T> =>
  text
    .transform((line, context) => {
      try {
        return parse(line)
      } catch (error) {
        if (error instanceof InputError) return fail(context, error.message)
        throw error
      }
    })
    .pipe(value)
