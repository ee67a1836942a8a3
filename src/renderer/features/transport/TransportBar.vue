<script setup lang="ts">
import { setStartTempo, startTempo } from '@core/edit/subtunes'
import { LIMITS } from '@core/song'
import { Cpu, Download, LocateFixed, Pencil, Piano, Play, Repeat, Square, StepForward } from '@lucide/vue'
import { computed } from 'vue'
import { focusScope } from '../../commands/focus'
import { useCommands } from '../../stores/commands'
import { MAX_OCTAVE, MAX_STEP_ROWS, useEditorStore } from '../../stores/editor'
import { usePlayback } from '../../stores/playback'
import { useSongStore } from '../../stores/song'
import { UiButton, UiCommandButton, UiField, UiIconButton, UiNumber, UiSegmented } from '../../ui'
import TimeDisplay from './TimeDisplay.vue'

const [songs, editor, playback, commands] = [useSongStore(), useEditorStore(), usePlayback(), useCommands()]

const MODES = [
  { value: 'edit', label: 'Edit', icon: Pencil, title: 'Keys write notes into the pattern' },
  { value: 'jam', label: 'Jam', icon: Piano, title: 'Keys only play' },
]

const tempo = computed(() => startTempo(songs.song, editor.subtune))

/** A swing keeps its difference. */
function setTempo(frames: number): void {
  const wanted = [frames, tempo.value[1] + frames - tempo.value[0]] as const
  songs.edit('Change tempo', (song) => setStartTempo(song, editor.subtune, wanted), { mergeKey: 'tempo' })
}

function returnToGrid({ target }: KeyboardEvent): void {
  if (target instanceof HTMLInputElement) void focusScope('grid')
}

const chipSummary = computed(() => {
  const { chips, clock, callsPerFrame } = songs.song
  const models = chips.map(({ model }) => model)
  const areAlike = models.length > 1 && new Set(models).size === 1
  const speed = callsPerFrame === 1 ? [] : [`${callsPerFrame}× speed`]
  return [areAlike ? `${models.length} × ${models[0]}` : models.join(' + '), clock.toUpperCase(), ...speed].join(' · ')
})
</script>

<template>
  <div class="transport" role="group" aria-label="Transport">
    <div class="buttons">
      <UiIconButton
        class="play"
        :class="{ lit: playback.isPlaying }"
        :icon="Play"
        label="Play song"
        :shortcut="commands.shortcutOf('play.song')"
        @click="commands.run('play.song')"
      />
      <UiCommandButton command="play.stop" :icon="Square" />
      <UiCommandButton command="play.fromCursor" :icon="StepForward" />
      <UiCommandButton command="play.loop" :icon="Repeat" :class="{ looping: playback.mode === 'loop' }" />
      <UiCommandButton command="play.follow" :icon="LocateFixed" />
    </div>
    <TimeDisplay />
    <div class="group" @keydown.enter="returnToGrid">
      <UiField label="Tempo" inline title="Frames in a row at the start of the song: fewer is faster">
        <UiNumber
          :model-value="tempo[0]"
          v-bind="LIMITS.tempoFrames"
          :unit="tempo[0] === tempo[1] ? undefined : `/ ${tempo[1]}`"
          @update:model-value="setTempo"
          @end="songs.endMerge"
        />
      </UiField>
      <span class="rule" />
      <UiSegmented
        class="mode"
        :class="{ editing: editor.isEditing }"
        label="Keyboard mode"
        :options="MODES"
        :model-value="editor.isEditing ? 'edit' : 'jam'"
        @update:model-value="editor.isEditing = $event === 'edit'"
      />
      <UiField label="Octave" inline><UiNumber v-model="editor.octave" :min="0" :max="MAX_OCTAVE" /></UiField>
      <UiField label="Step" inline title="Rows that the cursor moves after a note">
        <UiNumber v-model="editor.step" :min="0" :max="MAX_STEP_ROWS" />
      </UiField>
    </div>
    <div class="group end">
      <UiButton
        variant="ghost"
        :icon="Cpu"
        title="Song settings"
        @mousedown.prevent
        @click="commands.run('song.settings')"
      >
        <span class="ui-hidden">Song settings:</span> {{ chipSummary }}
      </UiButton>
      <UiButton
        v-if="commands.find('file.export')"
        :icon="Download"
        @mousedown.prevent
        @click="commands.run('file.export')"
      >
        Export
      </UiButton>
    </div>
  </div>
</template>

<style scoped>
.transport {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 6px 16px;
  padding: 7px 8px;
  border-bottom: 1px solid var(--border);
}
.buttons,
.group {
  display: flex;
  align-items: center;
  gap: 12px;
}
.buttons {
  --control-height: 32px;
  gap: 2px;
}
.end {
  gap: 8px;
  margin-left: auto;
}
.rule {
  width: 1px;
  height: 20px;
  margin: 0 4px;
  background: var(--border-strong);
}
.transport .buttons .play,
.transport .buttons .play:enabled:hover {
  width: 44px;
  margin-right: 4px;
  outline-offset: 1px;
  background: var(--accent);
  color: var(--on-accent);
}
.transport .buttons .play:hover {
  filter: brightness(1.1);
}
.transport .buttons .play.lit.lit {
  background: var(--ok);
}
.play :deep(svg) {
  fill: currentColor;
}
.transport .buttons .looping {
  color: var(--ok);
}
.transport :deep(.editing .ui-segment[data-state='checked']) {
  background: var(--record-soft);
  color: var(--record);
}
</style>
