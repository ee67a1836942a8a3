import type { CanvasSize, ThemeColors } from '../../../ui'

export interface WaveScene {
  /** From -1 to 1. */
  readonly signal: Float32Array
  readonly rateHz: number
  readonly fromSeconds: number
  readonly toSeconds: number
  /** Rules the 16 levels. Otherwise the picture is scaled to the peak. */
  readonly isFourBit: boolean
  readonly color: string
  readonly colors: ThemeColors
}

export const AXIS_PX = 16
const MARGIN_PX = 5
const LEAST_TICK_PX = 64

function drawTimeAxis(context: CanvasRenderingContext2D, { width, height }: CanvasSize, scene: WaveScene): void {
  const { fromSeconds, toSeconds, colors } = scene
  const pixelsPerSecond = width / (toSeconds - fromSeconds)
  const least = LEAST_TICK_PX / pixelsPerSecond
  const decade = 10 ** Math.floor(Math.log10(least))
  const step = decade * [1, 2, 5, 10].find((factor) => factor * decade >= least)!
  context.font = `10px ${colors.fontUi}`
  for (let tick = Math.ceil(fromSeconds / step); tick * step < toSeconds; tick++) {
    const seconds = tick * step
    const x = Math.round((seconds - fromSeconds) * pixelsPerSecond)
    const text = toSeconds >= 2 ? `${Number(seconds.toFixed(4))} s` : `${Number((1000 * seconds).toFixed(1))} ms`
    context.fillStyle = colors.border
    context.fillRect(x, 0, 1, height)
    context.fillStyle = colors.textMuted
    if (x + 8 + context.measureText(text).width < width) context.fillText(text, x + 4, height - 4)
  }
}

/** Each value is held until the next, as the chip holds it, and a column spans all the values that fall in it. */
function columnRanges({ signal, rateHz, fromSeconds, toSeconds }: WaveScene, count: number): [number, number][] {
  const indexAt = (column: number): number =>
    Math.floor((fromSeconds + (column / count) * (toSeconds - fromSeconds)) * rateHz)
  const ranges: [number, number][] = []
  for (let column = 0; column < count && indexAt(column) < signal.length; column++) {
    let [low, high] = [Infinity, -Infinity]
    for (let at = indexAt(column), last = Math.min(indexAt(column + 1), signal.length - 1); at <= last; at++) {
      low = Math.min(low, signal[at])
      high = Math.max(high, signal[at])
    }
    ranges.push([low, high])
  }
  return ranges
}

export function drawWave(context: CanvasRenderingContext2D, size: CanvasSize, scene: WaveScene): void {
  const { width, height } = size
  const ranges = columnRanges(scene, Math.ceil(width))
  const peak = scene.isFourBit ? 1 : ranges.reduce((most, [low, high]) => Math.max(most, -low, high), 0.01)
  const middle = (height - AXIS_PX) / 2
  const yOf = (value: number): number => middle - (value / peak) * (middle - MARGIN_PX)

  drawTimeAxis(context, size, scene)
  context.fillStyle = scene.colors.border
  if (scene.isFourBit) for (let level = -8; level < 8; level++) context.fillRect(0, yOf(level / 8) - 0.25, width, 0.5)
  context.fillStyle = scene.colors.borderStrong
  context.fillRect(0, middle - 0.5, width, 1)
  context.fillStyle = scene.color
  ranges.forEach(([low, high], x) => context.fillRect(x, yOf(high) - 0.75, 1, yOf(low) - yOf(high) + 1.5))
}
