<script setup lang="ts">
import { onActivated, onDeactivated, ref } from 'vue'
import LiveChips from './LiveChips.vue'

// A hidden tab is kept alive, and would go on redrawing with the music.
const isShown = ref(true)
const chosenChip = ref(0)
onActivated(() => (isShown.value = true))
onDeactivated(() => (isShown.value = false))
</script>

<template>
  <div class="chip-view"><LiveChips v-if="isShown" v-model:chosen="chosenChip" /></div>
</template>

<style scoped>
.chip-view {
  container: chip-view / size;
  flex: 1;
  height: 100%;
  min-width: 0;
  background: var(--bg);
}
</style>
