import { ref } from 'vue'

export const isPickerOpen = ref(false)
