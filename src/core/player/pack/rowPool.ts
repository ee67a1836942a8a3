import type { Table } from '@core/song'
import { type DataSection, type Listing, MAX_ROWS, refuseOver } from './listing'

/** One byte for each column. */
export type PoolRow = readonly number[]

/**
 * Many tables in one set of columns, where each row names the next. Rows with the same future are stored once, which
 * shares equal tables, their tails and their loops. Rows count from 1, and 0 stops.
 */
export class RowPool<Step> {
  private readonly rows: PoolRow[] = []
  private readonly nexts: number[] = []
  private readonly starts = new Map<Table<Step>, number>()

  constructor(tables: readonly Table<Step>[], encode: (step: Step) => PoolRow[]) {
    const rows: PoolRow[] = []
    const nexts: number[] = []
    for (const table of tables) {
      const firstRows = table.steps.map((step) => {
        const first = rows.length
        for (const row of encode(step)) nexts.push(rows.push(row))
        return first
      })
      if (firstRows.length === 0) continue
      nexts[rows.length - 1] = table.loopTo === null ? -1 : firstRows[table.loopTo]
      this.starts.set(table, firstRows[0])
    }
    const classes = sameFutures(rows, nexts)
    classes.forEach((merged, row) => {
      this.rows[merged] = rows[row]
      this.nexts[merged] = (classes[nexts[row]] ?? -1) + 1
    })
    for (const [table, row] of this.starts) this.starts.set(table, classes[row] + 1)
  }

  startOf(table: Table<Step>): number {
    return this.starts.get(table) ?? 0
  }

  write(listing: Listing, section: DataSection, name: string, columns: readonly string[]): void {
    const advice = 'Shorten some, or let instruments have the same steps: equal tables and endings are stored once.'
    refuseOver(MAX_ROWS, this.rows.length, `different ${name} steps`, advice)
    columns.forEach((column, index) =>
      listing.column(
        section,
        name + column,
        1,
        this.rows.map((row) => row[index]),
      ),
    )
    listing.column(section, `${name}Nexts`, 1, this.nexts)
  }
}

/** Numbers the rows so that two get the same number if they and all that follows them are equal. */
function sameFutures(rows: readonly PoolRow[], nexts: readonly number[]): number[] {
  let classes = numbered(rows.map(String))
  for (;;) {
    const finer = numbered(classes.map((own, row) => `${own} ${classes[nexts[row]]}`))
    if (finer.every((value, row) => value === classes[row])) return classes
    classes = finer
  }
}

function numbered(keys: readonly string[]): number[] {
  const numbers = new Map<string, number>()
  return keys.map((key) => numbers.get(key) ?? (numbers.set(key, numbers.size), numbers.size - 1))
}
