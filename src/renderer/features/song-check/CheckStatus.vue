<script setup lang="ts">
import { UiCommandButton } from '../../ui'
</script>

<template>
  <UiCommandButton command="song.check" small />
</template>
