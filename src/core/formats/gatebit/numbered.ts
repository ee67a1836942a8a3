// Items that are referred to by their place carry that number in the file, so that a reader can find them.
import { hex } from '@core/common/numbers'
import { fail, list, mustBe } from '@core/song/schemaParts'
import * as z from 'zod'

export const withNumbers = <T>(items: readonly T[], first: number, toJson: (item: T) => object): object[] =>
  items.map((item, index) => ({ number: hex(first + index), ...toJson(item) }))

const hasNumber = (item: unknown): item is { number: unknown } =>
  typeof item === 'object' && item !== null && 'number' in item

/** A number may be left out. A wrong one means that an item was lost or moved, and references would go astray. */
export const numberedList = <T>(item: z.ZodType<T>, first: number, min: number, max: number): z.ZodType<T[]> =>
  z
    .any()
    .transform((items: unknown, context): unknown => {
      if (!Array.isArray(items) || items.length > max) return items
      const plainItems: unknown[] = [...items]
      for (const [index, numbered] of plainItems.entries()) {
        if (!hasNumber(numbered)) continue
        const { number, ...plain } = numbered
        const expected = hex(first + index)
        if (typeof number !== 'string' || number.trim().toUpperCase() !== expected)
          return fail(context, mustBe(`"${expected}" at this place in the list`, number), [index, 'number'])
        plainItems[index] = plain
      }
      return plainItems
    })
    .pipe(list(item, min, max))
