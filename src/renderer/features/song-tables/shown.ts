import { ref } from 'vue'

/** Whether the designer shows the song's tables instead of the chosen instrument. */
export const showsSongTables = ref(false)
