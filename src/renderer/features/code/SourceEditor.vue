<script setup lang="ts">
import { onBeforeUnmount, onMounted, shallowRef, useTemplateRef, watch, watchEffect } from 'vue'
import { zoom } from '../../ui'
import type { SourceModels } from './editor/models'
import { editor, Range } from './editor/monaco'
import { editorOptions } from './editor/options'
import { leftOutRuns } from './leftOut'
import LineGutter from './LineGutter.vue'
import { useCode } from './useCode'

const props = defineProps<{ models: SourceModels }>()
const code = useCode()
const container = useTemplateRef('container')
const view = shallowRef<editor.IStandaloneCodeEditor>()
const scroll = shallowRef({ top: 0, height: 0 })
const viewStates = new WeakMap<editor.ITextModel, editor.ICodeEditorViewState | null>()
let dimmed: editor.IEditorDecorationsCollection | undefined

onMounted(() => {
  const created = (view.value = editor.create(container.value!, { ...editorOptions(), model: null }))
  const follow = (): void => {
    scroll.value = { top: created.getScrollTop() / zoom.value, height: created.getLayoutInfo().height / zoom.value }
  }
  for (const subscribe of [created.onDidScrollChange, created.onDidLayoutChange, created.onDidChangeModel])
    subscribe(follow)
  dimmed = created.createDecorationsCollection()
})
onBeforeUnmount(() => view.value?.dispose())

watchEffect(() => {
  view.value?.updateOptions({ ...editorOptions(), readOnly: !code.isEditable(code.file), ariaLabel: code.file })
})

function showFile(shown: editor.IStandaloneCodeEditor): void {
  const [before, model = null] = [shown.getModel(), props.models.get(code.file)]
  if (before === model) return
  if (before) viewStates.set(before, shown.saveViewState())
  shown.setModel(model)
  shown.restoreViewState((model && viewStates.get(model)) ?? null)
}

function dimLeftOut(model: editor.ITextModel): void {
  const assembly = code.listingOf(code.file)?.assembly
  // A failed assembly may not have reached every line, so the marks of the last good one stay.
  if (!assembly?.ok) return
  const runs = leftOutRuns(model.getLinesContent(), assembly.lineScopes.get(code.file))
  const options = { inlineClassName: 'code-left-out' }
  dimmed?.set(
    runs.map(([first, last]) => ({ range: new Range(first, 1, last, model.getLineMaxColumn(last)), options })),
  )
}

watch(
  [view, () => code.file, () => code.wantedPlace, () => code.report],
  ([shown, , place], [, , placeBefore]) => {
    if (!shown) return
    showFile(shown)
    const model = shown.getModel()
    if (model) dimLeftOut(model)
    if (place === placeBefore || place.line === undefined) return
    const position = { lineNumber: place.line, column: place.column ?? 1 }
    shown.setPosition(position)
    shown.revealPositionInCenterIfOutsideViewport(position)
    shown.focus()
  },
  { flush: 'post' },
)
</script>

<template>
  <div class="source">
    <LineGutter v-bind="scroll" @wheel.passive="view?.setScrollTop(view.getScrollTop() + $event.deltaY)" />
    <div ref="container" class="code-monaco" />
  </div>
</template>

<style scoped>
.source {
  display: grid;
  grid-template: minmax(0, 1fr) / auto minmax(0, 1fr);
}
.source :deep(.code-left-out) {
  opacity: 0.55;
}
</style>
