import { TuneError } from '@core/c64'
import { InputError } from '@core/common/errors'
import { type Psid, readPsid } from '@core/formats/psid'
import { createSong, type Song, voiceCount } from '@core/song'
import { Mixer } from './mixer'
import { applyPatch } from './patch'
import { stopped } from './position'
import {
  BLOCK_SAMPLES,
  DEFAULT_CHIP_SETTINGS,
  type EngineCommand,
  type PlayRequest,
  type Report,
  type TuneFault,
} from './protocol'
import type { RackControls } from './rack'
import { SongDeck } from './songDeck'
import { TuneDeck } from './tuneDeck'

/** The filter and the output stage still ring for a moment after the last envelope has closed. */
const TAIL_SECONDS = 0.1
/** Enough to reach the end of most songs, and so all the code that they use. */
const WARM_UP_VOICE_FRAMES = 60_000
const WARM_UP_SEEKS = 2

export type BlockReport = Omit<Report, 'type' | 'position'>

/**
 * Turns commands into blocks of sound; it knows nothing of workers or clocks. The song's deck is always there, for
 * jamming. Machine code plays on a second deck with chips of its own, since it owns every register.
 */
export class Engine {
  private song = createSong()
  private controls: RackControls
  private exported: Psid | undefined
  private readonly songDeck: SongDeck
  private tuneDeck: TuneDeck | undefined
  private readonly mixer: Mixer
  private take = 0
  /** Samples still to be made if nothing more sounds. */
  private tailSamples = 0

  constructor(
    readonly sampleRateHz: number,
    private readonly onFault: (fault: TuneFault) => void,
  ) {
    this.controls = { ...DEFAULT_CHIP_SETTINGS, sampleRateHz, muted: [], paddles: { x: 0, y: 0 } }
    this.songDeck = new SongDeck(this.song, this.controls)
    this.mixer = new Mixer(sampleRateHz)
  }

  /** Only silence would follow, so there is no need to render. */
  get isIdle(): boolean {
    return this.tailSamples <= 0
  }

  handle(command: EngineCommand): void {
    if ('take' in command) this.take = command.take
    this.guarded(() => this.obey(command))
  }

  /** Fills `BLOCK_SAMPLES` of each channel. */
  render(left: Float32Array, right: Float32Array): BlockReport {
    const { songDeck, tuneDeck, mixer } = this
    const decks = !tuneDeck ? [songDeck] : songDeck.isSounding ? [tuneDeck, songDeck] : [tuneDeck]
    for (const deck of decks) deck.rack.render((cycle) => mixer.isFading || this.guarded(() => deck.playUntil(cycle)))
    mixer.mix(
      decks.map(({ rack }) => rack),
      [left, right],
    )

    const [shown] = decks
    const signals = new Float32Array((1 + shown.rack.signals.length) * BLOCK_SAMPLES)
    for (let index = 0; index < BLOCK_SAMPLES; index++) signals[index] = (left[index] + right[index]) / 2
    shown.rack.signals.forEach((signal, track) => signals.set(signal, (1 + track) * BLOCK_SAMPLES))
    const [writes] = decks.map(({ rack }) => rack.takeWrites())
    const position = mixer.isFading ? stopped(shown.describe()) : shown.describe()

    if (decks.some((deck) => deck.isSounding)) this.keepAwake()
    else this.tailSamples -= BLOCK_SAMPLES
    if (mixer.hasFadedOut || (this.isIdle && (tuneDeck || mixer.isFading))) {
      this.silence()
      this.tailSamples = 0
    }
    if (this.isIdle) mixer.noteSilence()
    const chips = (this.isIdle ? songDeck : shown).rack.describe()
    return { take: this.take, heard: { ...position, ...chips }, signals, writes, isLast: this.isIdle }
  }

