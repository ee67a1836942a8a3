/** A row for each line of CIA 1's port A, a column for each line of its port B. */
const MATRIX = [
  'delete return right f7 f1 f3 f5 down',
  '3 w a 4 z s e leftShift',
  '5 r d 6 c f t x',
  '7 y g 8 b h u v',
  '9 i j 0 m k o n',
  '+ p l - . : @ ,',
  '£ * ; home rightShift = ↑ /',
  '1 ← control 2 space commodore q stop',
].flatMap((row) => row.split(' '))

export class Keyboard {
  private readonly pressedByRow = new Uint8Array(8)

  /** `key` is a lower-case letter, a digit, a sign or a name such as 'space'. */
  set(key: string, pressed: boolean): void {
    const index = MATRIX.indexOf(key)
    if (index < 0) throw new RangeError(`The C64 has no key "${key}"`)
    if (pressed) this.pressedByRow[index >> 3] |= 1 << (index & 7)
    else this.pressedByRow[index >> 3] &= ~(1 << (index & 7))
  }

  /** The columns with a pressed key in a row that is driven low. */
  sense(rowLevels: number): number {
    let columns = 0
    for (let row = 0; row < 8; row++) if (!((rowLevels >> row) & 1)) columns |= this.pressedByRow[row]
    return columns
  }
}
