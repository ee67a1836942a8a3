<script setup lang="ts">
import { Plus, RotateCcw, TriangleAlert, X } from '@lucide/vue'
import { computed, ref } from 'vue'
import type { Command } from '../../commands/command'
import { rivalsFor } from '../../commands/keymap'
import { formatKey, keysOfPress } from '../../commands/keys'
import { placeOf } from '../../commands/sections'
import { useCommands } from '../../stores/commands'
import { UiIconButton } from '../../ui'
import { noteOfKey } from '../jam/noteKeys'

const props = defineProps<{ command: Command }>()
const commands = useCommands()
const isListening = ref(false)
const refusal = ref('')

const keys = computed(() => commands.keysOf(props.command.id))
const conflicts = computed(() =>
  keys.value.flatMap((key) =>
    rivalsFor(commands.all, commands.keymap, props.command, key).map((rival) => ({ key, rival })),
  ),
)

function setKeys(id: string, wanted: readonly string[]): void {
  commands.userKeys = { ...commands.userKeys, [id]: [...new Set(wanted)] }
}

const removeKey = (id: string, key: string): void =>
  setKeys(
    id,
    commands.keysOf(id).filter((other) => other !== key),
  )

function reset(): void {
  commands.userKeys = Object.fromEntries(Object.entries(commands.userKeys).filter(([id]) => id !== props.command.id))
}

function listen(event: MouseEvent): void {
  ;(event.currentTarget as HTMLElement).focus()
  isListening.value = true
}

function stopListening(): void {
  isListening.value = false
  refusal.value = ''
}

function onKeyDown(event: KeyboardEvent): void {
  if (!isListening.value) return
  event.preventDefault()
  event.stopPropagation()
  const [key] = keysOfPress(event)
  if (!key || event.repeat) return
  if (props.command.scope !== 'arrangement' && noteOfKey(event, 0) !== undefined) {
    refusal.value = `${formatKey(key)} plays a note. Hold Shift, Ctrl or Alt with it.`
    return
  }
  if (key !== 'Escape') setKeys(props.command.id, [...keys.value, key])
  stopListening()
}
</script>

<template>
  <li :aria-label="command.title">
    <div class="line">
      <span class="ui-ellipsis">{{ command.title }}</span>
      <span class="ui-hint place">{{ placeOf(command) }}</span>
      <span
        v-for="key in keys"
        :key="key"
        class="key"
        :class="{ clashing: conflicts.some((found) => found.key === key) }"
      >
        {{ formatKey(key) }}
        <UiIconButton :icon="X" :label="`Remove ${formatKey(key)}`" small @click="removeKey(command.id, key)" />
      </span>
      <button
        type="button"
        class="add"
        :class="{ listening: isListening }"
        :aria-label="isListening ? undefined : 'Add a key'"
        title="Add a key"
        @click="listen"
        @keydown="onKeyDown"
        @keyup.space="keys.includes('Space') && !isListening && $event.preventDefault()"
        @blur="stopListening"
      >
        <template v-if="isListening">Press a key…</template>
        <Plus v-else :size="13" aria-hidden="true" />
      </button>
      <UiIconButton
        :icon="RotateCcw"
        label="Back to the preset’s keys"
        small
        :class="{ unneeded: !(command.id in commands.userKeys) }"
        @click="reset"
      />
    </div>
    <p v-if="refusal" class="warning" role="alert">{{ refusal }}</p>
    <p v-for="{ key, rival } in conflicts" :key="key + rival.id" class="warning">
      <TriangleAlert :size="13" aria-hidden="true" />
      {{ formatKey(key) }} is also the key of “{{ rival.title }}”.
      <button type="button" class="take" @click="removeKey(rival.id, key)">Use it only here</button>
    </p>
  </li>
</template>

<style scoped>
li {
  padding: 2px 4px 2px 8px;
  border-radius: var(--radius);
}
li:is(:hover, :focus-within) {
  background: var(--raised);
}
.line,
.warning,
.key,
.add {
  display: flex;
  align-items: center;
  gap: 6px;
}
.line {
  height: 26px;
}
.place {
  margin-right: auto;
}
.key,
.add {
  flex: none;
  gap: 0;
  height: 22px;
  border: 1px solid var(--border-strong);
  border-radius: var(--radius);
  font-size: 11.5px;
}
.key {
  padding-left: 8px;
  background: var(--bg);
}
.clashing {
  border-color: var(--warning);
  color: var(--warning);
}
.add {
  padding: 0 4px;
  border-style: dashed;
  color: var(--text-muted);
}
.add:hover,
.listening {
  border-color: var(--accent);
  color: var(--accent);
}
.unneeded {
  visibility: hidden;
}
.warning {
  padding-bottom: 4px;
  color: var(--warning);
  font-size: 11.5px;
}
.take {
  color: var(--accent);
  text-decoration: underline;
}
</style>
