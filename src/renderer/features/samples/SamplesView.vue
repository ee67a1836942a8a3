<script setup lang="ts">
import { TIMING } from '@core/common/hardware'
import { isSampleTrackEmpty, sampleUses } from '@core/edit/samples'
import { setSampleTrack } from '@core/edit/songSettings'
import { samplePeriodCycles } from '@core/sequencer'
import { formatInstrument, formatNote, SAMPLE_BASE_NOTE, SAMPLE_REST_LEVEL, voiceCount } from '@core/song'
import { AudioLines, Play, Plus, Square } from '@lucide/vue'
import { computed, shallowRef } from 'vue'
import { counted, formatCount, formatLines } from '../../build/figures'
import { useCommands } from '../../stores/commands'
import { useEditorStore } from '../../stores/editor'
import { usePlayback } from '../../stores/playback'
import { useSongStore } from '../../stores/song'
import { UiButton, UiIconButton } from '../../ui'
import { playKey } from '../jam/keyboard'
import { chosenSample, deleteChosenSample, moveChosenSample, renameSample } from './actions'
import { BYTES_PER_PITCH, cpuShare, fastestRateHz, highestNote, sampleBytes, sampleSeconds } from './figures'
import EmptyState from './parts/EmptyState.vue'
import SoundList from './parts/SoundList.vue'
import SoundPage from './parts/SoundPage.vue'
import { useViewKeys } from './parts/useViewKeys'
import { recipeOf } from './recipe'
import RecordingCard from './RecordingCard.vue'
import ResultCard from './ResultCard.vue'
import SampleNotices from './SampleNotices.vue'

const VOLUME_RULE = `With a sample track the first chip’s volume rests at ${SAMPLE_REST_LEVEL}, and master volume effects cannot work there.`
const FACTS = [
  ['A track of its own', 'The first sample adds it. A note there sets the pitch, and the voices play on beside it.'],
  ['It takes the volume', VOLUME_RULE],
  ['Best on a 6581', 'Samples are clicks of the volume register, and an unmodified 8580 barely plays them.'],
] as const

const [songs, editor, playback, commands] = [useSongStore(), useEditorStore(), usePlayback(), useCommands()]
const sample = computed(chosenSample)
const uses = computed(() => sampleUses(songs.song))
const playhead = shallowRef({ take: 0, seconds: 0 })

const items = computed(() =>
  songs.song.samples.map((item, index) => ({
    tag: formatInstrument(index),
    name: item.name,
    detail: String(uses.value[index] || 'unused'),
    about: `${counted(sampleBytes(item), 'byte')}, played by ${counted(uses.value[index], 'row')}`,
  })),
)
const playedBytes = computed(() =>
  songs.song.samples.reduce((sum, item, index) => sum + (uses.value[index] > 0 ? sampleBytes(item) : 0), 0),
)

const figures = computed(() => {
  const [shown, { clock }] = [sample.value!, songs.song]
  const share = cpuShare(shown, clock)
  return [
    {
      name: 'Length',
      value: `${formatCount(1000 * sampleSeconds(shown))} ms`,
      about: `at ${formatNote(SAMPLE_BASE_NOTE)}`,
    },
    { name: 'Memory', value: counted(sampleBytes(shown), 'byte'), about: `+${BYTES_PER_PITCH} for each other pitch` },
    {
      name: 'CPU while it plays',
      value: `${Math.round(100 * share)}%`,
      about: `${formatLines(share * TIMING[clock].cyclesPerFrame, clock)} raster lines a frame`,
    },
    {
      name: 'Highest note',
      value: formatNote(highestNote(shown, clock)),
      about: `capped at ${(fastestRateHz(clock) / 1000).toFixed(1)} kHz`,
    },
  ]
})

function play(note = SAMPLE_BASE_NOTE): void {
  const { clock } = songs.song
  if (!sample.value) return
  const cycles = sample.value.levels.length * samplePeriodCycles(sample.value, note, clock)
  playhead.value = { take: playhead.value.take + 1, seconds: cycles / TIMING[clock].clockHz }
  playback.previewSample(sample.value, note)
}

function stop(): void {
  playhead.value = { take: playhead.value.take + 1, seconds: 0 }
  playback.previewSample(null)
}

function goToTrack(): void {
  editor.goTo({ track: voiceCount(songs.song), row: editor.cursor.row })
  void commands.run('view.patterns')
}

const removeTrack = (): boolean => songs.edit('Remove the sample track', (song) => setSampleTrack(song, false))
const canRemoveTrack = computed(() => songs.song.hasSampleTrack && isSampleTrackEmpty(songs.song))

useViewKeys('samples', (event) => sample.value && playKey(event, { noteOn: play, noteOff: () => undefined }))
</script>

<template>
  <div class="samples">
    <template v-if="sample">
      <SoundList
        v-model="editor.sample"
        title="Samples"
        noun="sample"
        add-command="sample.add"
        :items
        @move="moveChosenSample"
        @remove="deleteChosenSample"
        @play="play"
      >
        <p>The note keys play the chosen sample.</p>
        <p>{{ VOLUME_RULE }}</p>
        <p v-if="playedBytes > 0">The samples that the song plays take {{ counted(playedBytes, 'byte') }}.</p>
        <UiButton v-if="songs.song.hasSampleTrack" @click="goToTrack">Go to the sample track</UiButton>
        <UiButton v-if="canRemoveTrack" variant="ghost" @click="removeTrack">Remove the empty track</UiButton>
      </SoundList>
      <SoundPage
        :tag="formatInstrument(editor.sample)"
        :name="sample.name"
        name-label="Sample name"
        :figures
        @update:name="renameSample"
        @named="songs.endMerge"
      >
        <template #tools>
          <UiButton variant="primary" :icon="Play" @mousedown.prevent @click="play()">Preview</UiButton>
          <UiIconButton :icon="Square" label="Stop the preview" @click="stop" />
        </template>
        <SampleNotices />
        <RecordingCard class="card" :recipe="recipeOf(sample)" />
        <ResultCard class="card" :sample :recipe="recipeOf(sample)" :playhead />
      </SoundPage>
    </template>
    <EmptyState
      v-else
      :icon="AudioLines"
      title="Play recordings on the SID"
      lead="Drums, a word or a stab, in 4 bits at 4 to 8 kHz. Drop WAV files anywhere on this window, then trim them here. A second takes 2 to 4 KB."
      :facts="FACTS"
    >
      <UiButton variant="primary" :icon="Plus" @click="commands.run('sample.add')">Add a WAV file…</UiButton>
      <UiButton v-if="canRemoveTrack" @click="removeTrack">Remove the empty sample track</UiButton>
    </EmptyState>
  </div>
</template>

<style scoped>
.samples {
  display: flex;
}
.card {
  flex: 1 0 auto;
}
</style>
