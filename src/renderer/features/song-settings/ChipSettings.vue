<script setup lang="ts">
import { type ChipModel, FIRST_CHIP_ADDRESS, VOICES_PER_CHIP } from '@core/common/hardware'
import { hex, range } from '@core/common/numbers'
import { changeChip, EXTRA_CHIP_ADDRESSES, setChipCount, setSampleTrack } from '@core/edit/songSettings'
import { type Chip, isEmptyRow, LIMITS, type Song, voiceCount } from '@core/song'
import { useMessages } from '../../stores/messages'
import { useSongStore } from '../../stores/song'
import { UiField, UiSegmented, UiSelect, UiSlider, UiToggle } from '../../ui'

const COUNTS = range(LIMITS.chips).map((index) => ({
  value: index + 1,
  label: `${index + 1} ${index === 0 ? 'chip' : 'chips'}, ${(index + 1) * VOICES_PER_CHIP} voices`,
}))
const MODELS: { value: ChipModel; label: string; title: string }[] = [
  { value: '6581', label: '6581', title: 'The first SID: a darker filter that distorts, and loud samples' },
  { value: '8580', label: '8580', title: 'The later SID: a clean filter, and usable combined waveforms' },
]

const songs = useSongStore()

/** Asks first if the tracks from `first` to before `end` have any music, in any subtune. */
async function changeTracks(label: string, first: number, end: number, change: (song: Song) => Song): Promise<void> {
  const { subtunes, patterns } = songs.song
  const leaving = subtunes.flatMap(({ tracks }) => tracks.slice(first, end)).flatMap(({ entries }) => entries)
  if (leaving.some(({ pattern }) => !patterns[pattern].rows.every(isEmptyRow))) {
    const answer = await useMessages().ask({
      title: 'Remove lanes that have music?',
      text: 'They will go from every subtune. Their patterns stay in the song, and Undo brings the lanes back.',
      choices: [
        { id: 'remove', label: 'Remove', danger: true },
        { id: 'cancel', label: 'Cancel' },
      ],
    })
    if (answer === 'cancel') return
  }
  songs.edit(label, change)
}

const chooseCount = (count: number): Promise<void> =>
  changeTracks('Change chips', count * VOICES_PER_CHIP, voiceCount(songs.song), (song) => setChipCount(song, count))
const chooseSampleTrack = (isOn: boolean): Promise<void> =>
  changeTracks('Switch sample track', voiceCount(songs.song), Infinity, (song) => setSampleTrack(song, isOn))
const change = (index: number, changes: Partial<Chip>): void =>
  void songs.edit('Change chip', (song) => changeChip(song, index, changes), { mergeKey: `chip ${index}` })

const addresses = (index: number): { value: number; label: string; disabled: boolean }[] =>
  (index === 0 ? [FIRST_CHIP_ADDRESS] : EXTRA_CHIP_ADDRESSES).map((value) => ({
    value,
    label: `$${hex(value, 4)}`,
    disabled: songs.song.chips.some((chip, other) => other !== index && chip.address === value),
  }))

const panText = (pan: number): string =>
  pan === 0 ? 'Centre' : `${Math.round(100 * Math.abs(pan))}% ${pan < 0 ? 'left' : 'right'}`
</script>

<template>
  <section>
    <div class="heading">
      <h3 class="ui-heading">Chips</h3>
      <p class="ui-hint">A stock C64 has one. More need an expansion or an emulator.</p>
    </div>
    <UiSegmented
      label="Chips"
      :options="COUNTS"
      :model-value="songs.song.chips.length"
      @update:model-value="chooseCount"
    />
    <div
      v-for="(chip, index) in songs.song.chips"
      :key="index"
      class="chip"
      role="group"
      :aria-label="`Chip ${index + 1}`"
    >
      <UiField :label="`Chip ${index + 1}`">
        <UiSegmented
          label="Model"
          :options="MODELS"
          :model-value="chip.model"
          @update:model-value="change(index, { model: $event })"
        />
      </UiField>
      <UiField label="Address">
        <UiSelect
          class="ui-mono"
          :options="addresses(index)"
          :disabled="index === 0"
          :model-value="chip.address"
          @update:model-value="change(index, { address: $event })"
        />
      </UiField>
      <UiField class="pan" :label="`Pan: ${panText(chip.pan).toLowerCase()}`">
        <UiSlider
          label="Pan"
          :min="-1"
          :max="1"
          :step="0.05"
          :value-text="panText(chip.pan)"
          :model-value="chip.pan"
          @update:model-value="change(index, { pan: $event })"
        />
      </UiField>
      <UiField
        label="Voice 3 off"
        title="Keeps the chip’s third voice off the output, so that it can modulate the others"
      >
        <UiToggle :model-value="chip.voice3Off" @update:model-value="change(index, { voice3Off: $event })" />
      </UiField>
    </div>
  </section>
  <div>
    <UiToggle label="Sample track" :model-value="songs.song.hasSampleTrack" @update:model-value="chooseSampleTrack" />
    <p class="ui-hint">One more lane, which plays 4-bit samples through the first chip’s volume register.</p>
  </div>
</template>

<style scoped>
.heading {
  display: flex;
  align-items: baseline;
  justify-content: space-between;
}
.chip {
  display: flex;
  gap: 20px;
  padding: 8px 12px 10px;
  border: 1px solid var(--border);
  border-radius: 8px;
}
.pan {
  flex: 1;
}
</style>
