export type Queue = <T>(task: () => Promise<T>) => Promise<T>

/** Runs tasks one after another, so that a slow write cannot land on top of a later one. */
export function createQueue(): Queue {
  let last: Promise<unknown> = Promise.resolve()
  return (task) => {
    const result = last.then(task)
    last = Promise.allSettled([result])
    return result
  }
}
