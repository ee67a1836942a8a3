import { VOICES_PER_CHIP } from '@core/common/hardware'
import { range } from '@core/common/numbers'
import { renderWav, type WavOptions } from '@core/export/render'
import { DEFAULT_FADE_SECONDS, wavLength } from '@core/export/wavLength'
import type { Tune } from '@core/c64'
import { type Input, namingFileThroughout } from './input'
import type { BuildOptions, SoundOptions } from './options'
import { besideOutput, type Output } from './outputs'

/** A .sid file does not say how long it is. */
const TUNE_SECONDS = 180

type Rendering = { tune: Tune } & Pick<WavOptions, 'chips' | 'seconds' | 'fadeSeconds'>

async function renderingOf(path: string, input: Input, options: BuildOptions & SoundOptions): Promise<Rendering> {
  const fadeSeconds = options.fade ?? DEFAULT_FADE_SECONDS
  if ('psid' in input) {
    const chips = input.psid.chipModels.map((model) => ({ model, pan: 0 }))
    return { tune: input.psid, chips, seconds: TUNE_SECONDS, fadeSeconds }
  }
  const [{ exportSong }, { tuneOf }] = await Promise.all([import('./exportSong'), import('@core/export/runner')])
  const { song, subtune } = input
  const { binary, subtunes } = exportSong(path, song, 'sid', options)
  const length = wavLength(song, subtunes[subtune].timing, { loops: options.loops, fadeSeconds })
  return { tune: tuneOf(binary), chips: song.chips, ...length }
}

export async function soundOutputs(
  path: string,
  input: Input,
  outputPath: string,
  options: BuildOptions & SoundOptions,
): Promise<Output[]> {
  const { tune, ...rendering } = await renderingOf(path, input, options)
  const wav: WavOptions = {
    ...rendering,
    ...(options.seconds !== undefined && { seconds: options.seconds, fadeSeconds: options.fade ?? 0 }),
    subtuneIndex: input.subtune,
    sampleRateHz: options.rate,
    bits: options.bits === '24' ? 24 : 16,
  }
  function* pieces(soloVoice?: number): Generator<Uint8Array> {
    for (const { bytes } of namingFileThroughout(path, renderWav(tune, { ...wav, soloVoice }))) yield bytes
  }
  const voices = range(options.voices ? wav.chips.length * VOICES_PER_CHIP : 0)
  return [
    { path: outputPath, pieces: pieces() },
    ...voices.map((voice) => ({ path: besideOutput(outputPath, `-voice-${voice + 1}.wav`), pieces: pieces(voice) })),
  ]
}
