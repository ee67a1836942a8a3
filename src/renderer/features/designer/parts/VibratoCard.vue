<script setup lang="ts">
import { callsPerSecond, formatNote, hasVibrato, LIMITS, MAX_HALVINGS, type Vibrato } from '@core/song'
import { computed } from 'vue'
import { UiField, UiNumber, UiToggle } from '../../../ui'
import { useInstrument } from '../../instruments/useInstrument'
import { useAudition } from '../audition/useAudition'
import DesignerCard from '../DesignerCard.vue'
import { usePreviewSetting } from '../sound/usePreview'
import { pitchOf } from '../wave/steps'
import { msText } from '../words'
import { centsMeter, USUAL_VIBRATO, vibratoHz, withCents, withUsualTiming } from './vibrato'
import VibratoPlot from './VibratoPlot.vue'

const instrument = useInstrument()
const audition = useAudition()
const setting = usePreviewSetting()
const vibrato = computed(() => instrument.shown.vibrato)
const isOn = computed(() => hasVibrato(vibrato.value))
const centsOf = computed(() => centsMeter(setting.value, audition.note))
const perSecond = computed(() => callsPerSecond(setting.value))
const isOverruled = computed(() => {
  const { steps, loopTo } = instrument.shown.wave
  return loopTo !== null && steps.slice(loopTo).some((step) => pitchOf(step).mode !== 'keep')
})

const set = (changes: Partial<Vibrato>): void => instrument.changePart('vibrato', changes)

function turn(on: boolean): void {
  const usual = { ...withUsualTiming(setting.value, vibrato.value), relative: true }
  set(on ? withCents(usual, USUAL_VIBRATO.cents, centsOf.value) : { depth: 0, relative: false })
}

/** The depth is counted otherwise, so it is converted to sound the same on the note that is tried. */
const setRelative = (relative: boolean): void =>
  set(withCents({ ...vibrato.value, relative }, centsOf.value(vibrato.value), centsOf.value))
</script>

<template>
  <DesignerCard
    title="Vibrato"
    :about="isOn && !vibrato.relative ? `At ${formatNote(audition.note)}` : ''"
    tint="vibrato"
  >
    <template #tools>
      <UiToggle
        v-if="isOn"
        label="Even in all octaves"
        :model-value="vibrato.relative"
        @update:model-value="setRelative"
      />
      <UiToggle label="On" aria-label="Vibrato on" :model-value="isOn" @update:model-value="turn" />
    </template>
    <VibratoPlot class="picture" />
    <div class="numbers">
      <UiField label="Delay, frames">
        <UiNumber
          :min="0"
          :max="LIMITS.vibratoDelayFrames"
          :disabled="!isOn"
          :model-value="vibrato.delayFrames"
          @update:model-value="set({ delayFrames: $event })"
        />
        <span v-if="isOn" class="designer-reading">{{ msText((1000 * vibrato.delayFrames) / perSecond) }}</span>
      </UiField>
      <UiField label="Turn, frames">
        <UiNumber
          :min="0"
          :max="LIMITS.vibratoTurnFrames"
          :disabled="!isOn"
          :model-value="vibrato.turnFrames"
          @update:model-value="set({ turnFrames: $event })"
        />
        <span v-if="isOn" class="designer-reading">{{ vibratoHz(setting, vibrato).toFixed(1) }} Hz</span>
      </UiField>
      <UiField
        :label="vibrato.relative ? 'Depth, halvings' : 'Depth'"
        :title="
          vibrato.relative
            ? 'The step on each frame is a semitone, halved this often'
            : 'The step on each frame, in units of the frequency register'
        "
      >
        <UiNumber
          :min="0"
          :max="vibrato.relative ? MAX_HALVINGS : 255"
          :model-value="vibrato.depth"
          @update:model-value="set({ depth: $event })"
        />
        <span v-if="isOn" class="designer-reading">±{{ Math.round(centsOf(vibrato)) }} cents</span>
      </UiField>
    </div>
    <p v-if="isOn && isOverruled" class="designer-warning">
      The wave table’s loop keeps setting the pitch, which undoes the vibrato.
    </p>
  </DesignerCard>
</template>

<style scoped>
.picture {
  flex: 1 0 var(--picture-height);
}
.numbers {
  display: grid;
  grid-template-columns: 1fr 1fr 1.1fr;
  gap: 4px;
}
</style>
