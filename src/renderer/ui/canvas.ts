import { type Ref, shallowRef, watch, watchPostEffect } from 'vue'
import { pixelRatio, zoom } from './appearance'

/** In pixels of the layout. */
export interface CanvasSize {
  readonly width: number
  readonly height: number
}

export interface Point {
  readonly x: number
  readonly y: number
}

/** Where the pointer is within an element, in pixels of the layout. `clientX` alone is wrong once the user zooms. */
export function pointWithin(element: Element, event: { clientX: number; clientY: number }): Point {
  const box = element.getBoundingClientRect()
  return { x: (event.clientX - box.left) / zoom.value, y: (event.clientY - box.top) / zoom.value }
}

/**
 * Keeps a canvas sharp and drawn. Its size must come from CSS. `draw` gets a cleared context in pixels of the layout,
 * and runs again whenever the size or anything reactive that it read has changed, or after `redraw()`.
 */
export function useCanvas(
  canvas: Readonly<Ref<HTMLCanvasElement | null | undefined>>,
  draw: (context: CanvasRenderingContext2D, size: CanvasSize) => void,
): { size: Readonly<Ref<CanvasSize>>; redraw: () => void; pointOf: (event: MouseEvent) => Point } {
  const size = shallowRef<CanvasSize>({ width: 0, height: 0 })
  const requests = shallowRef({})

  watch(
    canvas,
    (element, _, onCleanup) => {
      if (!element) return
      const observer = new ResizeObserver(([{ contentRect }]) => {
        size.value = { width: contentRect.width, height: contentRect.height }
      })
      observer.observe(element)
      onCleanup(() => observer.disconnect())
    },
    { immediate: true },
  )

  watchPostEffect(() => {
    const element = requests.value && canvas.value
    const ratio = pixelRatio.value
    const [width, height] = [Math.round(size.value.width * ratio), Math.round(size.value.height * ratio)]
    const context = element?.getContext('2d')
    if (!element || !context || width === 0 || height === 0) return
    if (element.width !== width || element.height !== height) Object.assign(element, { width, height })
    context.reset()
    context.scale(ratio, ratio)
    draw(context, size.value)
  })

  return {
    size,
    redraw: () => (requests.value = {}),
    pointOf: (event) => (canvas.value ? pointWithin(canvas.value, event) : { x: 0, y: 0 }),
  }
}
