import { ref } from 'vue'

export const isCheckShown = ref(false)
