// Whatever changes between one press of the pointer or a key and the next is one gesture, and so one undo step.
let gesture = 0

export function countGestures(): void {
  addEventListener('pointerdown', () => gesture++, { capture: true })
  addEventListener('keydown', (event) => event.repeat || gesture++, { capture: true })
}

/** A merge key for the song store. Typed text goes on merging until `endMerge`. */
export const gestureKey = (what: string, isTyping = false): string => (isTyping ? what : `${what} ${gesture}`)
