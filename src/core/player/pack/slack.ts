/**
 * The cycles that each frame has to spare below the peak. Calls and returns are paid for from it, in the frames that
 * read the token after them. A place is a token's number among all tracks' tokens.
 */
export class Slack {
  private readonly spare: Int32Array
  private readonly journal: number[] = []

  constructor(
    private readonly initial: Int32Array,
    private readonly framesAtPlace: readonly (readonly number[] | undefined)[],
  ) {
    this.spare = initial.slice()
  }

  reset(): void {
    this.spare.set(this.initial)
    this.keep()
  }

  /** Returns whether the frames could afford it. It is spent either way, until `undo`. */
  spend(place: number, cycles: number): boolean {
    let isAffordable = true
    for (const frame of this.framesAtPlace[place] ?? []) {
      isAffordable = (this.spare[frame] -= cycles) >= 0 && isAffordable
      this.journal.push(frame, cycles)
    }
    return isAffordable
  }

  /** A moment for `undo` to go back to. */
  get mark(): number {
    return this.journal.length
  }

  undo(mark: number): void {
    while (this.journal.length > mark) {
      const cycles = this.journal.pop()!
      this.spare[this.journal.pop()!] += cycles
    }
  }

  keep(): void {
    this.journal.length = 0
  }
}
