<script setup lang="ts">
import { CircleCheck, Info, TriangleAlert, X } from '@lucide/vue'
import { TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui'
import { computed, ref, watch } from 'vue'
import { formatCount } from '../../build/figures'
import { useJob } from '../../build/useJob'
import { useBuild } from '../../stores/build'
import { useSongStore } from '../../stores/song'
import { UiIconButton } from '../../ui'
import CheckEntry from './CheckEntry.vue'
import { isCheckShown } from './shown'

const SETTLE_MS = 500

const [songs, build] = [useSongStore(), useBuild()]
const { output, refusal, isBusy, forget } = useJob(
  'check',
  () => ({ song: songs.song, options: build.binaryOptions }),
  (): number => SETTLE_MS,
)
watch(() => songs.loadCount, forget)

const findings = computed(() => output.value?.findings ?? [])
const chosenKind = ref('')
const shown = computed(() => findings.value.find(({ kind }) => kind === chosenKind.value) ?? findings.value.at(0))
const warning = computed(() => {
  const reason = output.value?.binaryRefusal
  return reason ? `The ADSR bug could not be looked for. ${reason}` : refusal.value
})
</script>

<template>
  <section aria-label="Song check" :aria-busy="isBusy">
    <div class="ui-panel-header">
      <h2 class="ui-heading">Song check</h2>
      <span class="ui-hint" role="status">{{ isBusy ? 'Listening to the export…' : '' }}</span>
      <UiIconButton :icon="X" label="Close the song check" @click="isCheckShown = false" />
    </div>
    <p v-if="warning" class="warning" role="alert">{{ warning }}</p>
    <TabsRoot
      v-if="shown"
      class="columns"
      orientation="vertical"
      :model-value="shown.kind"
      @update:model-value="chosenKind = String($event)"
    >
      <TabsList class="kinds" aria-label="Findings">
        <TabsTrigger v-for="{ kind, title, isFault, placeCount } in findings" :key="kind" class="kind" :value="kind">
          <component :is="isFault ? TriangleAlert : Info" :class="{ fault: isFault }" :size="14" aria-hidden="true" />
          <span class="title">{{ title }}</span>
          <span class="count">{{ formatCount(placeCount) }}</span>
        </TabsTrigger>
      </TabsList>
      <TabsContent :key="shown.kind" class="details" :value="shown.kind">
        <p>{{ shown.explanation }}</p>
        <ul>
          <CheckEntry v-for="entry in shown.entries" :key="entry.subject" :entry />
        </ul>
      </TabsContent>
    </TabsRoot>
    <p v-else-if="output && !warning" class="clean">
      <CircleCheck :size="16" aria-hidden="true" />
      Nothing to mend: every note starts on time, in range and where it can be heard.
    </p>
    <p v-else-if="!warning" class="clean">
      Playing the whole export on the built-in C64, and watching every note start…
    </p>
  </section>
</template>

<style scoped>
section {
  display: flex;
  flex: none;
  flex-direction: column;
  height: clamp(200px, 38%, 320px);
  border-top: 1px solid var(--border-strong);
}
.columns {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / minmax(160px, 30%) minmax(0, 1fr);
  min-height: 0;
}
.kinds {
  padding: 4px;
  overflow-y: auto;
  border-right: 1px solid var(--border);
}
.kind {
  display: flex;
  gap: 8px;
  width: 100%;
  padding: 6px 8px;
  border-radius: var(--radius);
  text-align: left;
}
.kind:hover {
  background: var(--hover);
}
.kind[data-state='active'] {
  background: var(--accent-soft);
}
.kind svg {
  margin-top: 2px;
  color: var(--text-muted);
}
.kind .fault,
.warning {
  color: var(--warning);
}
.title {
  flex: 1;
}
.count {
  color: var(--text-dim);
  font-variant-numeric: tabular-nums;
}
.details,
.warning {
  padding: 8px 12px;
}
.details {
  overflow-y: auto;
}
ul {
  margin-top: 8px;
  padding: 0;
}
.clean {
  display: flex;
  align-items: center;
  gap: 8px;
  margin: auto;
  padding: 12px;
  color: var(--text-dim);
}
.clean svg {
  color: var(--ok);
}
</style>
