/** One thing that can be undone. `State` is immutable, so a step costs only what the edit changed. */
export interface Step<State> {
  readonly label: string
  readonly before: State
  readonly after: State
}

/** A linked list, so that adding a step does not copy the earlier ones. */
interface Stack<State> {
  readonly step: Step<State>
  readonly rest: Stack<State> | null
}

export interface History<State> {
  readonly done: Stack<State> | null
  readonly undone: Stack<State> | null
}

export const EMPTY_HISTORY: History<never> = { done: null, undone: null }

export const recordStep = <State>(history: History<State>, step: Step<State>): History<State> => ({
  done: { step, rest: history.done },
  undone: null,
})

/** Lets the latest step end in `after` instead, as when a drag goes on. */
export function extendStep<State>(history: History<State>, after: State): History<State> {
  const { done } = history
  return done ? { done: { step: { ...done.step, after }, rest: done.rest }, undone: null } : history
}

export function undoStep<State>({ done, undone }: History<State>): { history: History<State>; state: State } | null {
  return done && { history: { done: done.rest, undone: { step: done.step, rest: undone } }, state: done.step.before }
}

export function redoStep<State>({ done, undone }: History<State>): { history: History<State>; state: State } | null {
  return (
    undone && { history: { done: { step: undone.step, rest: done }, undone: undone.rest }, state: undone.step.after }
  )
}