  private obey(command: EngineCommand): void {
    const { songDeck } = this
    switch (command.type) {
      case 'song':
        return this.setSong(applyPatch(this.song, command.patch))
      case 'warmUp':
        return this.warmUp()
      case 'chipSettings':
        return this.setControls(command.settings)
      case 'muted':
        return this.setControls({ muted: command.tracks })
      case 'paddles':
        return this.setControls({ paddles: { x: command.x, y: command.y } })
      case 'export':
        return this.setExport(command.psid && readPsid(command.psid))
      case 'play':
        return this.play(command.request)
      case 'stepRow':
        this.silence()
        return this.awakeSongDeck().play(command.request, true)
      case 'playTune':
        this.silence()
        this.keepAwake()
        this.tuneDeck = TuneDeck.forTune(readPsid(command.psid), command.subtune, this.controls)
        return
      case 'stop':
        return this.stop()
      case 'panic':
        return this.silence()
      case 'noteOn':
        return this.awakeSongDeck().noteOn(command.voice, command.note, command.instrument)
      case 'heldInstrument':
        return songDeck.setHeldInstrument(command.voice, command.instrument)
      case 'noteOff':
        return songDeck.noteOff(command.voice)
      case 'soundEffect':
        return this.awakeSongDeck().playSoundEffect(command.index, command.voice)
      case 'previewSample':
        return this.awakeSongDeck().previewSample(command.sample, command.note)
    }
  }

  private setSong(song: Song): void {
    this.song = song
    this.songDeck.setSong(song)
    this.tuneDeck?.configure(song, this.controls)
  }

  /** A seek through code that has not been compiled yet takes several times as long, so a few are made unheard. */
  private warmUp(): void {
    if (!this.isIdle) return
    const row = Math.ceil(WARM_UP_VOICE_FRAMES / voiceCount(this.song) / this.song.subtunes[0].tempo[0])
    for (let seek = 0; seek < WARM_UP_SEEKS; seek++) this.songDeck.play({ subtune: 0, track: 0, row })
    this.songDeck.reset()
  }

  private setControls(change: Partial<RackControls>): void {
    this.controls = { ...this.controls, ...change }
    this.songDeck.setControls(this.controls)
    this.tuneDeck?.configure(this.song, this.controls)
  }

  private setExport(psid: Psid | null): void {
    this.exported = psid ?? undefined
    if (this.mixer.isFading) return
    const exportPlace = this.tuneDeck?.place
    const place = exportPlace ?? (psid ? this.songDeck.place : undefined)
    if (psid && exportPlace) this.tuneDeck?.replaceExport(psid, this.song)
    else if (place && place.loopEnd === undefined) this.play(place)
  }

  /** A binary cannot loop rows, so loops are always the sequencer's. */
  private play(request: PlayRequest): void {
    const { exported } = this
    this.tuneDeck = undefined
    this.mixer.restore()
    this.keepAwake()
    if (!exported || request.loopEnd !== undefined || request.subtune >= exported.subtuneCount)
      return this.songDeck.play(request)
    this.songDeck.reset()
    this.tuneDeck = TuneDeck.forExport(exported, this.song, request, this.controls)
  }

  private stop(): void {
    if (this.isIdle) return
    for (const deck of [this.songDeck, this.tuneDeck]) deck?.rack.closeGates()
    this.mixer.fadeOut()
  }

  private silence(): void {
    this.tuneDeck = undefined
    this.songDeck.reset()
    this.mixer.restore()
  }

  private keepAwake(): void {
    this.tailSamples = TAIL_SECONDS * this.sampleRateHz
  }

  private awakeSongDeck(): SongDeck {
    if (this.mixer.isFading) this.silence()
    this.keepAwake()
    return this.songDeck
  }

  /** Machine code that fails stops the sound. Any other error is a fault of ours, and ends the worker. */
  private guarded(action: () => void): void {
    try {
      action()
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      this.onFault({ message: error.message, address: error instanceof TuneError ? error.address : null })
      this.stop()
    }
  }
}
