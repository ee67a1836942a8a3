<script setup lang="ts">
import { Control } from '@core/common/hardware'
import { EFFECTS, type WaveStep } from '@core/song'
import { computed } from 'vue'
import { WAVEFORMS } from '../../../audio/registers'
import { capitalised } from '../words'
import { codeText, colorOfWaveform, CONTROL_ROWS, type ControlRow, pitchOf, pitchText } from './steps'
import LaneField from './LaneField.vue'
import WaveIcon from './WaveIcon.vue'

/** One step of the lane, which takes the pointer and the keys by each cell's `data-row`. */
const props = defineProps<{
  index: number
  step: WaveStep
  /** Past the table's end: the step is a faint picture of what goes on playing. */
  isBlank: boolean
  /** The control register after this step. */
  waveform?: number
  /** Of its pitch and of the played note, from 0 to 1. */
  height: number
  rootHeight: number
  isSelected: boolean
  isPlaying: boolean
  isLooped: boolean
}>()

const pitch = computed(() => pitchOf(props.step))
const isOn = (row: ControlRow): boolean => props.step.kind === 'wave' && (props.step.waveform & Control[row]) !== 0
const waveformOf = (row: ControlRow): (typeof WAVEFORMS)[number] | undefined => WAVEFORMS.find((name) => name === row)
const stem = computed(() => {
  const base = pitch.value.mode === 'fixed' ? 0 : props.rootHeight
  return { bottom: `${100 * Math.min(base, props.height)}%`, height: `${100 * Math.abs(props.height - base)}%` }
})
</script>

<template>
  <div
    class="column"
    :class="{ selected: isSelected, playing: isPlaying, blank: isBlank }"
    :style="{ '--color': colorOfWaveform(waveform) }"
    :data-step="index"
    :role="isBlank ? undefined : 'group'"
    :aria-label="isBlank ? undefined : `Step ${index + 1}`"
    :aria-current="isPlaying ? 'step' : undefined"
    :aria-hidden="isBlank || undefined"
  >
    <span class="number ui-mono" data-row="number">{{ isBlank ? '' : index + 1 }}</span>
    <span class="loop" :class="{ looped: isLooped }" data-row="loop" title="Drag to set where the loop begins" />
    <div class="pitch" data-row="bar" title="Drag to change the pitch">
      <div class="range">
        <i class="root" :style="{ bottom: `${100 * rootHeight}%` }" />
        <template v-if="pitch.mode !== 'keep'">
          <i class="stem" :style="stem" />
          <i class="cap" :class="pitch.mode" :style="{ bottom: `${100 * height}%` }" />
        </template>
      </div>
    </div>
    <LaneField
      v-if="!isBlank"
      class="text"
      data-row="pitch"
      placeholder="·"
      :label="`Pitch of step ${index + 1}`"
      :tabindex="isSelected ? 0 : -1"
      :readonly="step.kind === 'effect'"
      :value="pitchText(pitch)"
    />
    <span v-else class="text" />
    <div
      v-if="step.kind !== 'wave'"
      class="block"
      :style="step.kind === 'effect' ? { '--color': `var(--effect-${EFFECTS[step.effect.kind].family})` } : {}"
    >
      <span v-if="!isBlank">{{
        step.kind === 'effect' ? EFFECTS[step.effect.kind].name : `Wait ${step.delayFrames}`
      }}</span>
    </div>
    <template v-else>
      <component
        :is="isBlank ? 'span' : 'button'"
        v-for="row in CONTROL_ROWS"
        :key="row"
        class="switch"
        :class="{ on: isOn(row), small: !waveformOf(row), first: row === 'gate' }"
        :style="{
          '--color': waveformOf(row) ? `var(--wave-${row})` : row === 'gate' ? 'var(--tint)' : 'var(--warning)',
        }"
        :data-row="row"
        v-bind="
          isBlank ? {} : { type: 'button', tabindex: -1, 'aria-label': capitalised(row), 'aria-pressed': isOn(row) }
        "
        @mousedown.prevent
      >
        <WaveIcon v-if="!isBlank && isOn(row) && waveformOf(row)" :waveform="waveformOf(row)!" />
      </component>
    </template>
    <LaneField
      v-if="!isBlank"
      class="text"
      data-row="code"
      :label="`Code of step ${index + 1}`"
      :tabindex="isSelected ? 0 : -1"
      :value="codeText(step)"
    />
  </div>
</template>

<style scoped>
.column {
  display: grid;
  flex: none;
  grid-template: var(--lane-rows) / minmax(0, 1fr);
  width: var(--column-width);
  padding: 0 1px;
}
.selected {
  background: var(--row-cursor);
}
.playing {
  background: var(--playhead-soft);
}
.number {
  color: var(--text-muted);
  font-size: 10.5px;
  line-height: 20px;
  text-align: center;
}
.selected .number {
  color: var(--text);
}
.playing .number {
  margin: 0 -1px;
  background: var(--playhead);
  color: var(--on-pattern);
}
.loop {
  margin: 0 -1px;
  background: linear-gradient(var(--border), var(--border)) center / 100% 1px no-repeat;
  cursor: ew-resize;
}
.looped {
  background: linear-gradient(var(--tint), var(--tint)) center / 100% 3px no-repeat;
}
.pitch {
  padding: 6px 0;
  cursor: ns-resize;
}
.range {
  position: relative;
  height: 100%;
}
i {
  position: absolute;
  inset-inline: 1px;
  background: var(--color);
}
.root {
  inset-inline: -1px;
  height: 1px;
  background: var(--border);
}
.stem {
  opacity: 0.22;
}
.cap {
  height: 5px;
  margin-bottom: -2px;
  border-radius: 3px;
}
.cap.fixed {
  border-radius: 0;
}
.text {
  width: 100%;
  margin: 1px 0;
  border-radius: 3px;
  font-size: 11.5px;
  text-align: center;
}
input:hover {
  background: var(--raised);
}
.switch {
  display: grid;
  place-items: center;
  margin: 1px 0;
  border-radius: 3px;
  background: var(--raised);
  color: var(--bg);
  cursor: pointer;
}
.small {
  margin: 2px 0;
}
.first {
  margin-top: 6px;
}
.blank .switch {
  background: var(--row-beat);
}
.column .switch:hover {
  background: color-mix(in srgb, var(--color) 30%, var(--bg));
}
.column .switch.on {
  background: var(--color);
}
.blank .switch.on {
  background: color-mix(in srgb, var(--color) 15%, var(--bg));
}
.blank :is(.cap, .block) {
  opacity: 0.3;
}
.blank .stem {
  opacity: 0.06;
}
.block {
  display: grid;
  grid-row: span 8;
  place-items: center;
  margin: 1px 0 2px;
  overflow: hidden;
  border-radius: 3px;
  background: color-mix(in srgb, var(--color) 16%, var(--bg));
  font-size: 11.5px;
}
.block span {
  white-space: nowrap;
  writing-mode: vertical-rl;
  rotate: 180deg;
}
</style>
