// Everything that a build worker can be asked to do.
import type { Tune } from '@core/c64'
import type { BinaryOptions } from '@core/export/binary'
import { renderWav, type WavOptions, type WavPiece } from '@core/export/render'
import { checkSong } from '@core/export/songCheck'
import type { Song } from '@core/song'
import type { Patch } from '../audio/patch'
import { reportCode, reportProfile } from './codeReport'
import { reportBuild } from './report'

/** About three seconds of sound for each message. */
const PIECES_A_BATCH = 8

let wav: Generator<WavPiece, void> | undefined

function startWav({ tune, options }: { tune: Tune; options: WavOptions }): void {
  wav = renderWav(tune, options)
}

/** Rendering waits to be asked, so a slow disk never makes it pile up. Gives none once the file is complete. */
function continueWav(): WavPiece[] {
  const pieces: WavPiece[] = []
  while (wav && pieces.length < PIECES_A_BATCH) {
    const { done, value } = wav.next()
    if (done) wav = undefined
    else pieces.push(value)
  }
  return pieces
}

export const JOBS = {
  build: reportBuild,
  check: ({ song, options }: { song: Song; options: BinaryOptions }) => checkSong(song, options),
  code: reportCode,
  profile: reportProfile,
  startWav,
  continueWav,
}

export type JobName = keyof typeof JOBS
export type JobInput<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0]
export type JobOutput<Name extends JobName> = ReturnType<(typeof JOBS)[Name]>

export interface JobMessage {
  readonly name: JobName
  /** From the last job's input. The parts that are left alone keep their identity, so the packer need not redo them. */
  readonly patch: Patch
}

/** A refusal is an `InputError`'s message. Any other error is left to reach the worker's `onerror`. */
export type JobAnswer = { readonly output: unknown } | { readonly refusal: string }
