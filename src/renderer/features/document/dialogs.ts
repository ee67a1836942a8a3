import type { EarlierVersion } from '@host/host'
import { ref, shallowRef } from 'vue'

export const isRecentShown = ref(false)
/** Shown while it is not null. */
export const shownVersions = shallowRef<readonly EarlierVersion[] | null>(null)
