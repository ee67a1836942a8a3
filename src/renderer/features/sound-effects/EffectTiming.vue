<script setup lang="ts">
import { clamp } from '@core/common/numbers'
import { PREVIEW_RATE_HZ } from '@core/export/notePreview'
import { callsPerSecond, EMPTY_TABLE, LIMITS, NO_QUIRKS, type SoundEffect } from '@core/song'
import { computed, ref } from 'vue'
import { formatCount } from '../../build/figures'
import { useSongStore } from '../../stores/song'
import { UiButton, UiField, UiNumber, useThemeColors } from '../../ui'
import DesignerCard from '../designer/DesignerCard.vue'
import { usePreview, usePreviewSetting } from '../designer/sound/usePreview'
import WavePlot, { type Marker } from '../samples/parts/WavePlot.vue'
import { fittingReleaseFrames } from './figures'
import { useSoundEffects } from './useSoundEffects'

const props = defineProps<{ effect: SoundEffect }>()

/** The picture goes on past the end, to show what is cut off and to leave room for a drag. */
const SHOWN_LENGTHS = 1.4
const NO_SOUND = new Float32Array(0)
const PHASES = [
  { key: 'heldFrames', label: 'Held', limits: LIMITS.soundEffectHeldFrames },
  { key: 'releaseFrames', label: 'Release', limits: LIMITS.soundEffectReleaseFrames },
] as const

const [songs, effects, colors, setting] = [useSongStore(), useSoundEffects(), useThemeColors(), usePreviewSetting()]
const frameSeconds = computed(() => 1 / callsPerSecond(songs.song))
const endFrame = computed(() => props.effect.heldFrames + props.effect.releaseFrames)
/** The scale stands still under a drag. */
const draggedFrames = ref<number | null>(null)
const shownFrames = computed(() => draggedFrames.value ?? Math.ceil(SHOWN_LENGTHS * endFrame.value) + 2)

const instrument = computed(() => songs.song.instruments[props.effect.instrument])
const sound = usePreview('renderNote', () => [
  {
    setting: { ...setting.value, quirks: NO_QUIRKS },
    instrument: { ...instrument.value, filter: EMPTY_TABLE, modulation: null },
    note: props.effect.note,
    voice: 0,
    heldFrames: props.effect.heldFrames + 1,
    releaseFrames: Math.max(0, shownFrames.value - props.effect.heldFrames),
  },
])

function setPhase({ key, limits }: (typeof PHASES)[number], frames: number): void {
  effects.change({ [key]: clamp(Math.round(frames), limits.min, limits.max) })
}

// The note's first frame only opens the gate, and is not counted as held.
const secondsAt = (frame: number): number => (frame + 1) * frameSeconds.value
const frameAt = (seconds: number): number => seconds / frameSeconds.value - 1

const markers = computed((): Marker[] => [
  {
    label: 'Key off',
    seconds: secondsAt(props.effect.heldFrames),
    flag: 'right',
    move: (seconds) => setPhase(PHASES[0], frameAt(seconds)),
  },
  {
    label: 'End',
    seconds: secondsAt(endFrame.value),
    flag: 'left',
    dims: 'right',
    move: (seconds) => setPhase(PHASES[1], frameAt(seconds) - props.effect.heldFrames),
  },
])
const fittingFrames = computed(() => fittingReleaseFrames(songs.song, props.effect.instrument))
</script>

<template>
  <DesignerCard
    title="Time"
    about="After its end, the music has the voice again from its next note"
    tint="time"
    :style="{ '--tint': colors.effects.mix }"
  >
    <WavePlot
      label="The sound effect’s waveform"
      :signal="sound ?? NO_SOUND"
      :rate-hz="PREVIEW_RATE_HZ"
      :from-seconds="0"
      :to-seconds="secondsAt(shownFrames)"
      :color="colors.effects.mix"
      :markers
      :playhead="{ take: effects.timesFired, seconds: secondsAt(shownFrames) }"
      @dragging="draggedFrames = $event ? shownFrames : null"
    />
    <div class="fields">
      <UiField v-for="phase in PHASES" :key="phase.key" :label="`${phase.label}, frames`">
        <UiNumber
          v-bind="phase.limits"
          :model-value="effect[phase.key]"
          @update:model-value="setPhase(phase, $event)"
        />
        <span class="time">{{ formatCount(1000 * effect[phase.key] * frameSeconds) }} ms</span>
      </UiField>
      <UiButton
        :disabled="effect.releaseFrames === fittingFrames"
        title="Ends it when the instrument’s release has reached silence"
        @click="effects.change({ releaseFrames: fittingFrames })"
      >
        Fit the release
      </UiButton>
    </div>
  </DesignerCard>
</template>

<style scoped>
.fields > :last-child {
  margin-left: auto;
}
.time {
  min-width: 56px;
  color: var(--tint);
  font-variant-numeric: tabular-nums;
  font-weight: 550;
}
</style>
