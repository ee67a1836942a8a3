// What a sample costs in an export. The tests hold these figures to real exports on the built-in C64.
import { type Clock, TIMING } from '@core/common/hardware'
import { MIN_SAMPLE_PERIOD_CYCLES, samplePeriodCycles } from '@core/sequencer'
import { type Sample, SAMPLE_BASE_NOTE } from '@core/song'

/** The mean for one level, from the processor's entry to the end of RTI, with the KERNAL switched off. */
export const INTERRUPT_CYCLES = 65
/** A start address, an end address and a timer value. */
export const BYTES_PER_PITCH = 6

export const sampleSeconds = ({ levels, rateHz }: Sample): number => levels.length / rateHz

/** Two levels a byte, a closing rest level, and a spare byte of rest. It is played at one pitch. */
export const sampleBytes = ({ levels }: Sample): number => (levels.length >> 1) + 2 + BYTES_PER_PITCH

/** The part of the processor's time that it takes while it plays at its own rate. */
export const cpuShare = (sample: Sample, clock: Clock): number =>
  INTERRUPT_CYCLES / samplePeriodCycles(sample, SAMPLE_BASE_NOTE, clock)

export const fastestRateHz = (clock: Clock): number => TIMING[clock].clockHz / MIN_SAMPLE_PERIOD_CYCLES

/** Notes above this one all play at `fastestRateHz`. */
export const highestNote = ({ rateHz }: Sample, clock: Clock): number =>
  SAMPLE_BASE_NOTE + Math.floor(12 * Math.log2(fastestRateHz(clock) / rateHz))
