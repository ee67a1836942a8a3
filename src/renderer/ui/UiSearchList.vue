<script setup lang="ts" generic="Item">
import { Search } from '@lucide/vue'
import { computed, ref, useId, watch } from 'vue'
import { searchItems } from './search'

/** A search field over a list, for a `flush` dialog. The slot draws one row. */
const props = defineProps<{ items: readonly Item[]; textOf: (item: Item) => string; label: string; start?: number }>()
const emit = defineEmits<{ choose: [item: Item] }>()
defineSlots<{ default(props: { item: Item }): unknown }>()

const MAX_ROWS = 300
const PAGE_ROWS = 10

const id = useId()
const query = ref('')
const matches = computed(() => searchItems(props.items, query.value, props.textOf))
const rows = computed(() => matches.value.slice(0, MAX_ROWS))
const active = ref((props.start ?? 0) < MAX_ROWS ? (props.start ?? 0) : 0)
watch(query, () => moveTo(0))

function moveTo(index: number): void {
  active.value = Math.max(0, Math.min(index, rows.value.length - 1))
  document.getElementById(`${id}-${active.value}`)?.scrollIntoView({ block: 'nearest' })
}

function onKeyDown(event: KeyboardEvent): void {
  const offset = { ArrowDown: 1, ArrowUp: -1, PageDown: PAGE_ROWS, PageUp: -PAGE_ROWS }[event.key]
  if (offset) moveTo(active.value + offset)
  else if (event.key === 'Enter' && !event.isComposing && rows.value.length > 0)
    emit('choose', rows.value[active.value])
  else return
  event.preventDefault()
}
</script>

<template>
  <div class="field">
    <Search :size="15" aria-hidden="true" />
    <input
      v-model="query"
      data-autofocus
      role="combobox"
      autocomplete="off"
      spellcheck="false"
      :placeholder="label"
      :aria-label="label"
      :aria-expanded="rows.length > 0"
      :aria-controls="id"
      :aria-activedescendant="rows.length > 0 ? `${id}-${active}` : undefined"
      @focus="moveTo(active)"
      @keydown="onKeyDown"
    />
  </div>
  <div v-show="rows.length > 0" :id="id" class="list" role="listbox" :aria-label="label" @mousedown.prevent>
    <div
      v-for="(item, index) in rows"
      :id="`${id}-${index}`"
      :key="index"
      class="ui-menu-item"
      role="option"
      :aria-selected="index === active"
      :data-highlighted="index === active || undefined"
      @pointermove="active = index"
      @click="emit('choose', item)"
    >
      <slot :item="item" />
    </div>
  </div>
  <p v-if="rows.length === 0" class="note ui-hint" role="status">Nothing matches “{{ query }}”.</p>
  <p v-else-if="matches.length > rows.length" class="note ui-hint">
    {{ matches.length - rows.length }} more: type to narrow the list.
  </p>
</template>

<style scoped>
.field {
  display: flex;
  flex: none;
  align-items: center;
  gap: 10px;
  height: 42px;
  padding: 0 20px;
  border-block: 1px solid var(--border);
  background: var(--bg);
  color: var(--text-muted);
}
input {
  flex: 1;
  height: 100%;
  outline: none;
  color: var(--text);
  font-size: 14px;
}
.list {
  flex: 1;
  min-height: 0;
  padding: 8px 12px;
  overflow-y: auto;
  scroll-padding: 8px;
}
.ui-menu-item {
  min-height: 30px;
  gap: 10px;
}
.note {
  padding: 12px 20px;
}
</style>
