<script setup lang="ts">
import GoatTrackerDialog from './GoatTrackerDialog.vue'
import MidiDialog from './MidiDialog.vue'
import { importRequest as request } from './request'
</script>

<template>
  <GoatTrackerDialog
    v-if="request?.question.format === 'goattracker'"
    :key="request.id"
    :file-name="request.question.fileName"
    :bytes="request.question.bytes"
    :guessed="request.question.guessed"
    @answer="request.answer"
  />
  <MidiDialog
    v-else-if="request?.question.format === 'midi'"
    :key="request.id"
    :file-name="request.question.fileName"
    :score="request.question.score"
    @answer="request.answer"
  />
</template>
