<script setup lang="ts">
import { UiText } from '../../../ui'
import { leaveField } from '../../instruments/gesture'

/** The chosen sample or sound effect: its name, its cards, and its figures along the foot. */
defineProps<{ tag: string; nameLabel: string; figures: readonly { name: string; value: string; about: string }[] }>()
const name = defineModel<string>('name', { required: true })
const emit = defineEmits<{ named: [] }>()
</script>

<template>
  <div class="page" @pointerdown="leaveField">
    <div class="ui-panel-header head">
      <span class="tag ui-mono">{{ tag }}</span>
      <UiText v-model="name" class="name" :label="nameLabel" placeholder="Unnamed" @end="emit('named')" />
      <slot name="tools" />
    </div>
    <div class="cards"><slot /></div>
    <dl>
      <div v-for="figure in figures" :key="figure.name" :data-figure="figure.name">
        <dt class="ui-heading">{{ figure.name }}</dt>
        <dd class="value">{{ figure.value }}</dd>
        <dd class="ui-hint">{{ figure.about }}</dd>
      </div>
    </dl>
  </div>
</template>

<style scoped>
.page {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
}
.page > .head {
  gap: 8px;
  padding-right: 8px;
}
.tag {
  color: var(--instrument);
  font-size: 14px;
}
.head > .name {
  flex: 0 1 240px;
  min-width: 64px;
  margin-right: auto;
  font-weight: 600;
}
.cards {
  display: flex;
  flex: 1;
  flex-direction: column;
  gap: 8px;
  min-height: 0;
  padding: 8px;
  overflow-y: auto;
  background: var(--bg);
}
/* A card's row of controls. */
.cards :deep(.fields) {
  display: flex;
  flex-wrap: wrap;
  align-items: end;
  gap: 8px 16px;
}
dl {
  display: flex;
  flex-wrap: wrap;
  gap: 8px 16px;
  padding: 8px 20px;
  border-top: 1px solid var(--border);
}
dl > div {
  flex: 1 1 auto;
}
.value {
  font-size: var(--text-large);
  font-variant-numeric: tabular-nums;
  font-weight: 600;
}
</style>
