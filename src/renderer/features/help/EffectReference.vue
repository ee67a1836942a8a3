<script setup lang="ts">
import { EFFECT_KINDS, EFFECTS, formatEffect, makeEffect } from '@core/song'
import { describeEffect } from '@core/song/describe'
import { computed } from 'vue'
import { useSongStore } from '../../stores/song'
import { searchItems } from '../../ui/search'

const props = defineProps<{ query: string }>()
const songs = useSongStore()

const ROWS = EFFECT_KINDS.map((kind) => ({ ...EFFECTS[kind], example: makeEffect(kind) }))
const rows = computed(() =>
  searchItems(ROWS, props.query, ({ letter, name, family, help }) => [letter, name, family, help].join(' ')),
)
</script>

<template>
  <table v-if="rows.length > 0">
    <caption class="ui-heading">
      A letter, then its value in hexadecimal
    </caption>
    <tbody>
      <tr v-for="{ letter, name, family, digits, help, example } in rows" :key="letter">
        <td class="ui-mono code" :style="{ color: `var(--effect-${family})` }">{{ letter }}{{ '·'.repeat(digits) }}</td>
        <th scope="row">{{ name }}</th>
        <td>
          <p>{{ help }}</p>
          <p class="ui-hint">
            <span class="ui-mono">{{ formatEffect(example) }}</span>: {{ describeEffect(songs.song, example) }}
          </p>
        </td>
      </tr>
    </tbody>
  </table>
  <p v-else class="ui-hint">No effect matches “{{ query }}”.</p>
</template>

<style scoped>
.code {
  width: 64px;
  font-weight: 700;
}
th {
  width: 176px;
}
p:first-child {
  color: var(--text-dim);
}
</style>
