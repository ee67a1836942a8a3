import type { CurveKind } from '@core/edit/tableCurves'
import type { StepOf } from '@core/edit/tableSteps'
import type { Table } from '@core/song'
import { parseTable } from '../table/text'

export interface CurveShape<Kind extends CurveKind> {
  readonly name: string
  readonly table: Table<StepOf<Kind>>
}

const shapes = <Kind extends CurveKind>(kind: Kind, texts: Record<string, string>): CurveShape<Kind>[] =>
  Object.entries(texts).map(([name, text]) => ({ name, table: parseTable(kind, text.replaceAll(', ', '\n')) }))

/** Starting points, at single speed. A new table gets the first. */
export const CURVE_SHAPES: { readonly [Kind in CurveKind]: readonly CurveShape<Kind>[] } = {
  pulse: shapes('pulse', {
    Square: 'width 800',
    Thin: 'width 200',
    'Slow sweep': 'width 300, loop, sweep +24 x64, sweep -24 x64',
    Shimmer: 'width 500, loop, sweep +96 x12, sweep -96 x12',
    Pluck: 'width 800, sweep -112 x10, sweep -16 x24',
  }),
  filter: shapes('filter', {
    Pluck: 'low resonance C routing own cutoff 500, sweep -128 x6, sweep -16 x20',
    Dark: 'low resonance 6 routing own cutoff 180',
    Opening: 'low resonance C routing own cutoff 100, sweep +24 x50',
    Wah: 'band resonance E routing own cutoff 100, loop, sweep +48 x16, sweep -48 x16',
    Bright: 'high resonance 8 routing own cutoff 300',
    Bypass: 'low resonance 0 routing 0 cutoff 7FF',
  }),
}
