import { ref } from 'vue'
import { z } from 'zod'
import { useSetting } from '../../stores/settings'

export const isShown = ref(false)

/** The ids of the commands last run from the palette, the latest first. */
export const recentIds = useSetting('palette.recent', z.array(z.string()), [])
