<script setup lang="ts">
import { ListboxContent, ListboxItem, ListboxRoot } from 'reka-ui'
import type { Component } from 'vue'

defineProps<{
  label: string
  icon: Component
  entries: readonly { id: string; name: string; detail: string }[]
  whenEmpty: string
}>()
defineEmits<{ choose: [id: string] }>()
</script>

<template>
  <p v-if="entries.length === 0" class="empty">{{ whenEmpty }}</p>
  <ListboxRoot v-else highlight-on-hover>
    <ListboxContent :aria-label="label" data-autofocus>
      <ListboxItem
        v-for="{ id, name, detail } in entries"
        :key="id"
        :value="id"
        class="ui-menu-item entry"
        @select="$emit('choose', id)"
      >
        <component :is="icon" :size="14" class="ui-menu-icon" aria-hidden="true" />
        <span class="ui-ellipsis name">{{ name }}</span>
        <span class="ui-ellipsis ui-menu-keys" :title="detail">{{ detail }}</span>
      </ListboxItem>
    </ListboxContent>
  </ListboxRoot>
</template>

<style scoped>
.empty {
  padding: 24px 0;
  color: var(--text-muted);
  text-align: center;
}
.entry {
  min-height: 32px;
}
.name {
  flex: none;
  max-width: 65%;
}
</style>
