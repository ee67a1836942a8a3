<script setup lang="ts">
/** One part of an instrument, under its name and a line that says what it is for. */
defineProps<{ title: string; about: string; tint: string }>()
</script>

<template>
  <section class="card" :class="`tint-${tint}`" :aria-label="title" :data-part="tint">
    <div class="head">
      <h2>{{ title }}</h2>
      <p class="ui-hint ui-ellipsis" :title="about">{{ about }}</p>
      <slot name="tools" />
    </div>
    <slot />
  </section>
</template>

<style scoped>
.card {
  display: flex;
  flex-direction: column;
  gap: 8px;
  min-width: 0;
  padding: 8px 12px 12px;
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  background: var(--surface);
  container-type: inline-size;
  scroll-margin: 8px;
}
@media (height < 800px) {
  .card {
    --control-height: 24px;
    gap: 4px;
    padding: 4px 12px 8px;
  }
}
.head {
  display: flex;
  align-items: center;
  gap: 8px;
  min-height: var(--control-height);
}
h2 {
  display: flex;
  align-items: center;
  gap: 8px;
  font-size: 13px;
  font-weight: 620;
  white-space: nowrap;
}
h2::before {
  content: '';
  width: 3px;
  height: 14px;
  border-radius: 2px;
  background: var(--tint);
}
p {
  flex: 1;
}
</style>
