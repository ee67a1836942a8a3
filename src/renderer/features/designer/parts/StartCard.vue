<script setup lang="ts">
import { Control } from '@core/common/hardware'
import { restartPresets } from '@core/edit/instrumentShapes'
import { formatEnvelope } from '@core/formats/gatebit/lines'
import { envelopeFromBytes, LIMITS, type Restart } from '@core/song'
import { CircleCheck, Info, TriangleAlert } from '@lucide/vue'
import { computed, ref } from 'vue'
import { UiField, UiNumber, UiSelect } from '../../../ui'
import { useInstrument } from '../../instruments/useInstrument'
import DesignerCard from '../DesignerCard.vue'
import { usePreview, usePreviewSetting } from '../sound/usePreview'
import { msText } from '../words'
import StartPlot from './StartPlot.vue'

const MODES = [
  { value: 'hard', label: 'Hard', hint: 'Gate and envelope' },
  { value: 'soft', label: 'Soft', hint: 'Gate only' },
  { value: 'legato', label: 'Legato', hint: 'Nothing' },
] as const
const FIRST_FRAMES = [
  { value: 'byte', label: 'Control', hint: '09 resets the oscillator' },
  { value: 'gateOn', label: 'Open the gate' },
  { value: 'gateOff', label: 'Close the gate' },
  { value: 'keep', label: 'Change nothing' },
] as const
const SPARE_FRAMES = 3

const instrument = useInstrument()
const setting = usePreviewSetting()
const restart = computed(() => instrument.shown.restart)
const presets = computed(() => restartPresets(setting.value.callsPerFrame))
const essence = ({ mode, frames, envelope, firstFrame }: Restart): string =>
  JSON.stringify([mode, firstFrame, mode !== 'legato' && frames, mode === 'hard' && formatEnvelope(envelope)])
const preset = computed(() => presets.value.find((known) => essence(known.restart) === essence(restart.value)))

/** The columns hold still during a drag. */
const heldFramesBefore = ref<number>()
const framesBefore = computed(() => heldFramesBefore.value ?? restart.value.frames + SPARE_FRAMES)
const start = usePreview('noteStart', () => [setting.value, instrument.shown, framesBefore.value])

const verdict = computed(() => {
  if (!start.value) return undefined
  const { lateStarts, trials, worstDelayMs } = start.value
  if (worstDelayMs === null) return { icon: Info, tone: 'dim', text: 'After a held note there is no new attack.' }
  if (lateStarts === 0)
    return { icon: CircleCheck, tone: 'ok', text: `On time in all ${trials} starts that were tried on the chip.` }
  const cause = setting.value.quirks.envelopeBeforeGate ? 'as in GoatTracker' : 'from the chip’s ADSR bug'
  return {
    icon: TriangleAlert,
    tone: 'late',
    text: `${lateStarts} of ${trials} starts came up to ${msText(worstDelayMs)} late, ${cause}.`,
  }
})

const set = (changes: Partial<Restart>): void => instrument.changePart('restart', changes)
</script>

<template>
  <DesignerCard title="Note start" about="Hard restart and legato" tint="start">
    <div class="designer-chips" role="group" aria-label="Presets">
      <button
        v-for="known in presets"
        :key="known.name"
        type="button"
        class="designer-chip"
        :title="known.description"
        :aria-pressed="known === preset"
        @mousedown.prevent
        @click="set(known.restart)"
      >
        {{ known.name }}
      </button>
    </div>
    <p class="ui-hint">{{ preset?.description ?? 'A restart of your own.' }}</p>
    <StartPlot
      v-if="start"
      class="picture"
      :frames="start.frames"
      :restart
      @grab="heldFramesBefore = framesBefore"
      @move="set({ frames: $event })"
      @drop="heldFramesBefore = undefined"
    />
    <div v-else class="picture" />
    <p class="verdict" :class="verdict?.tone">
      <component :is="verdict.icon" v-if="verdict" :size="14" aria-hidden="true" />{{ verdict?.text }}
    </p>
    <div class="designer-row">
      <UiField label="Restart">
        <UiSelect :options="MODES" :model-value="restart.mode" @update:model-value="set({ mode: $event })" />
      </UiField>
      <UiField v-if="restart.mode !== 'legato'" label="Frames">
        <UiNumber
          v-bind="LIMITS.restartFrames"
          :model-value="restart.frames"
          @update:model-value="set({ frames: $event })"
        />
      </UiField>
      <UiField v-if="restart.mode === 'hard'" label="ADSR">
        <UiNumber
          label="Restart ADSR"
          hex
          :min="0"
          :max="0xffff"
          :model-value="parseInt(formatEnvelope(restart.envelope), 16)"
          @update:model-value="set({ envelope: envelopeFromBytes($event >> 8, $event & 0xff) })"
        />
      </UiField>
      <UiField label="First frame">
        <UiSelect
          :options="FIRST_FRAMES"
          :model-value="typeof restart.firstFrame === 'number' ? 'byte' : restart.firstFrame"
          @update:model-value="set({ firstFrame: $event === 'byte' ? Control.test | Control.gate : $event })"
        />
        <UiNumber
          v-if="typeof restart.firstFrame === 'number'"
          label="Control on the first frame"
          hex
          :min="0"
          :max="0xff"
          :model-value="restart.firstFrame"
          @update:model-value="set({ firstFrame: $event })"
        />
      </UiField>
    </div>
  </DesignerCard>
</template>

<style scoped>
.picture {
  flex: 1 0 calc(var(--picture-height) + 20px);
}
.verdict {
  display: flex;
  align-items: center;
  gap: 6px;
  min-height: 16px;
  color: var(--text-dim);
  font-size: 11.5px;
}
.ok {
  color: var(--ok);
}
.late {
  color: var(--warning);
}
.designer-row {
  gap: 8px;
}
</style>
