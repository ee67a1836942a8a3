<script setup lang="ts">
import { useEditorStore } from '../../stores/editor'
import { UiCommandButton, UiMenuButton } from '../../ui'
import { useAudition } from '../designer/audition/useAudition'
import NoteSound from '../designer/sound/NoteSound.vue'
import { LIST_MENU } from './commands'
import InstrumentList from './InstrumentList.vue'
import InstrumentSummary from './InstrumentSummary.vue'

const editor = useEditorStore()
const audition = useAudition()
</script>

<template>
  <div class="ui-panel-header">
    <h2 class="ui-heading">Instruments</h2>
    <UiCommandButton command="instrument.add" />
    <UiCommandButton command="instrument.library" />
    <UiCommandButton command="instrument.duplicate" />
    <UiCommandButton command="instrument.delete" />
    <UiMenuButton label="More for instruments" :commands="LIST_MENU" />
  </div>
  <InstrumentList />
  <!-- Beside the designer the small pictures would say nothing new, and the result stays in sight while it scrolls. -->
  <section v-if="editor.view === 'instrument'" class="result">
    <div class="ui-panel-header"><h2 class="ui-heading">How it sounds</h2></div>
    <NoteSound class="sound" :played="audition.played" />
  </section>
  <InstrumentSummary v-else />
</template>

<style scoped>
.result {
  display: flex;
  flex: 0 1 clamp(290px, 46vh, 520px);
  flex-direction: column;
  min-height: 0;
  border-top: 1px solid var(--border);
}
.sound {
  flex: 1;
  padding: 8px;
}
</style>
