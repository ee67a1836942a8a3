// The fitted constants, in the running engine and in their source file.
import { readFileSync, writeFileSync } from 'node:fs'
import { TIMING, type ChipModel } from '@core/common/hardware'
import { Engine } from '@core/sid/engine'

const SOURCE = 'src/core/sid/assembly/fitted.ts'
const NUMBER = /(?<![\w$.])-?\d+(\.\d+)?(e-?\d+)?(?=,)/g

/** The engine, with a chip of this model loaded. */
export function engineFor(model: ChipModel): Engine['exports'] {
  const engine = Engine.shared.load(Engine.shared.newChip())
  engine.configure(model === '8580', TIMING.pal.clockHz, 44_100, false, false)
  return engine
}

/** Replaces numbers of the array `name`, from its index `first` on. */
export function saveConstants(name: string, first: number, values: ArrayLike<number>): void {
  let index = -first - 1
  const rewrite = (old: string): string =>
    ++index >= 0 && index < values.length ? String(Number(values[index].toPrecision(4))) : old
  const array = new RegExp(`(?<=const ${name} = [^[]*\\[)[^\\]]*`)
  const source = readFileSync(SOURCE, 'utf8').replace(array, (numbers) => numbers.replace(NUMBER, rewrite))
  writeFileSync(SOURCE, source)
}
