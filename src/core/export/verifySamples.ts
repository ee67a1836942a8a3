// Plays a binary in real time and checks what its sample interrupt writes to the volume register, and when.
import { Register } from '@core/common/hardware'
import { hex } from '@core/common/numbers'
import { Sequencer } from '@core/sequencer'
import { cyclesPerCall, SAMPLE_REST_LEVEL } from '@core/song'
import type { Binary } from './binary'
import { describeRegister, MismatchError } from './mismatch'
import { binaryPlayer } from './runner'

/** A bad line and a long instruction can both hold an interrupt up. */
const JITTER_CYCLES = 95
const LONGEST_PERIOD_CYCLES = 0xffff

/** One way to read the writes so far: the sample that is playing, and how far it has got. */
interface Reading {
  readonly levels: Uint8Array
  readonly periodCycles: number
  readonly frame: number
  position: number
  firstCycle: number
}

const SILENCE = new Uint8Array(0)

function takes(reading: Reading, cycle: number, level: number): boolean {
  const position = reading.position++
  if (position >= reading.levels.length) return level === SAMPLE_REST_LEVEL
  if (position === 0) reading.firstCycle = cycle
  const lateCycles = cycle - reading.firstCycle - position * reading.periodCycles
  return level === reading.levels[position] && Math.abs(lateCycles) <= JITTER_CYCLES
}

/**
 * A sample starts at some moment within a play call that the writes alone do not show. So every write during such a
 * call may be the new sample's first, and each of those readings is followed until a write contradicts it.
 */
export function findSampleMismatch(binary: Binary, subtune: number, frameCount: number): MismatchError | undefined {
  const { song } = binary
  const register = describeRegister(song, 0, Register.modeVolume)
  const modes = [0]
  const starts: Reading[] = []
  const sequencer: Sequencer = new Sequencer(song, subtune, {
    write: () => undefined,
    read: () => 0,
    playSample: (sample, periodCycles) =>
      starts.push({
        levels: sample?.levels ?? SILENCE,
        periodCycles,
        frame: sequencer.frame,
        position: 0,
        firstCycle: 0,
      }),
  })
  while (sequencer.frame <= frameCount) {
    sequencer.playFrame()
    modes.push(sequencer.chips[0].registers[Register.modeVolume] & 0xf0)
  }

  let readings: Reading[] = [{ levels: SILENCE, periodCycles: 0, frame: -1, position: 0, firstCycle: 0 }]
  let nextStart = 0
  let lastWriteCycle = 0
  let mismatch: MismatchError | undefined
  const check = (cycle: number, value: number): void => {
    const frame = player.playCalls
    lastWriteCycle = cycle
    // Init clears the register.
    if (mismatch || frame >= frameCount || (frame === 0 && value === 0)) return
    for (; starts[nextStart]?.frame < frame; nextStart++)
      readings = [...readings.filter((reading) => reading.frame === starts[nextStart].frame), { ...starts[nextStart] }]
    if (starts[nextStart]?.frame === frame) readings.push({ ...starts[nextStart] })
    if (readings.length > 1)
      readings = withoutEqualEnded(readings).filter((reading) => takes(reading, cycle, value & 15))
    else if (!takes(readings[0], cycle, value & 15)) readings = []
    if (readings.length === 0 || ((value & 0xf0) !== modes[frame] && (value & 0xf0) !== modes[frame + 1]))
      mismatch = new MismatchError(
        subtune,
        frame,
        `the export writes $${hex(value)} to ${register}, which is not the sample’s next level, its time or the filter’s mode`,
      )
  }
  const player = binaryPlayer(binary, subtune, {
    write: (cycle, chip, written, value) => {
      if (chip === 0 && written === Register.modeVolume) check(cycle, value)
    },
    read: () => 0,
  })
  const callCycles = cyclesPerCall(song)
  while (player.playCalls < frameCount && !mismatch) {
    player.run(callCycles)
    if (player.cycle - lastWriteCycle > LONGEST_PERIOD_CYCLES + 2 * callCycles)
      mismatch = new MismatchError(subtune, player.playCalls, `the export stops writing to ${register}`)
  }
  return mismatch
}

/** Readings of one start that have all run out of levels can no longer be told apart. */
function withoutEqualEnded(readings: readonly Reading[]): Reading[] {
  const hasEnded = ({ position, levels }: Reading): boolean => position >= levels.length
  return readings.filter(
    (reading, index) =>
      !(index > 0 && hasEnded(reading) && hasEnded(readings[index - 1]) && readings[index - 1].frame === reading.frame),
  )
}
