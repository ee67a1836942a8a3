/** The ruler with the bar numbers, left of the lanes. */
export const RULER_PX = 30
export const TOP_PX = 4
/** Under the last row: the marks that say loop or stop, and the button that adds patterns. */
export const FOOT_PX = 64
const RIGHT_PX = 4

/** Where rows and tracks are. A `y` counts from the top of the lanes, however far they are scrolled. */
export class LaneGeometry {
  readonly laneWidth: number

  constructor(
    width: number,
    readonly trackCount: number,
    readonly rowPx: number,
  ) {
    this.laneWidth = Math.max(1, (width - RULER_PX - RIGHT_PX) / trackCount)
  }

  x(track: number): number {
    return Math.round(RULER_PX + track * this.laneWidth)
  }

  y(row: number): number {
    return Math.round(TOP_PX + row * this.rowPx)
  }

  /** Negative in the ruler. */
  trackAt(x: number): number {
    return Math.min(this.trackCount - 1, Math.floor((x - RULER_PX) / this.laneWidth))
  }

  rowAt(y: number): number {
    return Math.max(0, Math.floor((y - TOP_PX) / this.rowPx))
  }
}
