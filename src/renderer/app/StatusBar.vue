<script setup lang="ts">
import { sideItems } from './features'

const sides = (['left', 'right'] as const).map((side) => ({ side, items: sideItems('statusItems', side) }))
</script>

<template>
  <footer>
    <div v-for="{ side, items } in sides" :key="side" :class="side">
      <component :is="item.component" v-for="(item, index) in items" :key="index" />
    </div>
  </footer>
</template>

<style scoped>
footer {
  display: flex;
  flex: none;
  gap: 16px;
  height: 28px;
  padding: 0 12px;
  border-top: 1px solid var(--border);
  color: var(--text-dim);
  font-size: 12px;
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}
.left,
.right {
  display: flex;
  align-items: center;
  gap: 12px;
}
.left {
  flex: 1;
  min-width: 0;
  overflow: hidden;
}
</style>
