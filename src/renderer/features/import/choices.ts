import type { ChipModel, Clock } from '@core/common/hardware'
import { range } from '@core/common/numbers'
import { LIMITS } from '@core/song'

interface Choice<Value> {
  readonly value: Value
  readonly label: string
}

export const MODELS: Choice<ChipModel>[] = [
  { value: '6581', label: '6581' },
  { value: '8580', label: '8580' },
]

export const CLOCKS: Choice<Clock>[] = [
  { value: 'pal', label: 'PAL' },
  { value: 'ntsc', label: 'NTSC' },
]

export const SPEEDS: Choice<number>[] = range(LIMITS.callsPerFrame).map((index) => ({
  value: index + 1,
  label: `${index + 1}×`,
}))

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`
