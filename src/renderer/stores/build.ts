import type { BinaryOptions } from '@core/export/binary'
import type { BinaryFormat, ExportOptions } from '@core/export/build'
import { defineStore } from 'pinia'
import { computed, ref, watch } from 'vue'
import { z } from 'zod'
import { useJob } from '../build/useJob'
import { usePlayback } from './playback'
import { useSetting } from './settings'
import { useSongStore } from './song'

/** A pause in typing. It is shorter while someone is waiting for the result. */
const SETTLE_MS = { watched: 150, unwatched: 700 }

/** The song's export, rebuilt and verified in the background after every edit. */
export const useBuild = defineStore('build', () => {
  const songs = useSongStore()
  const playback = usePlayback()

  const optimize = useSetting('export.optimize', z.enum(['size', 'speed']), 'size')
  /** Null leaves the choice to the export. */
  const loadAddress = useSetting('export.loadAddress', z.int().min(0).max(0xffff).nullable(), null)
  const zeroPage = useSetting('export.zeroPage', z.int().min(0).max(0xff).nullable(), null)
  const chosenFirstSubtune = ref(0)
  const firstSubtune = computed({
    get: () => Math.min(chosenFirstSubtune.value, songs.song.subtunes.length - 1),
    set: (subtune) => (chosenFirstSubtune.value = subtune),
  })
  /** What the export dialog shows. While it is closed the build is a .sid file. */
  const inspectedFormat = ref<BinaryFormat | null>(null)
  const playsExport = ref(false)

  const binaryOptions = computed<BinaryOptions>(() => ({
    optimize: optimize.value,
    loadAddress: loadAddress.value ?? undefined,
    zeroPage: zeroPage.value ?? undefined,
  }))
  const options = computed<ExportOptions>(() => ({ ...binaryOptions.value, firstSubtune: firstSubtune.value }))

  const job = useJob(
    'build',
    () => ({ song: songs.song, format: inspectedFormat.value ?? 'sid', options: options.value }),
    () => (playsExport.value || inspectedFormat.value ? SETTLE_MS.watched : SETTLE_MS.unwatched),
  )

  // After a refusal the last good binary plays on, so that a half-typed line of source does not stop the music.
  watch([playsExport, job.output, job.isBusy], ([isOn, report, isBusy]) => {
    if (!isOn) playback.setExport(null)
    else if (report?.format === 'sid' && !isBusy) playback.setExport(report.file)
  })
  watch(
    () => songs.loadCount,
    () => {
      chosenFirstSubtune.value = 0
      job.forget()
    },
    { flush: 'sync' },
  )

  return {
    optimize,
    loadAddress,
    zeroPage,
    firstSubtune,
    binaryOptions,
    inspectedFormat,
    playsExport,
    report: job.output,
    refusal: job.refusal,
    isBusy: job.isBusy,
  }
})
