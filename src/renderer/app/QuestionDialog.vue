<script setup lang="ts">
import { type Question, useMessages } from '../stores/messages'
import { UiButton, UiDialog } from '../ui'

const messages = useMessages()

function cancel({ choices }: Question): void {
  messages.answer((choices.find(({ id }) => id === 'cancel') ?? choices[choices.length - 1]).id)
}
</script>

<template>
  <UiDialog
    v-if="messages.question"
    :key="messages.question.title + messages.question.text"
    open
    :title="messages.question.title"
    :description="messages.question.text"
    @update:open="messages.question && cancel(messages.question)"
  >
    <template #footer>
      <UiButton
        v-for="(choice, index) in messages.question.choices"
        :key="choice.id"
        :variant="choice.danger ? 'danger' : index === 0 ? 'primary' : undefined"
        :data-autofocus="index === 0 || undefined"
        @click="messages.answer(choice.id)"
      >
        {{ choice.label }}
      </UiButton>
    </template>
  </UiDialog>
</template>
