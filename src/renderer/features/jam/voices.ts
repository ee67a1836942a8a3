import { range } from '@core/common/numbers'

export interface HeldNote {
  readonly note: number
  readonly voice: number
}

/**
 * The first free voice from `first` onwards, or else the one that has been held longest. `held` is oldest first.
 * Muted voices are passed over, unless all are muted.
 */
export function chooseVoice(held: readonly HeldNote[], muted: readonly boolean[], first: number): number {
  const all = range(muted.length).map((offset) => (first + offset) % muted.length)
  const audible = all.filter((voice) => !muted[voice])
  const candidates = audible.length > 0 ? audible : all
  const free = candidates.find((voice) => held.every((other) => other.voice !== voice))
  return free ?? held.find(({ voice }) => candidates.includes(voice))?.voice ?? first
}
