// Playing a note on the chip takes too long for a drag to wait, so a worker does it, always for the latest change.
import { createQueue } from '@core/common/queue'
import type { PreviewSetting } from '@core/export/notePreview'
import { computed, type ComputedRef, onActivated, onDeactivated, type Ref, ref, shallowRef, watch } from 'vue'
import { useMessages } from '../../../stores/messages'
import { useSongStore } from '../../../stores/song'
import { useAudition } from '../audition/useAudition'
import type { PreviewJobs } from './preview.worker'

const inTurn = createQueue()
let worker: Worker | undefined

const ask = <Result>(job: keyof PreviewJobs, args: unknown): Promise<Result> =>
  new Promise((resolve, reject) => {
    worker ??= new Worker(new URL('./preview.worker.ts', import.meta.url), { type: 'module' })
    worker.onmessage = ({ data }) => resolve(data)
    worker.onerror = ({ message }) => reject(new Error(`the note could not be drawn (${message})`))
    worker.postMessage({ job, args })
  })

export function usePreview<Job extends keyof PreviewJobs>(
  job: Job,
  args: () => Parameters<PreviewJobs[Job]>,
): Readonly<Ref<ReturnType<PreviewJobs[Job]> | undefined>> {
  const result = shallowRef<ReturnType<PreviewJobs[Job]>>()
  const isShown = ref(true)
  let isWaiting = false
  onActivated(() => (isShown.value = true))
  onDeactivated(() => (isShown.value = false))

  async function update(): Promise<void> {
    isWaiting = false
    result.value = await ask(job, args())
  }

  watch(
    () => isShown.value && args(),
    (wanted) => {
      if (!wanted || isWaiting) return
      isWaiting = true
      inTurn(update).catch(useMessages().report)
    },
    { immediate: true },
  )
  return result
}

/** Stays the same object through edits of the song that a lone note cannot hear. */
export function usePreviewSetting(): ComputedRef<PreviewSetting> {
  const [songs, audition] = [useSongStore(), useAudition()]
  return computed((old) => {
    const { clock, callsPerFrame, tuning, tables, quirks } = songs.song
    const shared = { clock, callsPerFrame, tuning, tables, quirks }
    const isSame =
      old?.chips[0] === audition.chip && Object.entries(shared).every(([key, value]) => Reflect.get(old, key) === value)
    return isSame ? old : { ...shared, chips: [audition.chip] }
  })
}
