import { computed, type ComputedRef, type Ref, shallowRef } from 'vue'
import type { CanvasSize } from '../../../ui'
import type { Box } from './paths'

type Margins = readonly [top: number, right: number, bottom: number, left: number]

/** `size` is for a PlotSurface's model. */
export function usePlot(margins: () => Margins): { size: Ref<CanvasSize>; box: ComputedRef<Box> } {
  const size = shallowRef<CanvasSize>({ width: 0, height: 0 })
  const box = computed(() => {
    const [top, right, bottom, left] = margins()
    const { width, height } = size.value
    return { left, top, width: Math.max(1, width - left - right), height: Math.max(1, height - top - bottom) }
  })
  return { size, box }
}
