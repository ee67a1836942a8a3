<script setup lang="ts">
import { clamp } from '@core/common/numbers'
import { instrumentUses } from '@core/edit/instruments'
import { computed, nextTick, onMounted, onUnmounted, ref, useTemplateRef, watch } from 'vue'
import { scopeOfTarget } from '../../commands/focus'
import { useCommands } from '../../stores/commands'
import { useEditorStore } from '../../stores/editor'
import { useMessages } from '../../stores/messages'
import { useSongStore } from '../../stores/song'
import { pointWithin, UiContextMenu, UiText } from '../../ui'
import { chooseInstrument, LIST_MENU, moveChosenTo } from './commands'
import { leaveField } from './gesture'
import InstrumentRow from './InstrumentRow.vue'
import { pasteInstrumentText } from './transfer'
import { useInstrument } from './useInstrument'

const ROW_PX = 26
const PAGE_ROWS = 8
const KEY_COMMANDS: Record<string, string> = {
  Delete: 'delete',
  Enter: 'rename',
  Insert: 'add',
  'Mod+d': 'duplicate',
  'Mod+c': 'copy',
  'Mod+ArrowUp': 'moveUp',
  'Mod+ArrowDown': 'moveDown',
}

const songs = useSongStore()
const editor = useEditorStore()
const commands = useCommands()
const instrument = useInstrument()
const list = useTemplateRef<HTMLElement>('list')
const scroller = useTemplateRef<HTMLElement>('scroller')
const uses = computed(() => instrumentUses(songs.song))
/** Where the dragged instrument would go. */
const dropAt = ref<number | null>(null)

const rowAt = (event: MouseEvent): number =>
  clamp(Math.floor(pointWithin(list.value!, event).y / ROW_PX), 0, songs.song.instruments.length - 1)

function onPointerDown(event: PointerEvent): void {
  const row = rowAt(event)
  // A first click leaves the keyboard with the grid, so that typing goes on; a second gives it to the list.
  if (row !== editor.instrument && scopeOfTarget(document.activeElement) === 'grid') event.preventDefault()
  leaveField(event)
  chooseInstrument(row)
  if (event.button !== 0) return
  list.value?.setPointerCapture(event.pointerId)
  dropAt.value = row
}

function onPointerMove(event: PointerEvent): void {
  if (dropAt.value !== null) dropAt.value = rowAt(event)
}

function drop(): void {
  if (dropAt.value !== null) moveChosenTo(dropAt.value)
  dropAt.value = null
}

function onKeyDown(event: KeyboardEvent): void {
  if (event.altKey || event.shiftKey) return
  const key = (event.ctrlKey || event.metaKey ? 'Mod+' : '') + event.key
  const offset = { ArrowUp: -1, ArrowDown: 1, PageUp: -PAGE_ROWS, PageDown: PAGE_ROWS, Home: -Infinity, End: Infinity }[
    key
  ]
  if (offset) chooseInstrument(editor.instrument + offset)
  else if (key in KEY_COMMANDS) void commands.run(`instrument.${KEY_COMMANDS[key]}`)
  else return
  event.preventDefault()
}

function onPaste(event: ClipboardEvent): void {
  if (document.activeElement !== list.value || !event.clipboardData) return
  try {
    pasteInstrumentText(event.clipboardData.getData('text/plain'))
  } catch (error) {
    useMessages().report(error)
  }
}
onMounted(() => document.addEventListener('paste', onPaste))
onUnmounted(() => document.removeEventListener('paste', onPaste))

function endRenaming(): void {
  const hadFocus = document.activeElement === scroller.value?.querySelector('input')
  instrument.isRenaming = false
  songs.endMerge()
  if (hadFocus) list.value?.focus()
}

watch(
  () => dropAt.value ?? editor.instrument,
  (index) => list.value?.children[index]?.scrollIntoView({ block: 'nearest' }),
  { flush: 'post' },
)
watch(
  () => instrument.isRenaming,
  async () => {
    await nextTick()
    scroller.value?.querySelector('input')?.focus()
    scroller.value?.querySelector('input')?.select()
  },
  { immediate: true },
)
</script>

<template>
  <UiContextMenu :commands="LIST_MENU">
    <div class="frame" :style="{ '--row': `${ROW_PX}px` }">
      <div ref="scroller" class="rows">
        <div
          ref="list"
          class="list"
          role="listbox"
          tabindex="0"
          aria-label="Instruments"
          :aria-activedescendant="`instrument-${editor.instrument}`"
          @pointerdown="onPointerDown"
          @pointermove="onPointerMove"
          @pointerup="drop"
          @pointercancel="dropAt = null"
          @dblclick="editor.view = 'instrument'"
          @keydown="onKeyDown"
        >
          <InstrumentRow
            v-for="(item, index) in songs.song.instruments"
            :key="index"
            :instrument="item"
            :index
            :rows="uses[index].rows"
            :sound-effects="uses[index].soundEffects"
            :is-chosen="index === editor.instrument"
          />
        </div>
        <div
          v-if="dropAt !== null && dropAt !== editor.instrument"
          class="drop"
          :style="{ top: `${(dropAt + Number(dropAt > editor.instrument)) * ROW_PX - 1}px` }"
        />
        <UiText
          v-if="instrument.isRenaming"
          class="rename"
          label="New name"
          :style="{ top: `${editor.instrument * ROW_PX}px` }"
          :model-value="instrument.edited.name"
          @update:model-value="instrument.rename"
          @end="endRenaming"
        />
      </div>
    </div>
  </UiContextMenu>
</template>

<style scoped>
.frame {
  flex: 1 1 0;
  min-height: calc(4 * var(--row) + 8px);
  padding: 4px;
  overflow-y: auto;
}
.rows {
  position: relative;
}
.list {
  outline: none;
}
.list:focus-visible > [aria-selected='true'] {
  box-shadow: inset 0 0 0 1px var(--accent);
}
.drop {
  position: absolute;
  inset-inline: 0;
  height: 2px;
  background: var(--accent);
}
.rows > .rename {
  position: absolute;
  left: 76px;
  width: calc(100% - 76px);
}
</style>
