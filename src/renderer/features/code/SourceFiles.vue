<script setup lang="ts">
import { CircleAlert, Lock } from '@lucide/vue'
import { computed } from 'vue'
import { formatCycles } from '../../build/figures'
import { UiSegmented } from '../../ui'
import { isShellFile, useCode } from './useCode'

const COST_KINDS = [
  { value: 'mean', label: 'Mean', title: 'Cycles a call, over the whole subtune' },
  { value: 'peak', label: 'Peak', title: 'Cycles in the subtune’s heaviest call' },
] as const

const code = useCode()

const files = computed(() =>
  [...code.texts.keys()].map((name) => {
    const cycles = code.profile?.files.get(name)?.[code.costKind] ?? 0
    const assembly = code.listingOf(name)?.assembly
    return {
      name,
      group: !code.isEditable(name) ? 'From the song' : isShellFile(name) ? '.prg' : 'Player',
      cycles: cycles > 0 ? formatCycles(cycles) : '',
      share: `${(100 * cycles) / (code.profile?.total[code.costKind] || 1)}%`,
      isLeftOut: assembly && !assembly.lineScopes.has(name),
      hasError: code.problems.some(({ file, severity }) => file === name && severity === 'error'),
    }
  }),
)
const groups = computed(() =>
  ['Player', '.prg', 'From the song'].map((title) => ({
    title,
    files: files.value.filter(({ group }) => group === title),
  })),
)
</script>

<template>
  <nav aria-label="Source files">
    <div class="list">
      <template v-for="group in groups" :key="group.title">
        <h2 v-if="group.files.length > 0" class="ui-heading">{{ group.title }}</h2>
        <button
          v-for="{ name, cycles, share, isLeftOut, hasError } in group.files"
          :key="name"
          type="button"
          :class="{ unused: isLeftOut }"
          :style="{ '--share': share }"
          :aria-current="name === code.file"
          :title="isLeftOut ? `${name}: this song does not need it` : name"
          @click="code.show({ file: name })"
        >
          <span class="ui-ellipsis">{{ name }}</span>
          <CircleAlert v-if="hasError" class="error" :size="12" role="img" aria-label="has errors" />
          <Lock v-else-if="!code.isEditable(name)" :size="11" role="img" aria-label="read-only" />
          <i v-else-if="code.isChanged(name)" role="img" aria-label="changed" />
          <span class="cycles ui-mono">{{ cycles }}</span>
        </button>
      </template>
    </div>
    <div class="total">
      <p>
        Cycles a call
        <span class="cycles ui-mono">{{ code.profile ? formatCycles(code.profile.total[code.costKind]) : '–' }}</span>
      </p>
      <UiSegmented v-model="code.costKind" label="Cycles shown" :options="COST_KINDS" />
    </div>
  </nav>
</template>

<style scoped>
nav {
  display: flex;
  flex-direction: column;
  border-right: 1px solid var(--border);
}
.list {
  flex: 1;
  padding: 0 4px 4px;
  overflow-y: auto;
}
h2 {
  padding: 8px 8px 4px;
}
.list button {
  display: flex;
  align-items: center;
  gap: 5px;
  width: 100%;
  height: 24px;
  padding: 0 8px;
  border-radius: var(--radius);
  background: linear-gradient(to left, var(--accent) var(--share), transparent 0) right 8px bottom 2px /
    calc(100% - 16px) 2px no-repeat;
  font-size: 12px;
}
.list button:hover {
  background-color: var(--hover);
}
.list button[aria-current='true'] {
  background-color: var(--accent-soft);
}
.unused {
  color: var(--text-muted);
  font-style: italic;
}
svg {
  color: var(--text-muted);
}
svg.error {
  color: var(--danger);
}
i {
  flex: none;
  width: 6px;
  height: 6px;
  border-radius: 50%;
  background: var(--warning);
}
.cycles {
  margin-left: auto;
  color: var(--text-dim);
  font-size: 10.5px;
}
.total {
  display: grid;
  gap: 6px;
  padding: 8px 12px;
  border-top: 1px solid var(--border);
}
.total p {
  display: flex;
  align-items: baseline;
}
.total :deep(.ui-segment) {
  flex: 1;
  justify-content: center;
}
</style>
