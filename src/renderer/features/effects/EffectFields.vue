<script setup lang="ts">
import { type Effect, makeEffect } from '@core/song'
import { computed } from 'vue'
import { useSongStore } from '../../stores/song'
import { UiField, UiNumber, UiSelect, UiSlider, UiToggle } from '../../ui'
import { type EffectField, effectFields } from './fields'

const effect = defineModel<Effect>({ required: true })
const songs = useSongStore()
const fields = computed(() => effectFields(songs.song, effect.value))

function set(field: EffectField, value: number): void {
  effect.value = makeEffect(effect.value.kind, field.change(value))
}
</script>

<template>
  <div class="fields">
    <template v-for="field in fields" :key="`${effect.kind} ${field.label}`">
      <UiToggle
        v-if="field.type === 'switch'"
        :label="field.label"
        :model-value="field.value === 1"
        @update:model-value="set(field, Number($event))"
      />
      <UiField v-else :label="field.label" class="whole">
        <UiSelect
          v-if="field.type === 'choice'"
          class="grow"
          :options="field.options"
          :model-value="field.value"
          @update:model-value="set(field, $event)"
        />
        <template v-else>
          <UiNumber
            :min="field.min"
            :max="field.max"
            :unit="field.unit"
            :model-value="field.value"
            @update:model-value="set(field, $event)"
          />
          <UiSlider
            class="grow"
            :min="field.min"
            :max="field.max"
            :model-value="field.value"
            @update:model-value="set(field, $event)"
          />
        </template>
      </UiField>
    </template>
  </div>
</template>

<style scoped>
.fields {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 8px 12px;
}
.whole {
  display: grid;
  grid-column: 1 / -1;
  grid-template-columns: 96px minmax(0, 1fr);
  align-items: center;
}
.fields :deep(.grow) {
  flex: 1;
}
</style>
