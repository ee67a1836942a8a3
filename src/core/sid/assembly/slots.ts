/** Sets the floats `from` up to `to`, and up to three after them. */
export function fillSlots(buffer: usize, from: i32, to: i32, value: f32): void {
  const values = f32x4.splat(value)
  for (let slot = from; slot < to; slot += 4) v128.store(buffer + 4 * slot, values)
}
