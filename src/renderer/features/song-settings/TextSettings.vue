<script setup lang="ts">
import { windows1252Byte } from '@core/common/text'
import { UiField, UiText } from '../../ui'
import { useSongField } from './settings'

const SID_TEXT_LENGTH = 32

const fields = [
  { label: 'Title', placeholder: 'Untitled', text: useSongField('Change title', 'title') },
  { label: 'Author', placeholder: 'Your name or handle', text: useSongField('Change author', 'author') },
  { label: 'Release', placeholder: 'Year and group', text: useSongField('Change release', 'release') },
]

function warningFor(text: string): string | undefined {
  const characters = [...text.normalize()]
  if (characters.length > SID_TEXT_LENGTH) return `A .sid file has room for the first ${SID_TEXT_LENGTH} characters.`
  const foreign = characters.find((character) => windows1252Byte(character.codePointAt(0)!) === undefined)
  return foreign && `A .sid file cannot hold “${foreign}”, and will have a stand-in for it.`
}
</script>

<template>
  <div class="credits">
    <UiField v-for="({ label, placeholder, text }, index) in fields" :key="label" :label :hint="warningFor(text.value)">
      <UiText v-model="text.value" :placeholder :data-autofocus="index === 0 || undefined" />
    </UiField>
  </div>
</template>

<style scoped>
.credits {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 12px;
}
.credits > :first-child {
  grid-column: span 2;
}
</style>
