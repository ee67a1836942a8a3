import { type MidiEvent, writeMidi } from 'midi-file'

const TICKS_PER_QUARTER = 480

/** An event at a time in quarter notes. */
export type Timed = [number, object]

export const note = (start: number, length: number, key: number, channel = 0): Timed[] => [
  [start, { type: 'noteOn', channel, noteNumber: key, velocity: 100 }],
  [start + length, { type: 'noteOff', channel, noteNumber: key, velocity: 0 }],
]

export const tempo = (start: number, bpm: number): Timed => [
  start,
  { type: 'setTempo', microsecondsPerBeat: Math.round(6e7 / bpm) },
]

export function midiFile(...tracks: Timed[][]) {
  const eventsOf = (timed: Timed[]) => {
    let tick = 0
    return timed
      .toSorted(([a], [b]) => a - b)
      .map(([time, event]) => {
        const deltaTime = Math.round(time * TICKS_PER_QUARTER) - tick
        tick += deltaTime
        return { ...event, deltaTime } as MidiEvent
      })
  }
  const header = { format: 1, numTracks: tracks.length, ticksPerBeat: TICKS_PER_QUARTER } as const
  return Uint8Array.from(writeMidi({ header, tracks: tracks.map(eventsOf) }))
}
