<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import CodeToolbar from './CodeToolbar.vue'
import { useModels } from './editor/useModels'
import ProblemList from './ProblemList.vue'
import SourceEditor from './SourceEditor.vue'
import SourceFiles from './SourceFiles.vue'
import StockDiff from './StockDiff.vue'
import { useCode } from './useCode'

const code = useCode()
const models = useModels()
const showsDiff = computed(() => code.isComparing && code.isEditable(code.file))
/** Monaco's diff editor is made when first wanted, and then kept. */
const hasDiff = ref(false)
watch(showsDiff, () => (hasDiff.value = true))
// Only the plain editor goes to a line.
watch(
  () => code.wantedPlace,
  ({ line }) => (code.isComparing &&= line === undefined),
)
</script>

<template>
  <div class="code">
    <CodeToolbar class="toolbar" />
    <SourceFiles class="files" />
    <SourceEditor v-show="!showsDiff" :models />
    <StockDiff v-if="hasDiff" v-show="showsDiff" :models />
    <ProblemList />
  </div>
</template>

<style scoped>
.code {
  display: grid;
  grid-template: auto minmax(0, 1fr) auto / 168px minmax(0, 1fr);
}
.toolbar {
  grid-column: span 2;
}
.files {
  grid-row: span 2;
  min-height: 0;
}
.code :deep(.code-monaco) {
  min-width: 0;
  overflow: hidden;
  background: var(--bg);
  zoom: calc(1 / var(--zoom));
}
.code :deep(.monaco-editor) {
  outline: none;
  font-family: var(--font-ui);
}
.code :deep(.monaco-hover :is(th, td)) {
  padding: 0 16px 0 0;
  text-align: left;
}
.code :deep(.monaco-hover pre) {
  margin: 8px 0;
}
.code :deep(.monaco-hover code) {
  padding: 0;
  background: none;
  font-family: var(--font-mono);
  white-space: pre-wrap;
}
</style>
