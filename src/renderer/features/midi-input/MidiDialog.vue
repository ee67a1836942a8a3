<script setup lang="ts">
import { KeyboardMusic } from '@lucide/vue'
import { UiDialog, UiField, UiNumber, UiToggle } from '../../ui'
import { CONTROLLERS, useMidi } from './useMidi'

const midi = useMidi()
</script>

<template>
  <UiDialog
    v-model:open="midi.isDialogOpen"
    title="MIDI keyboards"
    description="They write notes in edit mode, and jam otherwise."
    :width="440"
  >
    <div class="midi">
      <UiToggle v-model="midi.isOn" class="switch" label="Use MIDI keyboards" data-autofocus />
      <div class="devices" role="status">
        <p v-if="midi.problem" class="problem">{{ midi.problem }}</p>
        <p v-else-if="!midi.isOn" class="ui-hint">MIDI is off.</p>
        <p v-else-if="midi.deviceNames.length === 0" class="ui-hint">No keyboard found. Plug one in at any time.</p>
        <p v-for="(name, index) in midi.deviceNames" :key="index" class="device">
          <KeyboardMusic :size="14" aria-hidden="true" /><span class="ui-ellipsis">{{ name }}</span>
        </p>
      </div>
      <UiField
        label="Controller for paddle Y"
        hint="The mod wheel is paddle X. An instrument’s modulation can follow either."
      >
        <UiNumber v-model="midi.paddleYController" v-bind="CONTROLLERS" />
        <span v-if="midi.lastController !== null" class="ui-hint">Last moved: {{ midi.lastController }}</span>
      </UiField>
    </div>
  </UiDialog>
</template>

<style scoped>
.midi {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 16px;
}
.switch {
  justify-self: start;
}
.devices {
  display: grid;
  gap: 8px;
  padding: 12px;
  border-radius: var(--radius);
  background: var(--bg);
}
.device {
  display: flex;
  align-items: center;
  gap: 8px;
  min-width: 0;
}
.device svg {
  color: var(--ok);
}
.problem {
  color: var(--danger);
}
</style>
