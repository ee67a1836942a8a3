<script setup lang="ts">
import { STOCK_PLAYER } from '@core/player'
import { onBeforeUnmount, onMounted, shallowRef, useTemplateRef, watch, watchEffect } from 'vue'
import type { SourceModels } from './editor/models'
import { editor, Uri } from './editor/monaco'
import { editorOptions } from './editor/options'
import { LANGUAGE } from './language/syntax'
import { useCode } from './useCode'

const props = defineProps<{ models: SourceModels }>()
const code = useCode()
const container = useTemplateRef('container')
const view = shallowRef<editor.IStandaloneDiffEditor>()

function stockModel(file: string): editor.ITextModel {
  const uri = Uri.from({ scheme: 'stock', path: `/${file}` })
  const text = Object.hasOwn(STOCK_PLAYER.files, file) ? STOCK_PLAYER.files[file] : ''
  return editor.getModel(uri) ?? editor.createModel(text, LANGUAGE, uri)
}

onMounted(() => {
  view.value = editor.createDiffEditor(container.value!, {
    ...editorOptions(),
    hideUnchangedRegions: { enabled: true, contextLineCount: 6 },
    ignoreTrimWhitespace: false,
    renderGutterMenu: false,
    renderOverviewRuler: false,
    originalAriaLabel: 'The stock player',
    modifiedAriaLabel: 'This song’s player',
  })
})
onBeforeUnmount(() => view.value?.dispose())

watchEffect(() => view.value?.updateOptions(editorOptions()))
watch(
  [view, () => code.file],
  ([shown, file]) => {
    const modified = props.models.get(file)
    if (modified && code.isEditable(file)) shown?.setModel({ original: stockModel(file), modified })
  },
  { flush: 'post' },
)
</script>

<template>
  <div ref="container" class="code-monaco" />
</template>
