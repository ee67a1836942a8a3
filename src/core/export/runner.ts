// Runs a binary on the built-in C64 as its user would: a .sid as a player does, other builds from a small driver.
import { assemble } from '@core/asm'
import { type SidPort, type Tune, TuneCaller, TunePlayer } from '@core/c64'
import { cyclesPerCall } from '@core/song'
import { type Binary, Entry } from './binary'

/** The bottom of the stack page, which no binary can cover and no player reaches. */
const DRIVER_ADDRESS = 0x0100

/** What a program that uses the binary would do: switch the ROMs off, and call play from a timer's interrupt. */
const DRIVER_SOURCE = `
        * = DRIVER_ADDRESS
        sei
        ldx #$35
        stx $01
        jsr INIT
        lda #<(CALL_CYCLES - 1)
        sta $dc04
        lda #>(CALL_CYCLES - 1)
        sta $dc05
        lda #<interrupt
        sta $fffe
        lda #>interrupt
        sta $ffff
        cli
        jmp *
interrupt
        bit $dc0d
        jsr PLAY
        rti`

export function tuneOf({ song, bytes, loadAddress }: Binary): Tune & { isRsid: boolean; speedBits: number } {
  return {
    bytes,
    loadAddress,
    initAddress: loadAddress + Entry.init,
    playAddress: song.hasSampleTrack ? 0 : loadAddress + Entry.play,
    clock: song.clock,
    chipAddresses: song.chips.map(({ address }) => address),
    speedBits: song.callsPerFrame === 1 ? 0 : 2 ** song.subtunes.length - 1,
    isRsid: song.hasSampleTrack,
  }
}

/** Calls play back to back, with no interrupts. */
export class BinaryCaller {
  readonly caller: TuneCaller

  constructor(
    private readonly binary: Binary,
    subtune: number,
    port: SidPort,
  ) {
    const { target, song, loadAddress, assembly } = binary
    const tune = tuneOf(binary)
    const banksForItself = target === 'sidFile' && !song.hasSampleTrack
    // An RSID's first entry never returns, so the init behind it is called.
    const initAddress = (target === 'sidFile' && assembly.symbols.get('init')) || tune.initAddress
    const bare = { ...tune, initAddress, playAddress: loadAddress + Entry.play, isRsid: true }
    this.caller = new TuneCaller(banksForItself ? tune : bare, port)
    if (!banksForItself) this.caller.switchRomsOff()
    this.caller.init(subtune)
  }

  /** Returns the call's cycles, JSR and RTS included. */
  play(): number {
    return this.caller.play()
  }

  startSoundEffect(effect: number, voice: number): void {
    this.caller.call(this.binary.loadAddress + Entry.startSoundEffect, { a: effect, x: voice })
  }
}

/** Plays in real time. A build for programmers must leave $FFFA-$FFFF free for this. */
export function binaryPlayer(binary: Binary, subtune: number, port: SidPort): TunePlayer {
  const tune = tuneOf(binary)
  if (binary.target === 'sidFile') return new TunePlayer(tune, subtune, port)
  const defines = {
    DRIVER_ADDRESS,
    INIT: binary.loadAddress + Entry.init,
    PLAY: binary.loadAddress + Entry.play,
    CALL_CYCLES: cyclesPerCall(binary.song),
  }
  const player = new TunePlayer({ ...tune, initAddress: DRIVER_ADDRESS, playAddress: 0, isRsid: true }, subtune, port)
  player.memory.set(assemble(DRIVER_SOURCE, { defines }).bytes, DRIVER_ADDRESS)
  return player
}
