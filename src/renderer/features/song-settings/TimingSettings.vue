<script setup lang="ts">
import type { Clock } from '@core/common/hardware'
import { setCallsPerFrame } from '@core/edit/songSettings'
import { setStartTempo, startTempo, type Tempo } from '@core/edit/subtunes'
import { beatsPerMinute, callsPerSecond, LIMITS, type Song } from '@core/song'
import { computed, type Ref } from 'vue'
import { useEditorStore } from '../../stores/editor'
import { useSongStore } from '../../stores/song'
import { UiField, UiNumber, UiSegmented, UiSelect } from '../../ui'
import { SPEEDS, useSongField, useSongValue } from './settings'

const CLOCKS: { value: Clock; label: string }[] = [
  { value: 'pal', label: 'PAL, 50 Hz' },
  { value: 'ntsc', label: 'NTSC, 60 Hz' },
]

const [songs, editor] = [useSongStore(), useEditorStore()]
const clock = useSongField('Change clock', 'clock')
const rowsPerBeat = useSongField('Change rows per beat', 'rowsPerBeat')
const beatsPerBar = useSongField('Change beats per bar', 'beatsPerBar')
const speed = useSongValue('Change speed', (song) => song.callsPerFrame, setCallsPerFrame)
const speeds = computed(() =>
  SPEEDS.map((value) => ({
    value,
    label: `${value}×, ${Math.round(callsPerSecond({ clock: clock.value, callsPerFrame: value }))} frames a second`,
  })),
)

const useTempoValue = (
  label: string,
  read: (tempo: Tempo, song: Song) => number,
  write: (tempo: Tempo, value: number, song: Song) => Tempo,
): Ref<number> =>
  useSongValue(
    label,
    (song) => read(startTempo(song, editor.subtune), song),
    (song, value) => setStartTempo(song, editor.subtune, write(startTempo(song, editor.subtune), value, song)),
  )

const frames = useTempoValue(
  'Change tempo',
  ([first]) => first,
  ([first, second], value) => [value, second + value - first],
)
const swingFrames = useTempoValue(
  'Change swing',
  ([, second]) => second,
  ([first], value) => [first, value],
)

/** Both rows change by the same whole number of frames, and by at least one, so that the arrows always do something. */
const bpm = useTempoValue(
  'Change tempo',
  ([first, second], song) => Number(beatsPerMinute(song, (first + second) / 2).toFixed(1)),
  ([first, second], value, song) => {
    const exact = beatsPerMinute(song, 1) / value - (first + second) / 2
    const isStep = Math.abs(Math.abs(value - bpm.value) - 1) < 0.01
    const change = Math.round(exact) || (isStep ? Math.sign(exact) : 0)
    return [first + change, second + change]
  },
)

const swingText = computed(() => {
  const share = Math.round((100 * frames.value) / (frames.value + swingFrames.value))
  return frames.value === swingFrames.value ? 'Straight' : `${share}% swing`
})
</script>

<template>
  <section>
    <h3 class="ui-heading">Tempo{{ songs.song.subtunes.length > 1 ? ` of subtune ${editor.subtune + 1}` : '' }}</h3>
    <div class="fields">
      <UiField label="Beats a minute"><UiNumber v-model="bpm" :min="1" :max="999" :decimals="1" unit="BPM" /></UiField>
      <UiField label="A row lasts"><UiNumber v-model="frames" v-bind="LIMITS.tempoFrames" unit="frames" /></UiField>
      <UiField label="Every second row lasts">
        <UiNumber v-model="swingFrames" v-bind="LIMITS.tempoFrames" unit="frames" />
        <span class="ui-hint">{{ swingText }}</span>
      </UiField>
    </div>
    <p class="ui-hint">
      Rows last whole frames, so a BPM goes to the nearest that they can give. Unequal rows swing. Tempo effects in the
      patterns take over from here.
    </p>
  </section>
  <section>
    <h3 class="ui-heading">Metre</h3>
    <div class="fields">
      <UiField label="Rows per beat"><UiNumber v-model="rowsPerBeat" :min="1" :max="LIMITS.rowsPerBeat" /></UiField>
      <UiField label="Beats per bar"><UiNumber v-model="beatsPerBar" :min="1" :max="LIMITS.beatsPerBar" /></UiField>
    </div>
  </section>
  <section>
    <h3 class="ui-heading">Machine</h3>
    <div class="fields">
      <UiField label="Clock"><UiSegmented v-model="clock" :options="CLOCKS" /></UiField>
      <UiField label="Speed"><UiSelect v-model="speed" :options="speeds" /></UiField>
    </div>
    <p class="ui-hint">
      A higher speed gives finer tempos and faster tables, and costs the C64 more time. Tempos are scaled to keep the
      pace.
    </p>
  </section>
</template>
