// Exports: every file is made from a binary that has been run beside the sequencer.
import { TuneError } from '@core/c64'
import { hex, range } from '@core/common/numbers'
import { encodeUtf8 } from '@core/common/text'
import { writePsid } from '@core/formats/psid'
import { buildProgram, playerFiles, type ProgramOptions, SHELL_FILE_NAME, singleSource } from '@core/player'
import { MAX_TIMED_FRAMES } from '@core/sequencer'
import { cyclesPerCall, type Song, voiceCount } from '@core/song'
import { type Binary, type BinaryOptions, buildBinary, Entry, playerOptions } from './binary'
import { lineAtAddress } from './profileLines'
import { tuneOf } from './runner'
import { type SubtuneRun, type Verification, verifyBinary } from './verify'

export const BINARY_FORMATS = ['sid', 'prg', 'bin', 'asm'] as const
export type BinaryFormat = (typeof BINARY_FORMATS)[number]

export interface ExportOptions extends BinaryOptions {
  /** The subtune that a .sid file starts with, from 0. */
  readonly firstSubtune?: number
}

export interface SongExport {
  readonly file: Uint8Array
  readonly binary: Binary
  readonly subtunes: readonly SubtuneRun[]
  /** Of a play call over all subtunes, JSR and RTS included. The sample interrupt is not counted. */
  readonly peakCycles: number
  readonly meanCycles: number
  readonly notices: readonly string[]
}

/** Names the line that a song's own player hung or crashed on. */
function withSourceLine(error: unknown, { assembly }: Binary): unknown {
  if (!(error instanceof TuneError)) return error
  const place = lineAtAddress(assembly, error.address)
  return place ? new TuneError(`${error.message} That is line ${place.line} of ${place.file}.`, error.address) : error
}

function verify(binary: Binary): Verification {
  try {
    return verifyBinary(binary)
  } catch (error) {
    throw withSourceLine(error, binary)
  }
}

export function programOptions({ song, bytes, loadAddress, assembly }: Binary): ProgramOptions {
  const voiceAddresses = (variable: string): number[] =>
    range(voiceCount(song)).map(
      (voice) => (assembly.symbols.get(variable) ?? loadAddress) + voice * (assembly.symbols.get('STRIDE') ?? 0),
    )
  return {
    music: bytes,
    loadAddress,
    title: song.title,
    author: song.author,
    release: song.release,
    subtuneCount: song.subtunes.length,
    clock: song.clock,
    callsPerFrame: song.callsPerFrame,
    chipAddresses: song.chips.map(({ address }) => address),
    gateAddresses: voiceAddresses('gateMask'),
    waveAddresses: voiceAddresses('waveform'),
    soundEffectNames: song.soundEffects.map(({ name }) => name),
    playsSamples: song.hasSampleTrack,
    source: playerFiles(song)[SHELL_FILE_NAME],
  }
}

/** The user's words as a comment: on one line, in plain ASCII, so that they can never be read as code. */
const asComment = (text: string): string =>
  `; ${text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^ -~]/gu, '?')}`

function fileOf(
  binary: Binary,
  format: BinaryFormat,
  firstSubtuneIndex?: number,
): { bytes: Uint8Array; notices: string[] } {
  const { song } = binary
  const { title, author, release } = song
  if (format === 'bin') return { bytes: binary.bytes, notices: [] }
  if (format === 'prg') return { bytes: buildProgram(programOptions(binary)).bytes, notices: [] }
  if (format === 'asm') {
    const credits = [title, author, release].filter(Boolean).map(asComment)
    const heading = [...credits, '; Assemble with: acme --format plain -o song.bin THIS-FILE', '', '']
    return { bytes: encodeUtf8(heading.join('\n') + singleSource(binary.files)), notices: [] }
  }
  const chipModels = song.chips.map(({ model }) => model)
  const subtuneCount = song.subtunes.length
  return writePsid({ ...tuneOf(binary), subtuneCount, firstSubtuneIndex, chipModels, title, author, release })
}

function runNotices(song: Song, { subtunes, mismatch }: Verification, peakCycles: number): string[] {
  const callCycles = cyclesPerCall(song)
  return [
    mismatch && `This song has its own player. ${mismatch.message}`,
    peakCycles > callCycles &&
      `The heaviest call takes ${peakCycles} cycles, and at this speed there are ${callCycles} between calls, so the ` +
        'song may drag on a C64. Optimise for speed, or lower the calls a frame.',
    subtunes.some(({ cycles }) => cycles.length > MAX_TIMED_FRAMES) &&
      `The song is so long that only its first ${MAX_TIMED_FRAMES} frames were verified.`,
  ].filter((notice) => typeof notice === 'string')
}

/**
 * Throws an `InputError` if the song cannot be exported as asked, and a `MismatchError` if the stock player would not
 * play it as the sequencer does. With the song's own player that is a notice.
 */
export function buildExport(song: Song, format: BinaryFormat, options: ExportOptions = {}): SongExport {
  const binary = buildBinary(song, playerOptions(options, format === 'sid' ? 'sidFile' : 'programmers'))
  const { bytes: file, notices } = fileOf(binary, format, options.firstSubtune)
  const verification = verify(binary)
  if (verification.mismatch && !song.customPlayer) throw verification.mismatch
  let peakCycles = 0
  let totalCycles = 0
  let calls = 0
  for (const { cycles } of verification.subtunes)
    for (const cycleCount of cycles) {
      peakCycles = Math.max(peakCycles, cycleCount)
      totalCycles += cycleCount
      calls++
    }
  return {
    file,
    binary,
    subtunes: verification.subtunes,
    peakCycles,
    meanCycles: totalCycles / calls,
    notices: [...notices, ...runNotices(song, verification, peakCycles)],
  }
}

/** The addresses that a program needs, as source that ACME and most other assemblers can include. */
export function symbolFile({ song, loadAddress, bytes, zeroPage, zeroPageBytes, assembly }: Binary): string {
  const symbols = {
    music_init: loadAddress + Entry.init,
    music_play: loadAddress + Entry.play,
    music_set_volume: assembly.symbols.has('set_volume') ? loadAddress + Entry.setVolume : undefined,
    music_start_sound_effect: song.soundEffects.length > 0 ? loadAddress + Entry.startSoundEffect : undefined,
    music_sync_byte: assembly.symbols.get('syncByte'),
    music_end: loadAddress + bytes.length,
    music_zero_page: zeroPage,
    music_zero_page_bytes: zeroPageBytes,
    music_subtunes: song.subtunes.length,
    music_call_cycles: cyclesPerCall(song),
  }
  const lines = Object.entries(symbols).flatMap(([name, value]) =>
    value === undefined ? [] : [`${name} = $${hex(value, value > 0xff ? 4 : 2)}`],
  )
  const effects = song.soundEffects.map(({ name }, index) => `sound_effect_${index + 1} = ${index} ${asComment(name)}`)
  return [...lines, ...effects, ''].join('\n')
}
