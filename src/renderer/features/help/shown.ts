import { ref } from 'vue'

export const isShown = ref(false)
