// Plays a song through the sequencer and the SID core, for tests of how our own instruments and songs sound.
import { Control, ENVELOPE_PERIOD_CYCLES, Register, REGISTERS_PER_VOICE } from '@core/common/hardware'
import { ChipBank } from '@core/export/chipBank'
import { SampleVoice, Sequencer } from '@core/sequencer'
import { Sid } from '@core/sid'
import { cyclesPerCall, type Song } from '@core/song'
import { rmsOf } from './listen'

export const LISTENING_RATE_HZ = 44_100
/** About what the 6502 player takes from one write to the next. */
const WRITE_CYCLES = 14

export interface ListenOptions {
  paddles?: number
  /** The voices to hear; all by default. */
  solo?: number[]
}

/** The mono sound of the song's first `frames`. */
export function listen(song: Song, frames: number, { paddles = 0, solo }: ListenOptions = {}) {
  const bank = new ChipBank({ chips: song.chips, clock: song.clock, sampleRateHz: LISTENING_RATE_HZ })
  const samples = new SampleVoice()
  let cycle = 0
  const playSamplesUntil = (end: number) => {
    while (samples.nextCycle <= end)
      bank.write(
        samples.nextCycle,
        0,
        Register.modeVolume,
        (bank.registers[Register.modeVolume] & 0xf0) | samples.advance(),
      )
  }
  const sequencer = new Sequencer(song, 0, {
    write(chip, register, value) {
      playSamplesUntil((cycle += WRITE_CYCLES))
      const carriesSamples = song.hasSampleTrack && chip === 0 && register === Register.modeVolume
      bank.write(cycle, chip, register, carriesSamples ? (value & 0xf0) | samples.level : value)
    },
    read: (chip, register) => bank.read(cycle, chip, register),
    playSample: (sample, periodCycles) => samples.start(sample, periodCycles, cycle),
  })
  for (const sid of bank.sids) sid.setPaddles(paddles, paddles)
  for (const { index } of sequencer.voices) bank.setMuted(index, solo !== undefined && !solo.includes(index))
  for (let frame = 1; frame <= frames; frame++) {
    sequencer.playFrame()
    playSamplesUntil((cycle = frame * cyclesPerCall(song)))
    bank.runUntil(cycle)
  }
  const sound = new Float32Array(bank.pendingSamples)
  bank.takeSamples(sound)
  return sound
}

/** Every opening of a gate in the first `frames`, and whether the envelope then rose at once or the ADSR bug held it. */
export function attacks(song: Song, frames: number) {
  const sids = song.chips.map(({ model }) => new Sid({ model, clock: song.clock, sampleRateHz: LISTENING_RATE_HZ }))
  const found: { frame: number; voice: number; isOnTime: boolean }[] = []
  const gates = new Set<number>()
  const opened: { voice: number; level: number }[] = []
  let spentCycles = 0
  const pass = (cycles: number) => {
    spentCycles += cycles
    for (const sid of sids) sid.runSilently(cycles)
  }
  const envelopeOf = (voice: number) => sids[Math.floor(voice / 3)].envelope(voice % 3)
  const sequencer = new Sequencer(song, 0, {
    write(chip, register, value) {
      pass(WRITE_CYCLES)
      sids[chip].write(register, value)
      if (register >= Register.cutoffLow || register % REGISTERS_PER_VOICE !== Register.control) return
      const voice = chip * 3 + Math.floor(register / REGISTERS_PER_VOICE)
      if (!(value & Control.gate)) return void gates.delete(voice)
      if (!gates.has(voice)) opened.push({ voice, level: envelopeOf(voice).level })
      gates.add(voice)
    },
    read: (chip, register) => sids[chip].read(register),
  })
  // Long enough for two steps of the slowest attack in use, and far short of the bug's 33 ms.
  const probeCycles = Math.max(
    1500,
    ...song.instruments.map(({ envelope }) => 2 * ENVELOPE_PERIOD_CYCLES[envelope.attack]),
  )
  for (let frame = 0; frame < frames; frame++) {
    opened.length = spentCycles = 0
    sequencer.playFrame()
    if (opened.length > 0) pass(probeCycles)
    for (const { voice, level } of opened) {
      const now = envelopeOf(voice)
      found.push({ frame, voice, isOnTime: now.level > level || now.phase !== 'attack' })
    }
    pass(cyclesPerCall(song) - spentCycles)
  }
  return found
}

export const rmsDb = (sound: Float32Array) => 20 * Math.log10(rmsOf(sound))
