<script setup lang="ts">
import { clamp } from '@core/common/numbers'
import { ArrowDown, ArrowUp, Trash2 } from '@lucide/vue'
import { ref, useId, useTemplateRef, watch } from 'vue'
import { formatKey } from '../../../commands/keys'
import { pointWithin, UiCommandButton, UiIconButton } from '../../../ui'
import { leaveField } from '../../instruments/gesture'

/** The column of samples or of sound effects: click to choose, drag to move. Its slot goes at the foot. */
const props = defineProps<{
  title: string
  noun: string
  addCommand: string
  items: readonly { tag: string; name: string; detail: string; about: string }[]
}>()
const chosen = defineModel<number>({ required: true })
const emit = defineEmits<{ move: [to: number]; remove: []; play: [] }>()

const ROW_PX = 28

const id = useId()
const list = useTemplateRef<HTMLElement>('list')
const dropAt = ref<number | null>(null)

const within = (index: number): number => clamp(index, 0, props.items.length - 1)
const rowAt = (event: MouseEvent): number => within(Math.floor(pointWithin(list.value!, event).y / ROW_PX))

function onPointerDown(event: PointerEvent): void {
  list.value?.setPointerCapture(event.pointerId)
  chosen.value = dropAt.value = rowAt(event)
}

function drop(): void {
  if (dropAt.value === chosen.value) emit('play')
  else if (dropAt.value !== null) emit('move', dropAt.value)
  dropAt.value = null
}

function onKeyDown(event: KeyboardEvent): void {
  if (event.altKey || event.shiftKey) return
  const offset = { ArrowUp: -1, ArrowDown: 1, Home: -Infinity, End: Infinity }[event.key]
  if (offset && (event.ctrlKey || event.metaKey)) emit('move', within(chosen.value + offset))
  else if (offset) chosen.value = within(chosen.value + offset)
  else if (event.key === 'Delete') emit('remove')
  else if (event.key === 'Enter') emit('play')
  else return
  event.preventDefault()
}

watch(
  () => dropAt.value ?? chosen.value,
  (index) => list.value?.children[index]?.scrollIntoView({ block: 'nearest' }),
  { flush: 'post' },
)
</script>

<template>
  <div class="column" @pointerdown.capture="leaveField">
    <div class="ui-panel-header">
      <h2 class="ui-heading">{{ title }}</h2>
      <UiCommandButton :command="addCommand" />
      <UiIconButton
        :icon="ArrowUp"
        :label="`Move the ${noun} up`"
        :shortcut="formatKey('Mod+ArrowUp')"
        :disabled="chosen === 0"
        @click="emit('move', chosen - 1)"
      />
      <UiIconButton
        :icon="ArrowDown"
        :label="`Move the ${noun} down`"
        :shortcut="formatKey('Mod+ArrowDown')"
        :disabled="chosen === items.length - 1"
        @click="emit('move', chosen + 1)"
      />
      <UiIconButton :icon="Trash2" :label="`Delete the ${noun}`" @click="emit('remove')" />
    </div>
    <div class="scroller">
      <div
        ref="list"
        class="list"
        role="listbox"
        tabindex="0"
        :aria-label="title"
        :aria-activedescendant="`${id}-${chosen}`"
        @pointerdown.left="onPointerDown"
        @pointermove="dropAt = dropAt === null ? null : rowAt($event)"
        @pointerup="drop"
        @pointercancel="dropAt = null"
        @keydown="onKeyDown"
      >
        <div
          v-for="(item, index) in items"
          :id="`${id}-${index}`"
          :key="index"
          class="row"
          :class="index === dropAt && { above: index < chosen, below: index > chosen }"
          :style="{ height: `${ROW_PX}px` }"
          role="option"
          :aria-selected="index === chosen"
          :title="item.about"
        >
          <span class="tag ui-mono">{{ item.tag }}</span>
          <span class="name ui-ellipsis">{{ item.name || 'Unnamed' }}</span>
          <span class="detail">{{ item.detail }}</span>
        </div>
      </div>
    </div>
    <div class="foot"><slot /></div>
  </div>
</template>

<style scoped>
.column {
  display: flex;
  flex: 0 0 clamp(200px, 25%, 280px);
  flex-direction: column;
  min-width: 0;
  border-right: 1px solid var(--border);
}
.scroller {
  flex: 1;
  min-height: 92px;
  padding: 4px;
  overflow-y: auto;
}
.list {
  outline: none;
}
.row {
  display: flex;
  align-items: center;
  gap: 8px;
  padding: 0 8px;
  border-radius: var(--radius);
}
.row:hover {
  background: var(--raised);
}
.row[aria-selected='true'] {
  background: var(--accent-soft);
  font-weight: 600;
}
.list:focus-visible > [aria-selected='true'] {
  box-shadow: inset 0 0 0 1px var(--accent);
}
.above {
  box-shadow: 0 -2px var(--accent);
}
.below {
  box-shadow: 0 2px var(--accent);
}
.tag {
  color: var(--instrument);
  font-size: 12px;
}
.name {
  flex: 1;
}
.detail {
  color: var(--text-dim);
  font-size: var(--text-small);
  font-weight: 400;
  white-space: nowrap;
}
.foot {
  display: flex;
  flex-direction: column;
  gap: 8px;
  padding: 12px;
  border-top: 1px solid var(--border);
}
.foot > :slotted(p) {
  color: var(--text-muted);
  font-size: 11.5px;
}
</style>
