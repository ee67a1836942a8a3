import { z } from 'zod'
import type { Reply } from '@host/calls'

type Signature = (...parameters: never[]) => unknown

/** For each call, the shape that its parameters must have and the function that answers it. */
export type Answers<Calls extends Record<keyof Calls, Signature>> = {
  [Name in keyof Calls]: {
    readonly parameters: z.ZodType<Parameters<Calls[Name]>>
    run(...parameters: Parameters<Calls[Name]>): ReturnType<Calls[Name]> | Promise<ReturnType<Calls[Name]>>
  }
}

interface AnyAnswer {
  readonly parameters: z.ZodType<unknown[]>
  run(...parameters: unknown[]): unknown
}

export const noParameters = z.tuple([])
export const bytesSchema = z.custom<Uint8Array>((value) => value instanceof Uint8Array)

/** Answers one call from a page. Nothing that the page sent is used before it has been checked. */
export function answer(
  answers: Record<string, AnyAnswer>,
  name: unknown,
  parameters: unknown,
): Promise<Reply<unknown>> {
  return replying(() => {
    const known = typeof name === 'string' && Object.hasOwn(answers, name) ? answers[name] : undefined
    const checked = known?.parameters.safeParse(parameters)
    if (!known || !checked?.success) throw new Error('The editor made a request that its host does not understand')
    return known.run(...checked.data)
  })
}

export async function replying<T>(run: () => T | Promise<T>): Promise<Reply<T>> {
  try {
    return { value: await run() }
  } catch (error) {
    return { failure: error instanceof Error ? error.message : String(error) }
  }
}
