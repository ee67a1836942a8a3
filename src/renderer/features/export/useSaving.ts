// Hands a finished build to the host, or renders it to sound on the way.
import { range } from '@core/common/numbers'
import { encodeUtf8 } from '@core/common/text'
import type { WavOptions } from '@core/export/render'
import { wavLength } from '@core/export/wavLength'
import { type Song, voiceCount } from '@core/song'
import type { NamedData } from '@host/host'
import { computed, type ComputedRef, type Ref, ref } from 'vue'
import { useAudioSettings } from '../../audio/settings'
import { JobCancelled } from '../../build/jobRunner'
import type { BuildReport } from '../../build/report'
import { createJobRunner } from '../../build/useJob'
import { host } from '../../host'
import { useBuild } from '../../stores/build'
import { useDocument } from '../../stores/document'
import { useMessages } from '../../stores/messages'
import { useSongStore } from '../../stores/song'
import { choices } from './choices'
import { FORMATS, isForProgrammers } from './formats'

export interface Saving {
  /** For the .wav, as the choices stand. */
  readonly wavOptions: ComputedRef<WavOptions | null>
  readonly isSaving: Ref<boolean>
  /** From 0 to 1 while sound is being rendered. */
  readonly progress: Ref<number | null>
  readonly failure: Ref<string | null>
  /** Gives whether the files were written. */
  save(): Promise<boolean>
  cancel(): void
}

async function mayReplace(names: string[]): Promise<boolean> {
  const answer = await useMessages().ask({
    title: names.length === 1 ? 'Replace the file?' : 'Replace the files?',
    text: `That folder already has ${names.join(', ')}.`,
    choices: [
      { id: 'replace', label: 'Replace', danger: true },
      { id: 'cancel', label: 'Cancel' },
    ],
  })
  return answer === 'replace'
}

async function write(files: readonly NamedData[]): Promise<string[] | null> {
  if (files.length > 1) return host.saveFiles(files, mayReplace)
  const filter = { name: FORMATS[choices.format].name, extensions: [choices.format] }
  const name = await host.saveFile(files[0].name, [filter], files[0].data)
  return name === null ? null : [name]
}

export function useSaving(subtune: Ref<number>): Saving {
  const [songs, build, messages, file] = [useSongStore(), useBuild(), useMessages(), useDocument()]
  const { chipSettings } = useAudioSettings()
  const runner = createJobRunner()
  const isSaving = ref(false)
  const progress = ref<number | null>(null)
  const failure = ref<string | null>(null)
  let isCancelled = false

  const wavOptions = computed<WavOptions | null>(() => {
    const timing = build.report?.subtunes[subtune.value]?.timing
    if (!timing) return null
    return {
      ...wavLength(songs.song, timing, choices),
      ...chipSettings.value,
      chips: songs.song.chips.map(({ model, pan }) => ({ model, pan: choices.isStereo ? pan : 0 })),
      subtuneIndex: subtune.value,
      sampleRateHz: choices.rateHz,
      bits: choices.bits,
    }
  })

  function soundFiles(song: Song, { tune }: BuildReport, options: WavOptions): NamedData[] {
    const stem = song.subtunes.length > 1 ? `${file.baseName}-${options.subtuneIndex + 1}` : file.baseName
    const soloVoices = [undefined, ...range(choices.withVoices ? voiceCount(song) : 0)]
    async function* render(index: number): AsyncGenerator<Uint8Array> {
      await runner.run('startWav', { tune, options: { ...options, soloVoice: soloVoices[index] } })
      for (let pieces; (pieces = await runner.run('continueWav', undefined)).length > 0;)
        for (const piece of pieces) {
          progress.value = (index + piece.progress) / soloVoices.length
          yield piece.bytes
          if (isCancelled) throw new JobCancelled()
        }
    }
    return soloVoices.map((voice, index) => ({
      name: voice === undefined ? `${stem}.wav` : `${stem}-voice-${voice + 1}.wav`,
      data: render(index),
    }))
  }

  function filesOf(report: BuildReport): NamedData[] {
    if (choices.format === 'wav') return soundFiles(songs.song, report, wavOptions.value!)
    const symbols = { name: `${file.baseName}.sym`, data: encodeUtf8(report.symbols) }
    const hasSymbols = isForProgrammers(choices.format) && choices.withSymbols
    return [{ name: `${file.baseName}.${choices.format}`, data: report.file }, ...(hasSymbols ? [symbols] : [])]
  }

  async function save(): Promise<boolean> {
    if (!build.report || build.isBusy || isSaving.value) return false
    isSaving.value = true
    isCancelled = false
    failure.value = null
    try {
      const names = await write(filesOf(build.report))
      if (names) messages.info(`Exported ${names.length > 2 ? `${names.length} files` : names.join(' and ')}.`)
      return names !== null
    } catch (error) {
      if (!isCancelled) failure.value = (error as Error).message
      return false
    } finally {
      runner.stop()
      isSaving.value = false
      progress.value = null
    }
  }

  function cancel(): void {
    isCancelled = true
    runner.stop()
  }

  return { wavOptions, isSaving, progress, failure, save, cancel }
}
