<script setup lang="ts">
import { isSampleTrack } from '@core/song'
import { Link } from '@lucide/vue'
import { computed } from 'vue'
import { useEditorStore } from '../../stores/editor'
import { usePlayback } from '../../stores/playback'
import { useSongStore } from '../../stores/song'
import { patternColorIndex, trackColorIndex, trackName, useThemeColors } from '../../ui'
import { type PatternFacts, patternFacts } from './patternFacts'
import { shownCell } from './shownCell'
import { useGrid } from './useGrid'
import VoiceScope from './VoiceScope.vue'

const props = defineProps<{ track: number; isInSight: boolean }>()
const songs = useSongStore()
const editor = useEditorStore()
const playback = usePlayback()
const grid = useGrid()
const colors = useThemeColors()

const name = computed(() => trackName(songs.song, props.track))
const color = computed(() => colors.value.voices[trackColorIndex(songs.song, props.track)])
const isMuted = computed(() => playback.muted[props.track])
const isCurrent = computed(() => grid.cursor.track === props.track)

/** The pattern beside the cursor. */
const block = computed(() => {
  if (props.track >= grid.layouts.length) return undefined
  return shownCell(songs.song, { ...grid.address, track: props.track }, grid.endRow)?.block
})
const facts = computed<PatternFacts | undefined>(
  () => block.value && patternFacts(songs.song, { subtune: editor.subtune, track: props.track }, block.value),
)
</script>

<template>
  <div
    class="voice"
    :class="{ muted: isMuted, current: isCurrent }"
    :style="{ '--voice': color }"
    role="group"
    :aria-label="name"
  >
    <div class="line">
      <span class="name ui-ellipsis">{{ name }}</span>
      <span class="name short" aria-hidden="true">{{ isSampleTrack(songs.song, track) ? 'Smp' : track + 1 }}</span>
      <button
        type="button"
        class="switch mute"
        :aria-label="`Mute ${name.toLowerCase()}`"
        title="Mute"
        :aria-pressed="isMuted"
        @mousedown.prevent
        @click="playback.toggleMute(track)"
      >
        M
      </button>
      <button
        type="button"
        class="switch solo"
        :aria-label="`Solo ${name.toLowerCase()}`"
        title="Solo"
        :aria-pressed="playback.isSolo(track)"
        @mousedown.prevent
        @click="playback.toggleSolo(track)"
      >
        S
      </button>
    </div>
    <VoiceScope class="scope" :track="track" :color="isMuted ? colors.faint : color" :is-in-sight="isInSight" />
    <div class="line pattern">
      <template v-if="block && facts">
        <span class="swatch" :style="{ background: colors.patterns[patternColorIndex(songs.song, block.pattern)] }" />
        <span class="ui-ellipsis label" :title="`Pattern ${facts.label}`">{{ facts.label }}</span>
        <span v-if="facts.transpose" class="transpose" title="Transposed. Underlined notes are shown as they sound.">
          {{ facts.transpose }}
        </span>
        <span
          v-if="facts.playCount > 1"
          class="shared"
          :title="`This pattern plays ${facts.playCount} times in the song`"
        >
          <Link :size="11" aria-hidden="true" />{{ facts.playCount }}
        </span>
      </template>
    </div>
  </div>
</template>

<style scoped>
.voice {
  display: grid;
  flex: none;
  grid-template-columns: minmax(0, 1fr);
  gap: 2px;
  padding: 4px 8px 2px;
  border-left: 1px solid var(--border);
  container-type: inline-size;
}
.current {
  box-shadow: inset 0 -2px var(--voice);
}
.line {
  display: flex;
  align-items: center;
  gap: 4px;
  height: 20px;
}
.name {
  flex: 1;
  color: var(--voice);
  font-weight: 600;
}
.muted .name {
  color: var(--text-muted);
}
.switch {
  width: 22px;
  height: 18px;
  border-radius: 4px;
  background: var(--raised);
  color: var(--text-dim);
  font-size: 10.5px;
  font-weight: 650;
}
.switch:hover {
  background: var(--hover);
}
.switch[aria-pressed='true'] {
  background: var(--warning);
  color: var(--on-accent);
}
.solo[aria-pressed='true'] {
  background: var(--ok);
}
.scope {
  width: 100%;
  height: clamp(28px, 4.4vh, 64px);
  border-radius: 4px;
  background: var(--bg);
}
.pattern {
  color: var(--text-dim);
  font-size: var(--text-small);
}
.swatch {
  flex: none;
  width: 8px;
  height: 8px;
  border-radius: 2px;
}
.transpose {
  color: var(--warning);
  font-weight: 600;
}
.shared {
  display: flex;
  align-items: center;
  gap: 2px;
  margin-left: auto;
  color: var(--text-muted);
}
.short {
  display: none;
}
@container (width < 98px) {
  .line {
    gap: 3px;
  }
  .name {
    display: none;
  }
  .short {
    display: block;
  }
  .switch {
    width: 19px;
  }
}
</style>
