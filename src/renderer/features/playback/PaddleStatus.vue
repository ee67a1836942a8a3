<script setup lang="ts">
import { computed } from 'vue'
import { useSongStore } from '../../stores/song'
import PaddleKnob from './PaddleKnob.vue'

const songs = useSongStore()
const usesPaddles = computed(() =>
  songs.song.instruments.some(({ modulation }) => modulation?.source.startsWith('paddle')),
)
</script>

<template>
  <div v-if="usesPaddles" class="paddles" role="group" aria-label="Paddles">
    <PaddleKnob axis="x" compact />
    <PaddleKnob axis="y" compact />
  </div>
</template>

<style scoped>
.paddles {
  display: flex;
  gap: 8px;
}
</style>
