<script setup lang="ts">
/** A component of its own, so that what is being typed survives its column's lighting up. */
defineProps<{ value: string; label: string }>()
</script>

<template>
  <input class="ui-mono" autocomplete="off" spellcheck="false" :aria-label="label" :value data-committed />
</template>
