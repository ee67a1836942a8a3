// Runs a binary on the built-in C64 as its user would: a .sid as a player does, other builds from a small driver.
import { type SidPort, type Tune, TuneCaller, TunePlayer } from '@core/c64'
import { cyclesPerCall } from '@core/song'
import { type Binary, Entry } from './binary'

/** The bottom of the stack page, which no binary can cover and no player reaches. */
const DRIVER_INIT = 0x0100
const DRIVER_PLAY = 0x0120
const DRIVER_SOUND_EFFECT = 0x0130
const RAM_AND_IO = 0x35

const word = (value: number): number[] => [value & 0xff, value >> 8]
const store = (value: number, address: number): number[] => [0xa0, value, 0x8c, ...word(address)] // ldy #, sty
const jump = (address: number): number[] => [0x4c, ...word(address)]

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

const drivenTune = (binary: Binary): Tune => ({
  ...tuneOf(binary),
  initAddress: DRIVER_INIT,
  playAddress: DRIVER_PLAY,
  speedBits: 0xffffffff,
  isRsid: false,
})

/** Each entry switches the ROMs off first. Returns the cycles that this adds to a call. */
function installDriver(memory: Uint8Array, { song, loadAddress, assembly, target }: Binary): number {
  const [timerLow, timerHigh] = word(cyclesPerCall(song) - 1)
  const banking = store(RAM_AND_IO, 0x0001)
  // An RSID's own init never returns.
  const init = (target === 'sidFile' && assembly.symbols.get('init')) || loadAddress + Entry.init
  memory.set([...banking, ...store(timerLow, 0xdc04), ...store(timerHigh, 0xdc05), ...jump(init)], DRIVER_INIT)
  memory.set([...banking, ...jump(loadAddress + Entry.play)], DRIVER_PLAY)
  memory.set([...banking, ...jump(loadAddress + Entry.startSoundEffect)], DRIVER_SOUND_EFFECT)
  return 2 + 4 + 3
}

/** Calls play back to back, with no interrupts. */
export class BinaryCaller {
  readonly caller: TuneCaller
  private readonly driverCycles: number

  constructor(binary: Binary, subtune: number, port: SidPort) {
    const needsDriver = binary.target !== 'sidFile' || binary.song.hasSampleTrack
    this.caller = new TuneCaller(needsDriver ? drivenTune(binary) : tuneOf(binary), port)
    const driverCycles = installDriver(this.caller.memory, binary)
    this.driverCycles = needsDriver ? driverCycles : 0
    this.caller.init(subtune)
  }

  /** Returns the call's cycles, JSR and RTS included. */
  play(): number {
    return this.caller.play() - this.driverCycles
  }

  startSoundEffect(effect: number, voice: number): void {
    this.caller.call(DRIVER_SOUND_EFFECT, { a: effect, x: voice })
  }
}

/** Plays in real time. */
export function binaryPlayer(binary: Binary, subtune: number, port: SidPort): TunePlayer {
  if (binary.target === 'sidFile') return new TunePlayer(tuneOf(binary), subtune, port)
  const player = new TunePlayer(drivenTune(binary), subtune, port)
  installDriver(player.memory, binary)
  return player
}
