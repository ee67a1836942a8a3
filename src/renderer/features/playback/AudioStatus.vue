<script setup lang="ts">
import { AudioLines } from '@lucide/vue'
import { computed } from 'vue'
import { usePlayback } from '../../stores/playback'
import { isAudioDialogOpen } from './commands'
import { underrunText } from './underruns'

const playback = usePlayback()
const queued = computed(() => `${playback.queue.queuedMs.toFixed(0)} ms`)
const underruns = computed(() => underrunText(playback.queue.underruns))
</script>

<template>
  <button
    type="button"
    :aria-label="`Audio: ${queued} queued, ${underruns}`"
    :title="`Up to ${queued} of sound is queued; ${underruns}. Click for the audio settings.`"
    @mousedown.prevent
    @click="isAudioDialogOpen = true"
  >
    <AudioLines :size="13" aria-hidden="true" />
    {{ queued }}
    <span v-if="playback.queue.underruns > 0" class="underruns">{{ underruns }}</span>
  </button>
</template>

<style scoped>
button {
  display: flex;
  align-items: center;
  gap: 6px;
  height: 22px;
  padding: 0 6px;
  border-radius: var(--radius);
}
button:hover {
  background: var(--hover);
}
svg {
  color: var(--text-muted);
}
.underruns {
  color: var(--warning);
}
</style>
