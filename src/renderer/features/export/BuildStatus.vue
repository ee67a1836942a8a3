<script setup lang="ts">
import { Binary, CircleAlert, Package } from '@lucide/vue'
import { computed } from 'vue'
import { counted, formatCount, formatLines } from '../../build/figures'
import { useBuild } from '../../stores/build'
import { useSongStore } from '../../stores/song'
import { isExportOpen } from './choices'

const [songs, build] = [useSongStore(), useBuild()]

const cost = computed(() => {
  if (!build.report) return build.refusal ? 'Cannot be exported' : 'Measuring…'
  const { tune, peakCycles } = build.report
  return `${counted(tune.bytes.length, 'byte')} · ${formatLines(peakCycles, songs.song.clock)} lines`
})
const explanation = computed(() =>
  build.report
    ? `The player and the song, built for ${build.optimize}, and the raster lines of the heaviest call ` +
      `(${formatCount(build.report.peakCycles)} cycles). Click to export.`
    : (build.refusal ?? undefined),
)
</script>

<template>
  <div class="build">
    <button
      type="button"
      :class="{ refused: build.refusal }"
      :aria-label="`Cost: ${cost}`"
      :aria-busy="build.isBusy"
      :title="explanation"
      @mousedown.prevent
      @click="isExportOpen = true"
    >
      <component :is="build.refusal ? CircleAlert : Package" :size="13" aria-hidden="true" />
      {{ cost }}
    </button>
    <button
      type="button"
      :aria-pressed="build.playsExport"
      title="Hear the real binary on the built-in C64, in place of the editor’s own playback"
      @mousedown.prevent
      @click="build.playsExport = !build.playsExport"
    >
      <Binary :size="13" aria-hidden="true" />
      Play the export
    </button>
  </div>
</template>

<style scoped>
.build {
  display: flex;
  gap: 8px;
}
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
button[aria-busy='true'] {
  color: var(--text-muted);
}
button[aria-busy='true'] svg {
  opacity: 0.4;
}
button[aria-pressed='true'] {
  background: var(--accent-soft);
  color: var(--accent);
}
button.refused {
  color: var(--danger);
}
</style>
