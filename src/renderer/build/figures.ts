// How the figures of a build are written, the same everywhere.
import { type Clock, TIMING } from '@core/common/hardware'
import { hex } from '@core/common/numbers'

export const formatCount = (count: number): string => Math.round(count).toLocaleString('en-GB')

export const counted = (count: number, noun: string): string => `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`

export const formatLines = (cycles: number, clock: Clock): string => (cycles / TIMING[clock].cyclesPerLine).toFixed(1)

export const formatWord = (address: number): string => `$${hex(address, 4)}`

export const formatRange = (start: number, length: number, digits = 4): string =>
  `$${hex(start, digits)}–$${hex(start + length - 1, digits)}`

export const formatMinutes = (seconds: number): string =>
  `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, '0')}`

/** A mean can be a small part of a cycle. */
export const formatCycles = (cycles: number): string =>
  cycles > 0 && cycles < 0.05 ? '<0.1' : String(Number(cycles.toFixed(cycles < 100 ? 1 : 0)))
