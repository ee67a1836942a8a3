/**
 * Where a window of `width` samples should start so that a repeating wave stands still. `signal` is one period longer
 * than the window. The middle of the window gets the phase at which the fundamental rises through zero, which, unlike
 * an edge, is found once in a period whatever the waveform.
 */
export function findTrigger(signal: Float32Array, width: number, periodSamples: number): number {
  const lastStart = signal.length - width
  if (periodSamples < 2) return lastStart
  const turn = (2 * Math.PI) / periodSamples
  const length = Math.min(signal.length, Math.round(periodSamples * Math.max(1, Math.floor(width / periodSamples))))
  const [stepCos, stepSin] = [Math.cos(turn), Math.sin(turn)]
  let [cos, sin, inPhase, quadrature] = [1, 0, 0, 0]
  const from = (signal.length - length) >> 1
  for (let index = from; index < from + length; index++) {
    inPhase += signal[index] * sin
    quadrature += signal[index] * cos
    const nextCos = cos * stepCos - sin * stepSin
    sin = sin * stepCos + cos * stepSin
    cos = nextCos
  }
  const rise = from - Math.atan2(quadrature, inPhase) / turn
  const start = (((rise - width / 2) % periodSamples) + periodSamples) % periodSamples
  return Math.min(lastStart, Math.round(start))
}
