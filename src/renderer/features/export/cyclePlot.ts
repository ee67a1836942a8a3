// The graph of cycles: each column of pixels shows the heaviest and the mean of its frames.
import { clamp, range } from '@core/common/numbers'
import type { CanvasSize, ThemeColors } from '../../ui'

/** Room for the scales. */
const MARGIN = { left: 28, right: 8, top: 12, bottom: 18 }
/** A click this near to a peak means the peak. */
const SNAP_PX = 5
const LINE_STEPS = [1, 2, 5, 10, 20, 50, 100, 200, 500]
const SECOND_STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 1800, 3600]

export interface CyclePlot {
  readonly cycles: Uint16Array
  readonly peakFrame: number
  readonly cyclesPerLine: number
  readonly framesPerSecond: number
  readonly formatTime: (seconds: number) => string
}

const plotWidth = (width: number): number => Math.max(1, Math.floor(width - MARGIN.left - MARGIN.right))
const stepFor = (steps: number[], span: number, most: number): number =>
  steps.find((step) => span / step <= most) ?? span

/** The first of the heaviest frames from `from` to before `to`; there is always one. */
export function heaviestFrame(cycles: Uint16Array, from: number, to: number): number {
  let heaviest = clamp(Math.floor(from), 0, cycles.length - 1)
  for (let frame = heaviest + 1; frame < Math.min(to, cycles.length); frame++)
    if (cycles[frame] > cycles[heaviest]) heaviest = frame
  return heaviest
}

export function frameNear(cycles: Uint16Array, x: number, width: number): number {
  const frameAt = (at: number): number => ((at - MARGIN.left) * cycles.length) / plotWidth(width)
  return heaviestFrame(cycles, frameAt(x - SNAP_PX), frameAt(x + SNAP_PX))
}

export function drawCycles(
  context: CanvasRenderingContext2D,
  { width, height }: CanvasSize,
  colors: ThemeColors,
  plot: CyclePlot,
  markedFrame: number,
): void {
  const { cycles, cyclesPerLine, framesPerSecond } = plot
  const columns = plotWidth(width)
  const floor = height - MARGIN.bottom
  const peakLines = cycles[plot.peakFrame] / cyclesPerLine
  const lineStep = stepFor(LINE_STEPS, peakLines, 4)
  const stepCount = Math.max(1, Math.ceil(peakLines / lineStep))
  const yOf = (count: number): number => floor - (count / cyclesPerLine / (stepCount * lineStep)) * (floor - MARGIN.top)
  const xOf = (frame: number): number => MARGIN.left + (frame * columns) / cycles.length
  const label = (text: string, x: number, y: number, align: CanvasTextAlign): void => {
    Object.assign(context, { fillStyle: colors.textMuted, textAlign: align })
    context.fillText(text, x, y)
  }

  Object.assign(context, { font: `10px ${colors.fontMono}`, textBaseline: 'middle' })
  for (const step of range(stepCount + 1)) {
    const y = Math.round(yOf(step * lineStep * cyclesPerLine))
    context.fillStyle = colors.border
    context.fillRect(MARGIN.left, y, columns, 1)
    label(String(step * lineStep), MARGIN.left - 6, y, 'right')
  }
  const seconds = cycles.length / framesPerSecond
  for (let at = 0; xOf(at * framesPerSecond) < width - 36; at += stepFor(SECOND_STEPS, seconds, 8))
    label(plot.formatTime(at), xOf(at * framesPerSecond), floor + 10, 'left')

  context.fillStyle = colors.accent
  for (const column of range(columns)) {
    const [from, to] = [column, column + 1].map((edge) => Math.floor((edge * cycles.length) / columns))
    const frames = cycles.subarray(from, Math.max(to, from + 1))
    const mean = frames.reduce((sum, count) => sum + count, 0) / frames.length
    for (const count of [cycles[heaviestFrame(cycles, from, to)], mean]) {
      context.globalAlpha = 0.5
      context.fillRect(MARGIN.left + column, yOf(count), 1, floor - yOf(count))
    }
  }

  const [x, y] = [xOf(markedFrame + 0.5), yOf(cycles[markedFrame])]
  Object.assign(context, { globalAlpha: 1, fillStyle: markedFrame === plot.peakFrame ? colors.warning : colors.text })
  context.fillRect(Math.floor(x), y, 1, floor - y)
  context.beginPath()
  context.arc(Math.floor(x) + 0.5, y, 3.5, 0, 2 * Math.PI)
  context.fill()
}
