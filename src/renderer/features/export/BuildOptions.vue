<script setup lang="ts">
import { changeChip, EXTRA_CHIP_ADDRESSES } from '@core/edit/songSettings'
import { DEFAULT_LOAD_ADDRESS, DEFAULT_ZERO_PAGE } from '@core/export/binary'
import { RotateCcw } from '@lucide/vue'
import { formatWord } from '../../build/figures'
import { useBuild } from '../../stores/build'
import { useSongStore } from '../../stores/song'
import { UiField, UiIconButton, UiNumber, UiSegmented, UiSelect, UiToggle } from '../../ui'
import { choices } from './choices'
import { isForProgrammers } from './formats'
import { subtuneOptions } from './subtunes'

const GOALS = [
  { value: 'size', label: 'Size' },
  { value: 'speed', label: 'Speed' },
] as const
const GOAL_HINTS = {
  size: 'The fewest bytes, and at most 4 of zero page.',
  speed: 'The least raster time, for more bytes and up to 32 of zero page.',
}

const [songs, build] = [useSongStore(), useBuild()]

const chipAddresses = (chip: number): { value: number; label: string; disabled: boolean }[] =>
  EXTRA_CHIP_ADDRESSES.map((value) => ({
    value,
    label: formatWord(value),
    disabled: songs.song.chips.some(({ address }, other) => other !== chip && address === value),
  }))

const moveChip = (chip: number, address: number): void =>
  void songs.edit('Change chip', (song) => changeChip(song, chip, { address }))
</script>

<template>
  <UiField label="Optimise for" :hint="GOAL_HINTS[build.optimize]">
    <UiSegmented v-model="build.optimize" :options="GOALS" />
  </UiField>
  <div class="export-fields">
    <UiField label="Load address">
      <UiNumber
        :model-value="build.loadAddress ?? DEFAULT_LOAD_ADDRESS"
        :min="0"
        :max="0xffff"
        :step="0x100"
        hex
        @update:model-value="build.loadAddress = $event"
      />
      <UiIconButton
        v-if="build.loadAddress !== null"
        :icon="RotateCcw"
        label="Use the usual load address"
        small
        @click="build.loadAddress = null"
      />
    </UiField>
    <UiField label="Zero page">
      <UiNumber
        :model-value="build.zeroPage ?? DEFAULT_ZERO_PAGE[build.optimize]"
        :min="0"
        :max="0xff"
        hex
        @update:model-value="build.zeroPage = $event"
      />
      <UiIconButton
        v-if="build.zeroPage !== null"
        :icon="RotateCcw"
        label="Use the usual zero page"
        small
        @click="build.zeroPage = null"
      />
    </UiField>
    <template v-for="({ address }, chip) in songs.song.chips" :key="chip">
      <UiField v-if="chip > 0" :label="`Chip ${chip + 1} at`">
        <UiSelect :model-value="address" :options="chipAddresses(chip)" @update:model-value="moveChip(chip, $event)" />
      </UiField>
    </template>
  </div>
  <UiField v-if="choices.format === 'sid' && songs.song.subtunes.length > 1" label="First subtune">
    <UiSelect v-model="build.firstSubtune" :options="subtuneOptions(songs.song)" />
  </UiField>
  <UiToggle v-if="isForProgrammers(choices.format)" v-model="choices.withSymbols" label="With a symbol file" />
</template>
