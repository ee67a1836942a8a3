import { TIMING } from '@core/common/hardware'
import type { Psid } from '@core/formats/psid'
import { Sequencer } from '@core/sequencer'
import { SAMPLE_REST_LEVEL, type Song } from '@core/song'
import { fastForwardFor, QuickForward } from './fastForward'
import { describeSequencer, hasEnded, placeOf, type Position, withinSong } from './position'
import type { PlayRequest } from './protocol'
import { Rack, type RackControls, type RackLayout } from './rack'
import { FINE_CYCLES, TuneRun } from './tuneRun'

/** How many play calls a newer binary catches up by in each block: a minute of music in a third of a second. */
const CATCH_UP_CALLS = 48

/** Plays machine code: somebody's .sid file, or the song's own export. Its methods throw if the code fails. */
export class TuneDeck {
  readonly rack: Rack
  private run: TuneRun
  private successor: { run: TuneRun; chips: QuickForward } | undefined
  private request: PlayRequest | undefined

  private constructor(
    psid: Psid,
    subtune: number,
    private controls: RackControls,
    private song?: Song,
  ) {
    this.rack = new Rack(layoutOf(psid, song), controls)
    if (song?.hasSampleTrack) this.rack.reset(SAMPLE_REST_LEVEL)
    this.run = new TuneRun(psid, subtune, this.rack, song && new Sequencer(song, subtune))
  }

  static forTune(psid: Psid, subtune: number, controls: RackControls): TuneDeck {
    return new TuneDeck(psid, subtune, controls)
  }

  static forExport(psid: Psid, song: Song, wanted: PlayRequest, controls: RackControls): TuneDeck {
    const request = withinSong(song, wanted)
    const deck = new TuneDeck(psid, request.subtune, controls, song)
    const { run, rack } = deck
    const chips = fastForwardFor(song, rack)
    run.shadow?.playUntilRow(request.row, request.track)
    run.connect(chips, 0)
    // The call that starts the row is included, or the sound would begin with the wait for it.
    run.runToCall((run.shadow?.frame ?? 0) + 1)
    chips.land(run.cycle)
    run.connect(rack, rack.cycle)
    deck.request = request
    return deck
  }

  /** Where an export is, as a request that would go on from there. */
  get place(): PlayRequest | undefined {
    const { shadow } = this.run
    return shadow && this.request && !hasEnded(shadow) ? placeOf(shadow, this.request) : undefined
  }

  /** A song that stops has ended once its last notes have died away. A foreign tune never says. */
  get isSounding(): boolean {
    const { shadow } = this.run
    return !shadow || !hasEnded(shadow) || this.rack.ringingVoices.length > 0
  }

  configure(song: Song, controls: RackControls): void {
    this.song &&= song
    this.rack.configure(layoutOf(this.run.psid, this.song), (this.controls = controls))
  }

  /** The newer export catches up unheard, a little in each block, and then takes over between two frames. */
  replaceExport(psid: Psid, song: Song): void {
    const subtune = Math.min(this.run.subtune, song.subtunes.length - 1)
    const chips = new QuickForward(this.rack, psid.chipAddresses.length)
    this.successor = { run: new TuneRun(psid, subtune, chips, new Sequencer(song, subtune)), chips }
  }

  playUntil(cycle: number): void {
    const next = this.successor?.run
    next?.runToCall(Math.min(this.run.player.playCalls, next.player.playCalls + CATCH_UP_CALLS))
    while (this.successor && this.run.cycle < cycle) {
      const calls = this.run.player.playCalls
      this.run.run(Math.min(FINE_CYCLES, cycle - this.run.cycle))
      if (this.run.player.playCalls > calls && this.successor.run.player.playCalls === calls)
        this.handOver(this.successor)
    }
    this.run.run(cycle - this.run.cycle)
  }

  describe(): Position {
    const { shadow, player, psid, subtune } = this.run
    if (shadow)
      return { source: 'export', ...describeSequencer(shadow, !hasEnded(shadow), shadow.song.instruments.length) }
    return { source: 'tune', isPlaying: true, seconds: player.cycle / TIMING[psid.clock].clockHz, subtune, tracks: [] }
  }

  private handOver({ run, chips }: NonNullable<typeof this.successor>): void {
    run.runToCall(this.run.player.playCalls)
    run.connect(this.rack, this.run.cycle)
    this.run = run
    this.successor = undefined
    this.rack.configure(layoutOf(run.psid, this.song), this.controls)
    this.rack.load(chips.registers)
  }
}

/** A .sid file says nothing of pans, so an export has the song's and a foreign tune is in the middle. */
function layoutOf({ clock, chipAddresses, chipModels }: Psid, song: Song | undefined): RackLayout {
  const chips = chipAddresses.map((address, chip) => ({
    address,
    model: chipModels[chip],
    pan: song?.chips.at(chip)?.pan ?? 0,
  }))
  return { clock, chips, hasSampleTrack: song?.hasSampleTrack ?? false }
}
