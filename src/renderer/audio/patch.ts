// Sends immutable data to a worker by what changed. The receiver's copy keeps the identity of everything else.

export type Patch =
  | { readonly value: unknown }
  | { readonly fields: Readonly<Record<string, Patch>> }
  /** `items` replace `removed` elements from `start` on. A number is the place of an element of the old array. */
  | { readonly start: number; readonly removed: number; readonly items: readonly (Patch | number)[] }

type Fields = Readonly<Record<string, unknown>>

const isObject = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !ArrayBuffer.isView(value)

export function makePatch(before: unknown, after: unknown): Patch {
  if (Array.isArray(before) && Array.isArray(after)) return patchArray(before, after)
  if (!isObject(before) || !isObject(after)) return { value: after }
  const keys = Object.keys(after)
  const sameShape = keys.length === Object.keys(before).length && keys.every((key) => key in before)
  // An object that shares no part with the old one is cheaper to send whole than to compare.
  if (!sameShape || !keys.some((key) => after[key] === before[key] && after[key] instanceof Object))
    return { value: after }
  const changed = keys.filter((key) => after[key] !== before[key])
  return { fields: Object.fromEntries(changed.map((key) => [key, makePatch(before[key], after[key])])) }
}

function patchArray(before: readonly unknown[], after: readonly unknown[]): Patch {
  const shorter = Math.min(before.length, after.length)
  let [start, kept] = [0, 0]
  while (start < shorter && before[start] === after[start]) start++
  while (start + kept < shorter && before.at(-1 - kept) === after.at(-1 - kept)) kept++
  const removed = before.slice(start, before.length - kept)
  const places = new Map(removed.map((element, index) => [element, start + index]))
  const items = after
    .slice(start, after.length - kept)
    .map((element, index) => places.get(element) ?? makePatch(before[start + index], element))
  return { start, removed: removed.length, items }
}

export function applyPatch<T>(before: T | undefined, patch: Patch): T {
  if ('value' in patch) return patch.value as T
  if ('fields' in patch) {
    const changed = Object.entries(patch.fields).map(([key, part]) => [key, applyPatch((before as Fields)[key], part)])
    return { ...before, ...Object.fromEntries(changed) } as T
  }
  const old = before as readonly unknown[]
  const { start, removed, items } = patch
  const middle = items.map((item, index) =>
    typeof item === 'number' ? old[item] : applyPatch(old[start + index], item),
  )
  return old.slice(0, start).concat(middle, old.slice(start + removed)) as T
}
