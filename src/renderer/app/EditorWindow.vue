<script setup lang="ts">
import { clamp } from '@core/common/numbers'
import { trackCount } from '@core/song'
import { computed, ref } from 'vue'
import TransportBar from '../features/transport/TransportBar.vue'
import { host } from '../host'
import { useSongStore } from '../stores/song'
import { zoom } from '../ui'
import CentreTabs from './CentreTabs.vue'
import { features } from './features'
import MessageList from './MessageList.vue'
import QuestionDialog from './QuestionDialog.vue'
import SidePanel from './SidePanel.vue'
import StatusBar from './StatusBar.vue'
import TitleBar from './TitleBar.vue'

const songs = useSongStore()
const overlays = features.flatMap((feature) => feature.overlays ?? [])

const windowWidth = ref(innerWidth)
addEventListener('resize', () => (windowWidth.value = innerWidth))
const width = computed(() => windowWidth.value / zoom.value)
/** Leaves the centre a quarter of the window at the least. */
const maxWidth = computed(() => Math.max(300, 0.375 * width.value))
const laneWidth = computed(() => clamp(width.value / 60, 22, 44))
const leftWidth = computed(() =>
  Math.max(clamp(width.value / 6, 224, 320), 48 + trackCount(songs.song) * laneWidth.value),
)
</script>

<template>
  <div class="window">
    <header>
      <h1 class="ui-hidden">Gatebit</h1>
      <TitleBar v-if="!host.hasNativeMenu" />
      <TransportBar />
    </header>
    <div class="middle">
      <SidePanel side="left" label="Arrangement panel" :min-width="200" :max-width :standard-width="leftWidth" />
      <CentreTabs />
      <SidePanel
        side="right"
        label="Instrument panel"
        :min-width="260"
        :max-width
        :standard-width="clamp(width / 4.5, 296, 420)"
      />
    </div>
    <StatusBar />
    <component :is="overlay" v-for="(overlay, index) in overlays" :key="index" />
    <QuestionDialog />
    <MessageList />
  </div>
</template>

<style scoped>
.window {
  display: flex;
  flex-direction: column;
  height: 100%;
}
.middle {
  display: flex;
  flex: 1;
  min-height: 0;
}
</style>
