<script setup lang="ts">
import { range } from '@core/common/numbers'
import { formatInstrument, voiceCount } from '@core/song'
import { Gamepad2, Plus, Zap } from '@lucide/vue'
import { computed } from 'vue'
import { counted, formatCount } from '../../build/figures'
import { keysOfPress } from '../../commands/keys'
import { useCommands } from '../../stores/commands'
import { useEditorStore } from '../../stores/editor'
import { useSongStore } from '../../stores/song'
import { UiButton, UiSelect } from '../../ui'
import EmptyState from '../samples/parts/EmptyState.vue'
import SoundList from '../samples/parts/SoundList.vue'
import SoundPage from '../samples/parts/SoundPage.vue'
import { useViewKeys } from '../samples/parts/useViewKeys'
import EffectSound from './EffectSound.vue'
import EffectTiming from './EffectTiming.vue'
import { effectFigures, effectLetter } from './figures'
import { useSoundEffects, VIEW_ID } from './useSoundEffects'

const FACTS = [
  ['It borrows a voice', 'The music goes on unheard there, keeps its place, and comes back with its next note.'],
  ['One call starts it', 'The export gains a call that takes an effect and a voice. In the .prg, A to Z fire them.'],
  ['Any instrument will do', 'An effect plays without the filter and modulation, which belong to the music.'],
] as const

const [songs, editor, commands, effects] = [useSongStore(), useEditorStore(), useCommands(), useSoundEffects()]
const voices = computed(() => range(voiceCount(songs.song)).map((value) => ({ value, label: `Voice ${value + 1}` })))

const items = computed(() =>
  songs.song.soundEffects.map(({ name, priority }, index) => ({
    tag: effectLetter(index),
    name,
    detail: `priority ${priority}`,
    about: `Number ${index} for the call`,
  })),
)

const figures = computed(() => {
  const { seconds, bytes } = effectFigures(songs.song, effects.effect!)
  return [
    { name: 'Length', value: `${formatCount(1000 * seconds)} ms`, about: 'that it has the voice' },
    { name: 'Memory', value: counted(bytes, 'byte'), about: 'in the export' },
    { name: 'Key', value: effectLetter(effects.chosen), about: 'here and in the .prg' },
    { name: 'Number', value: String(effects.chosen), about: 'for the game’s call' },
  ]
})

useViewKeys(VIEW_ID, (event) => {
  const key = keysOfPress(event).find((name) => /^[A-Z1-9]$/.test(name))
  if (!key || !effects.effect) return
  event.preventDefault()
  // A closed menu that has the focus would take the letter as a choice.
  event.stopPropagation()
  const index = items.value.findIndex(({ tag }) => tag === key)
  if (Number(key) <= voices.value.length) effects.voice = Number(key) - 1
  if (index < 0 || event.repeat) return
  effects.chosen = index
  effects.fire()
})
</script>

<template>
  <div class="sound-effects">
    <template v-if="effects.effect">
      <SoundList
        v-model="effects.chosen"
        title="Effects"
        noun="sound effect"
        add-command="soundEffect.add"
        :items
        @move="effects.move"
        @remove="effects.remove"
        @play="effects.fire"
      >
        <p>Play the song, and fire an effect over it with a click or its letter.</p>
        <p>
          <kbd>1</kbd> to <kbd>{{ voices.length }}</kbd> choose the voice.
        </p>
        <p v-if="commands.shortcutOf('soundEffect.fire')">
          <kbd>{{ commands.shortcutOf('soundEffect.fire') }}</kbd> fires from any tab.
        </p>
      </SoundList>
      <SoundPage
        :tag="effectLetter(effects.chosen)"
        :name="effects.effect.name"
        name-label="Sound effect name"
        :figures
        @update:name="effects.change({ name: $event })"
        @named="songs.endMerge"
      >
        <template #tools>
          <UiSelect v-model="effects.voice" label="Voice to fire on" :options="voices" />
          <UiButton variant="primary" :icon="Zap" @mousedown.prevent @click="effects.fire">Fire</UiButton>
        </template>
        <EffectSound :effect="effects.effect" />
        <EffectTiming class="timing" :effect="effects.effect" />
      </SoundPage>
    </template>
    <EmptyState
      v-else
      :icon="Gamepad2"
      title="Sound effects for games"
      lead="Mark an instrument and a note as an effect, and a game can start it over the music. The library has lasers, coins and explosions to begin with."
      :facts="FACTS"
    >
      <UiButton variant="primary" :icon="Plus" @click="effects.add">
        Make an effect of instrument {{ formatInstrument(editor.instrument) }}
      </UiButton>
      <UiButton @click="commands.run('instrument.library')">Open the library…</UiButton>
    </EmptyState>
  </div>
</template>

<style scoped>
.sound-effects {
  display: flex;
}
.timing {
  flex: 1 0 auto;
}
</style>
