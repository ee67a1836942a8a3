// The checks that need the song played: what a voice does depends on tables, transposes and the other voices.
import { Control, Register } from '@core/common/hardware'
import { Sequencer, type VoiceState } from '@core/sequencer'
import { frequencyTable, type Song } from '@core/song'
import { playingRow, type RowPlace } from './places'
import type { StalledAttack } from './songCheckEnvelopes'
import type { Cause, FindingKind, Findings } from './songCheckFindings'
import { instrumentCause, stalledCause } from './songCheckWords'

const WAVEFORM_BITS = Control.triangle | Control.sawtooth | Control.pulse | Control.noise
const FILTER_MODE_BITS = 0x70
const HIGHEST_FREQUENCY = 0xffff
/** Tables take a moment to set a note up, so a silence counts once it has lasted this many video frames. */
const SILENT_VIDEO_FRAMES = 3

const FILTER_ADVICE =
  'Start a filter table whose setup step chooses a mode, from an instrument or with effect A, or take the voice out ' +
  'of the routing with effect B.'
const SLIDE_ADVICE = 'Slow the slide down, or end it sooner with a row that has no effect.'

/** Follows one voice from note to note. */
class VoiceCheck {
  /** Of the latest note. */
  private place: RowPlace
  private instrument = 0
  private hasNote = false
  private readonly reported = new Set<FindingKind>()
  private readonly silentFrames = { filterWithoutMode: 0, pulseWithoutWidth: 0 }
  private frequency = 0

  constructor(
    private readonly sequencer: Sequencer,
    private readonly voice: VoiceState,
    private readonly frequencies: Uint16Array,
    private readonly findings: Findings,
  ) {
    this.place = this.currentPlace()
  }

  afterFrame(): void {
    const { voice } = this
    if (voice.startedNote !== null) {
      Object.assign(this, { place: this.currentPlace(), instrument: voice.instrument, hasNote: true })
      this.reported.clear()
    }
    const control = this.register(Register.control)
    const waveform = control & Control.test || !this.hasNote ? 0 : control & WAVEFORM_BITS
    const heldWaveform = control & Control.gate ? waveform : 0
    this.checkSilences(heldWaveform)
    // Noise is often meant to be as high as it goes.
    if (heldWaveform !== 0 && !(heldWaveform & Control.noise)) this.checkPitch()
    this.frequency = voice.frequency
  }

  noteStalled({ isSwallowed }: StalledAttack): void {
    const cause = stalledCause(this.sequencer.song, this.instrument, isSwallowed)
    this.findings.add(isSwallowed ? 'swallowed' : 'late', cause, this.place)
  }

  private currentPlace(): RowPlace {
    return { subtune: this.sequencer.subtune, track: this.voice.index, row: playingRow(this.voice) ?? this.place.row }
  }

  private register(register: number): number {
    return this.sequencer.chips[this.voice.chip].registers[this.voice.firstRegister + register]
  }

  /** Once for each note. */
  private report(kind: FindingKind, cause: () => Cause): void {
    if (!this.reported.has(kind)) this.findings.add(kind, cause(), this.currentPlace())
    this.reported.add(kind)
  }

  private checkSilences(waveform: number): void {
    const { voice, silentFrames } = this
    const { song, chips } = this.sequencer
    const { registers } = chips[voice.chip]
    const lasts = (kind: keyof typeof silentFrames, isSilent: boolean): boolean =>
      (silentFrames[kind] = isSilent ? silentFrames[kind] + 1 : 0) >= SILENT_VIDEO_FRAMES * song.callsPerFrame

    const isRouted = ((registers[Register.resonanceRouting] >> voice.voiceInChip) & 1) === 1
    if (lasts('filterWithoutMode', waveform !== 0 && isRouted && !(registers[Register.modeVolume] & FILTER_MODE_BITS)))
      this.report('filterWithoutMode', () => ({ subject: `Voice ${voice.index + 1}`, advice: FILTER_ADVICE }))

    const width = this.register(Register.pulseLow) | this.register(Register.pulseHigh)
    if (lasts('pulseWithoutWidth', waveform === Control.pulse && width === 0))
      this.report('pulseWithoutWidth', () =>
        instrumentCause(song, this.instrument, 'Begin its pulse table with a width, such as 800 for a square wave.'),
      )
  }

  private checkPitch(): void {
    const { voice, frequencies } = this
    if (voice.frequency === HIGHEST_FREQUENCY && frequencies[voice.lastPitchNote] === HIGHEST_FREQUENCY)
      this.report('outOfRange', () => this.rangeCause())
    const rise = voice.frequency - this.frequency
    const againstSlide = voice.motion === 'slideUp' ? -rise : voice.motion === 'slideDown' ? rise : 0
    if (againstSlide > HIGHEST_FREQUENCY / 2 && voice.frequency !== frequencies[voice.lastPitchNote])
      this.report('slideWraps', () => ({ subject: `Voice ${voice.index + 1}`, advice: SLIDE_ADVICE }))
  }

  private rangeCause(): Cause {
    const { lastPitchNote, rootNote, note } = this.voice
    if (lastPitchNote === rootNote)
      return {
        subject: 'The note, with its transpose',
        advice: 'Move the note, or change its order entry’s transpose.',
      }
    if (lastPitchNote === note)
      return { subject: 'A chord’s upper notes', advice: 'Play the chord lower, or with smaller intervals.' }
    const advice = 'Change the pitch of its wave steps, or play it in another octave.'
    return instrumentCause(this.sequencer.song, this.instrument, advice, ', a wave step')
  }
}

/** `stalled` is what the binary did over the same frames. It is put down to rows here. */
export function checkPlayed(
  song: Song,
  subtune: number,
  frameCount: number,
  stalled: readonly StalledAttack[],
  findings: Findings,
): void {
  const sequencer = new Sequencer(song, subtune)
  const frequencies = frequencyTable(song.tuning, song.clock)
  const checks = sequencer.voices.map((voice) => new VoiceCheck(sequencer, voice, frequencies, findings))
  const waiting = [...stalled].sort((a, b) => b.frame - a.frame)
  for (let frame = 0; frame < frameCount; frame++) {
    sequencer.playFrame()
    for (const check of checks) check.afterFrame()
    while (waiting.at(-1)?.frame === frame) {
      const attack = waiting.pop()!
      checks[attack.voice].noteStalled(attack)
    }
  }
}
