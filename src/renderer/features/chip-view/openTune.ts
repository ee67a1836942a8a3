import { namingFile } from '@core/common/errors'
import type { OpenedFile } from '@host/host'
import { ref } from 'vue'
import { host } from '../../host'
import { useEditorStore } from '../../stores/editor'
import { useMessages } from '../../stores/messages'
import { usePlayback } from '../../stores/playback'

/** Stands in for the title of a tune that has none. */
export const tuneFileName = ref('')

export function playTuneFile({ name, bytes }: OpenedFile): void {
  try {
    namingFile(name, () => usePlayback().playTune(bytes))
    tuneFileName.value = name
    useEditorStore().view = 'chip'
  } catch (error) {
    useMessages().report(error)
  }
}

export async function chooseTune(): Promise<void> {
  const file = await host.chooseFile([{ name: 'SID tunes', extensions: ['sid', 'psid', 'rsid'] }])
  if (file) playTuneFile(file)
}
