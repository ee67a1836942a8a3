<script setup lang="ts">
import CheckResults from './CheckResults.vue'
import { isCheckShown } from './shown'
</script>

<template>
  <CheckResults v-if="isCheckShown" />
</template>
