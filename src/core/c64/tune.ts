import { InputError } from '@core/common/errors'
import type { Clock } from '@core/common/hardware'

/** Music as machine code. `readPsid` returns one. */
export interface Tune {
  /** Without a load address in front. */
  readonly bytes: Uint8Array
  readonly loadAddress: number
  readonly initAddress: number
  /** 0 if the tune sets up its own interrupts. */
  readonly playAddress: number
  readonly clock: Clock
  /** One to three, beginning with $D400. */
  readonly chipAddresses: readonly number[]
  /** A bit for each subtune: set if CIA 1's timer calls play, clear if the vertical blank does. */
  readonly speedBits?: number
  /** The tune starts on a machine as the KERNAL leaves it, and does its own banking. So does a .prg. */
  readonly isRsid?: boolean
}

/** The machine's only way to its chips. `cycle` never runs backwards, and `register` is 0 to 31. */
export interface SidPort {
  write(cycle: number, chip: number, register: number, value: number): void
  read(cycle: number, chip: number, register: number): number
}

/** Those left out are 0. */
export interface CallRegisters {
  readonly a?: number
  readonly x?: number
  readonly y?: number
}

/** The tune hung or crashed at `address`. */
export class TuneError extends InputError {
  override name = 'TuneError'

  constructor(
    message: string,
    readonly address: number,
  ) {
    super(message)
  }
}
