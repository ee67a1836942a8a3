<script setup lang="ts">
import { range } from '@core/common/numbers'
import { changeEntries } from '@core/edit/arrangement'
import { colorPatterns, namePatterns, resizePatterns } from '@core/edit/arrangementPatterns'
import { entriesOf, patternPlays } from '@core/edit/arrangementTracks'
import { LIMITS, type OrderEntry, type Song } from '@core/song'
import { ChevronDown, Link2 } from '@lucide/vue'
import { RadioGroupItem, RadioGroupRoot } from 'reka-ui'
import { computed } from 'vue'
import { focusScope, scopeOfTarget } from '../../commands/focus'
import { useCommands } from '../../stores/commands'
import { useSongStore } from '../../stores/song'
import { patternColorIndex, patternNumber, UiField, UiNumber, UiText } from '../../ui'
import { counted } from './describe'
import { useArrangement } from './useArrangement'

// prettier-ignore
const COLOR_NAMES = ['Indigo', 'Teal', 'Orange', 'Pink', 'Blue', 'Lime', 'Red', 'Violet', 'Green', 'Yellow', 'Cyan', 'Grey']

/** The first of the selected entries, whose values are shown. Changes go to them all. */
const props = defineProps<{ entry: OrderEntry }>()
const [songs, lanes, commands] = [useSongStore(), useArrangement(), useCommands()]

const pattern = computed(() => songs.song.patterns[props.entry.pattern])
const color = computed(() => patternColorIndex(songs.song, props.entry.pattern))
const entryCount = computed(() => entriesOf(songs.song, lanes.section).length)
const playsElsewhere = computed(() => patternPlays(songs.song).get(props.entry.pattern)! - props.entry.repeat)

const setName = (name: string): void =>
  lanes.edit('Name pattern', (song, section) => namePatterns(song, section, name), 'pattern name')
const setColor = (index: unknown): void =>
  lanes.edit('Colour pattern', (song, section) => colorPatterns(song, section, Number(index)))
const setRepeat = (repeat: number): void =>
  lanes.edit('Repeat entries', (song, section) => changeEntries(song, section, () => ({ repeat })), 'repeat')

/** Several entries keep their distances. */
function setTranspose(semitones: number): void {
  const by = semitones - props.entry.transpose
  lanes.edit(
    'Transpose entries',
    (song, section) => changeEntries(song, section, ({ transpose }) => ({ transpose: transpose + by })),
    'transpose',
  )
}

/** Rows that a drag cuts off come back if the same drag returns. */
let resizing: { from: Song; to: Song } | undefined
function setRowCount(rowCount: number): void {
  const from = resizing?.to === songs.song ? resizing.from : songs.song
  lanes.edit('Resize pattern', (_, section) => resizePatterns(from, section, rowCount), 'pattern rows')
  resizing = { from, to: songs.song }
}

function endResize(): void {
  resizing = undefined
  songs.endMerge()
}

/** Enter gives the keyboard back to where it came from: in the lanes, Delete would remove the whole entry. */
let origin: 'grid' | 'arrangement' = 'arrangement'

function onFocusIn({ relatedTarget, currentTarget }: FocusEvent): void {
  lanes.holdStill()
  if (!(currentTarget as Node).contains(relatedTarget as Node | null))
    origin = scopeOfTarget(relatedTarget) === 'grid' ? 'grid' : 'arrangement'
}

function giveKeysBack({ target }: KeyboardEvent): void {
  if (target instanceof HTMLInputElement) void focusScope(origin)
}
</script>

<template>
  <div class="inspector" role="group" aria-label="Selected entry" @focusin="onFocusIn" @keydown.enter="giveKeysBack">
    <div class="line">
      <button
        type="button"
        class="number ui-mono"
        :style="{ background: `var(--pattern-${color})` }"
        :aria-label="`Pattern ${patternNumber(entry.pattern)}: choose another`"
        title="Choose the pattern that plays here"
        @click="commands.run('arrange.choosePattern')"
      >
        {{ patternNumber(entry.pattern) }} <ChevronDown :size="12" aria-hidden="true" />
      </button>
      <UiText
        id="pattern-name"
        label="Pattern name"
        placeholder="Pattern name"
        :model-value="pattern.name"
        @update:model-value="setName"
        @end="songs.endMerge"
      />
    </div>
    <RadioGroupRoot class="colors" aria-label="Pattern colour" :model-value="color" @update:model-value="setColor">
      <RadioGroupItem
        v-for="index in range(LIMITS.patternColors)"
        :key="index"
        class="swatch"
        :value="index"
        :aria-label="COLOR_NAMES[index]"
        :style="{ color: `var(--pattern-${index})` }"
        @mousedown.prevent
      />
    </RadioGroupRoot>
    <div class="numbers">
      <UiField label="Rows">
        <UiNumber
          :model-value="pattern.rows.length"
          :min="1"
          :max="LIMITS.patternRows"
          @update:model-value="setRowCount"
          @end="endResize"
        />
      </UiField>
      <UiField label="Transpose">
        <UiNumber
          :model-value="entry.transpose"
          :min="-LIMITS.transpose"
          :max="LIMITS.transpose"
          @update:model-value="setTranspose"
          @end="songs.endMerge"
        />
      </UiField>
      <UiField label="Repeat">
        <UiNumber
          :model-value="entry.repeat"
          :min="1"
          :max="LIMITS.repeat"
          @update:model-value="setRepeat"
          @end="songs.endMerge"
        />
      </UiField>
    </div>
    <p class="line uses ui-hint">
      <template v-if="entryCount > 1">{{ entryCount }} entries selected</template>
      <template v-else-if="playsElsewhere > 0">
        <Link2 :size="13" class="link" aria-hidden="true" />
        <span class="ui-ellipsis" title="An edit of this pattern is heard wherever it plays">
          {{ counted(playsElsewhere, 'other use') }}
        </span>
        <button type="button" class="unique" @mousedown.prevent @click="commands.run('arrange.makeUnique')">
          Make unique
        </button>
      </template>
      <template v-else>Played only here</template>
    </p>
  </div>
</template>

<style scoped>
.inspector {
  display: grid;
  flex: none;
  grid-template-columns: minmax(0, 1fr);
  gap: 8px;
  padding: 10px 12px 6px;
  border-top: 1px solid var(--border);
}
.line {
  display: flex;
  align-items: center;
  gap: 6px;
}
.number {
  display: flex;
  align-items: center;
  gap: 3px;
  height: var(--control-height);
  padding: 0 5px 0 8px;
  border-radius: var(--radius);
  outline-offset: 1px;
  color: var(--on-pattern);
  font-weight: 700;
}
.colors {
  display: flex;
  gap: 3px;
}
.colors :deep(.swatch) {
  flex: 1;
  height: 14px;
  border-block: 3px solid var(--surface);
  outline-offset: 1px;
  background: currentColor;
}
.colors :deep(.swatch:is(:hover, [data-state='checked'])) {
  border-color: currentColor;
  border-radius: 3px;
}
.numbers {
  display: grid;
  grid-template-columns: repeat(3, 1fr);
  gap: 6px;
}
.numbers .ui-number {
  flex: 1;
}
.uses {
  height: 20px;
  margin-top: -2px;
}
.link {
  color: var(--warning);
}
.unique {
  flex: none;
  margin-left: auto;
  border-radius: 3px;
  color: var(--accent);
  font-weight: 550;
}
.unique:hover {
  text-decoration: underline;
}
</style>
