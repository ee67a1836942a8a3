import { computed, ref, watchSyncEffect } from 'vue'
import { z } from 'zod'
import { useSetting } from '../stores/settings'

export const ZOOM_STEPS = [0.75, 0.9, 1, 1.1, 1.25, 1.5, 1.75, 2]

export const themeChoice = useSetting('view.theme', z.enum(['dark', 'light', 'system']), 'dark')
export const zoom = useSetting('view.zoom', z.number().min(0.75).max(2), 1)

const systemIsLight = ref(false)
const screenScale = ref(1)

export const theme = computed<'dark' | 'light'>(() => {
  if (themeChoice.value !== 'system') return themeChoice.value
  return systemIsLight.value ? 'light' : 'dark'
})

/** Device pixels to one pixel of the layout. */
export const pixelRatio = computed(() => screenScale.value * zoom.value)

/** The scale changes when the window moves to another screen. */
function followScreenScale(): void {
  screenScale.value = devicePixelRatio
  matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', followScreenScale, { once: true })
}

/** Puts the theme and the zoom on the page, and keeps them there. */
export function applyAppearance(): void {
  const light = matchMedia('(prefers-color-scheme: light)')
  systemIsLight.value = light.matches
  light.addEventListener('change', () => (systemIsLight.value = light.matches))
  followScreenScale()
  watchSyncEffect(() => {
    document.documentElement.dataset.theme = theme.value
    document.documentElement.style.setProperty('--zoom', String(zoom.value))
  })
}
