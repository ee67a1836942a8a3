<script setup lang="ts">
import { clamp, range } from '@core/common/numbers'
import { formatNote, LIMITS } from '@core/song'
import { useJam } from '../../jam/useJam'
import { useAudition } from './useAudition'

const BLACK = [1, 3, 6, 8, 10]
const isBlack = (note: number): boolean => BLACK.includes(note % 12)
const NOTES = range(LIMITS.highestNote + 1)
const WHITE_COUNT = NOTES.filter((note) => !isBlack(note)).length
const KEYS = NOTES.map((note) => {
  const whitesBelow = range(note).filter((other) => !isBlack(other)).length
  const [left, width] = isBlack(note) ? [whitesBelow - 0.32, 0.64] : [whitesBelow, 1]
  return { note, style: { left: `${(100 * left) / WHITE_COUNT}%`, width: `${(100 * width) / WHITE_COUNT}%` } }
})

const audition = useAudition()
const jam = useJam()
let pressed: number | undefined

function press(event: PointerEvent): void {
  const key = document.elementFromPoint(event.clientX, event.clientY)?.closest<HTMLElement>('[data-note]')
  if (key && Number(key.dataset.note) !== pressed) audition.press((pressed = Number(key.dataset.note)))
}

function onPointerDown(event: PointerEvent): void {
  ;(event.currentTarget as Element).setPointerCapture(event.pointerId)
  press(event)
}

function onRelease(): void {
  pressed = undefined
  audition.letGo()
}

function onKeyDown(event: KeyboardEvent): void {
  const by = { ArrowLeft: -1, ArrowRight: 1, ArrowDown: -12, ArrowUp: 12, Enter: 0 }[event.key]
  if (by === undefined || event.altKey) return
  event.preventDefault()
  audition.tap(clamp(audition.note + by, 0, LIMITS.highestNote))
}
</script>

<template>
  <div
    class="piano"
    role="slider"
    tabindex="0"
    aria-label="Keyboard"
    :aria-valuemin="0"
    :aria-valuemax="LIMITS.highestNote"
    :aria-valuenow="audition.note"
    :aria-valuetext="formatNote(audition.note)"
    @mousedown.prevent
    @pointerdown.left="onPointerDown"
    @pointermove="pressed !== undefined && press($event)"
    @lostpointercapture="onRelease"
    @keydown="onKeyDown"
  >
    <span
      v-for="{ note, style } in KEYS"
      :key="note"
      :class="[isBlack(note) ? 'black' : 'white', { down: jam.heldNotes.has(note), chosen: note === audition.note }]"
      :style
      :title="formatNote(note)"
      :data-note="note"
      :data-octave="note % 12 === 0 ? note / 12 : undefined"
    />
  </div>
</template>

<style scoped>
.piano {
  --white: light-dark(var(--bg), var(--text-dim));
  --black: light-dark(var(--text-dim), var(--bg));
  position: relative;
  height: clamp(36px, 5vh, 64px);
  outline-offset: 1px;
  cursor: pointer;
  touch-action: none;
  isolation: isolate;
}
span {
  position: absolute;
  top: 0;
  display: flex;
  flex-direction: column;
  align-items: center;
  justify-content: end;
  border-radius: 0 0 3px 3px;
}
.white {
  height: 100%;
  background: var(--white);
  box-shadow: inset 0 0 0 0.5px light-dark(var(--border-strong), var(--bg));
}
.black {
  z-index: 1;
  height: 60%;
  background: var(--black);
}
[data-octave]::before {
  content: attr(data-octave);
  color: var(--black);
  font-size: 9px;
  font-weight: 600;
}
span:hover,
.chosen {
  background: color-mix(in srgb, var(--accent) 55%, var(--white));
}
span.down {
  background: var(--playhead);
}
</style>
