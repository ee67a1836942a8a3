<script setup lang="ts">
import { namingFile } from '@core/common/errors'
import { readGatebit } from '@core/formats/gatebit'
import { History } from '@lucide/vue'
import { computed } from 'vue'
import { host } from '../../host'
import { useDocument } from '../../stores/document'
import { UiDialog } from '../../ui'
import { shownVersions } from './dialogs'
import FileList from './FileList.vue'
import { formatMoment } from './times'

const file = useDocument()

const entries = computed(() =>
  (shownVersions.value ?? []).map(({ id, savedAtMs, byteCount }) => ({
    id,
    name: formatMoment(savedAtMs),
    detail: `${Math.ceil(byteCount / 1024)} kB`,
  })),
)

async function choose(versionId: string): Promise<void> {
  shownVersions.value = null
  if (!file.place) return
  const bytes = await host.readEarlierVersion(file.place.id, versionId)
  const name = `${file.baseName} (earlier).gatebit`
  await file.openSong(
    namingFile(name, () => readGatebit(bytes)),
    name,
  )
}
</script>

<template>
  <UiDialog
    :open="shownVersions !== null"
    :title="`Earlier versions of ${file.name}`"
    description="A version opens as a copy. The file stays as it is."
    @update:open="shownVersions = null"
  >
    <FileList
      label="Versions"
      :icon="History"
      :entries="entries"
      when-empty="Each save keeps the version that it replaces. There is none yet."
      @choose="choose"
    />
  </UiDialog>
</template>
