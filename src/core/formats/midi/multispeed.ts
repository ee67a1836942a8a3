import { clamp } from '@core/common/numbers'
import { type Instrument, LIMITS, MAX_HALVINGS, type SweepStep, type Table, type WaveStep } from '@core/song'

function stretchTable<Step>(table: Table<Step>, stretch: (step: Step) => Step[]): Table<Step> {
  const runs = table.steps.map(stretch)
  const steps = runs.flat()
  if (steps.length > LIMITS.tableSteps) return table
  return { steps, loopTo: table.loopTo === null ? null : runs.slice(0, table.loopTo).flat().length }
}

/** An instrument made for one call a frame, slowed to sound much the same at `calls` of them. */
export function forMultispeed(instrument: Instrument, calls: number): Instrument {
  if (calls <= 1) return instrument
  const { restart, vibrato } = instrument
  const wait: WaveStep = { kind: 'pitch', delayFrames: calls - 2, pitch: { mode: 'keep' } }
  const stretchWave = (step: WaveStep): WaveStep[] =>
    step.kind === 'pitch' ? [...Array<WaveStep>(calls - 1).fill({ ...step, pitch: wait.pitch }), step] : [step, wait]
  // Rounded to both sides alike, so that a sweep up and back still returns to where it began.
  const slowSweep = (step: SweepStep): SweepStep[] =>
    Array(calls).fill({ ...step, speed: Math.trunc(step.speed / calls) + 0 })
  const stretchSweeps = <Step extends { kind: string }>(step: Step | SweepStep): (Step | SweepStep)[] =>
    'speed' in step ? slowSweep(step) : Array(calls).fill(step)
  return {
    ...instrument,
    restart: { ...restart, frames: Math.min(restart.frames * calls, LIMITS.restartFrames.max) },
    vibrato: {
      ...vibrato,
      delayFrames: Math.min(vibrato.delayFrames * calls, LIMITS.vibratoDelayFrames),
      turnFrames: Math.min((vibrato.turnFrames + 2) * calls - 2, LIMITS.vibratoTurnFrames),
      depth: vibrato.relative
        ? clamp(vibrato.depth + Math.round(Math.log2(calls)), 0, MAX_HALVINGS)
        : Math.ceil(vibrato.depth / calls),
    },
    wave: stretchTable(instrument.wave, stretchWave),
    pulse: stretchTable(instrument.pulse, stretchSweeps),
    filter: stretchTable(instrument.filter, stretchSweeps),
  }
}
