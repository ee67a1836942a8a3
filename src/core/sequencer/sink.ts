import type { Sample } from '@core/song'

/** Where a sequencer's frames go. */
export interface SidSink {
  /** Called in the order of the 6502 player's writes, and only for those that change a register. */
  write(chip: number, register: number, value: number): void
  /** Called only for instruments with modulation, for $19 to $1C. */
  read(chip: number, register: number): number
  /**
   * Starts a sample in place of any other, or with null ends it. Every `periodCycles`, beginning one period from now,
   * the next level goes into the low nybble of the first chip's $18; after the last, `SAMPLE_REST_LEVEL` does.
   * The sequencer's own writes to that register always carry the rest level. `SampleVoice` does all this.
   */
  playSample?(sample: Sample | null, periodCycles: number): void
}

export const SILENT_SINK: SidSink = { write: () => undefined, read: () => 0 }
