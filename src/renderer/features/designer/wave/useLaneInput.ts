// What the pointer and the keys do in the wave lane.
import { Control } from '@core/common/hardware'
import { clamp } from '@core/common/numbers'
import { insertStep, removeStep, setLoop } from '@core/edit/tableSteps'
import { LIMITS, type Table, type WaveStep } from '@core/song'
import { nextTick, type Ref } from 'vue'
import { pointWithin } from '../../../ui'
import type { TableChange } from '../../instruments/useInstrument'
import {
  changeStep,
  CONTROL_ROWS,
  type ControlRow,
  pitchOf,
  pitchScale,
  shifted,
  stepAt,
  typedCode,
  typedPitch,
  withBit,
  withPitch,
} from './steps'

export const COLUMN_PX = 42
const MIN_SEMITONE_PX = 2
const KEY_ROWS = ['pitch', ...CONTROL_ROWS, 'code']

interface Lane {
  readonly table: () => Table<WaveStep>
  readonly selected: Ref<number>
  /** Holds the columns, and is as wide as all of them. */
  readonly element: Readonly<Ref<HTMLElement | null>>
  readonly edit: (change: TableChange<WaveStep>) => void
}

function cellOf({ target }: Event): { row: string; index: number; element: HTMLElement } | undefined {
  const column = (target as Element).closest<HTMLElement>('[data-step]')
  const element = (target as Element).closest<HTMLElement>('[data-row]') ?? column
  return column && element ? { row: element.dataset.row ?? '', index: Number(column.dataset.step), element } : undefined
}

const controlRow = (row: string): ControlRow | undefined => CONTROL_ROWS.find((name) => name === row)

export function useLaneInput({ table, selected, element, edit }: Lane): Record<string, (event: never) => void> {
  let drag: ((index: number, y: number) => void) | undefined

  function editStep(index: number, change: (step: WaveStep) => WaveStep): void {
    edit((old) => changeStep(old, index, change))
    selected.value = index
  }

  function switchOf(index: number, row: ControlRow, combines: boolean): (step: WaveStep) => WaveStep {
    const step = table().steps.at(index)
    const turnsOn = !(step?.kind === 'wave' && step.waveform & Control[row])
    return (old) => withBit(old, row, turnsOn, combines)
  }

  function paint(first: number, change: (step: WaveStep) => WaveStep): typeof drag {
    let last = first
    editStep(first, change)
    return (index) => {
      while (last !== index) editStep((last += Math.sign(index - last)), change)
    }
  }

  function dragPitch(index: number, bar: HTMLElement, startY: number): typeof drag {
    const pitch = pitchOf(stepAt(table(), index))
    const span = pitch.mode === 'fixed' ? LIMITS.highestNote : pitchScale(table()).semitones
    const semitonePx = Math.max(MIN_SEMITONE_PX, bar.firstElementChild!.clientHeight / span)
    let hasMoved = false
    return (_, y) => {
      const by = Math.round((startY - y) / semitonePx)
      if ((hasMoved ||= by !== 0)) editStep(index, (step) => withPitch(step, shifted(pitch, by)))
    }
  }

  function pointerdown(event: PointerEvent): void {
    const cell = cellOf(event)
    if (!cell || event.button !== 0) return
    const { row, index } = cell
    const control = controlRow(row)
    if (index < table().steps.length) selected.value = index
    if (control) drag = paint(index, switchOf(index, control, event.shiftKey))
    else if (row === 'bar') drag = dragPitch(index, cell.element, pointWithin(element.value!, event).y)
    else if (row === 'loop' && table().steps.length > 0) {
      drag = (to) => edit((old) => setLoop(old, to < old.steps.length ? to : null))
      drag(index, 0)
    } else return
    element.value?.setPointerCapture(event.pointerId)
  }

  function pointermove(event: PointerEvent): void {
    if (!drag) return
    const { x, y } = pointWithin(element.value!, event)
    drag(clamp(Math.floor(x / COLUMN_PX), 0, LIMITS.tableSteps - 1), y)
  }

  /** Only a button that was pressed by a key: the pointer has had its turn. */
  function click(event: MouseEvent): void {
    const cell = cellOf(event)
    const control = cell && controlRow(cell.row)
    if (control && event.detail === 0) editStep(cell.index, switchOf(cell.index, control, event.shiftKey))
  }

  function focusin(event: FocusEvent): void {
    selected.value = cellOf(event)?.index ?? selected.value
    if (event.target instanceof HTMLInputElement) event.target.select()
  }

  /** With nothing typed into it, a field leaves undo and the space bar to the editor. */
  const input = ({ target }: Event): void => (target as Element).removeAttribute('data-committed')

  function commit(event: Event): void {
    const field = event.target
    const cell = cellOf(event)
    if (!cell || !(field instanceof HTMLInputElement) || field.hasAttribute('data-committed')) return
    const text = field.value
    field.toggleAttribute('data-committed', true)
    field.value = field.defaultValue
    edit((old) => changeStep(old, cell.index, (step) => (cell.row === 'pitch' ? typedPitch : typedCode)(step, text)))
  }

  async function focus(index: number, row: string, rowStep = 0): Promise<void> {
    selected.value = index
    await nextTick()
    await nextTick()
    const find = (name: string): HTMLElement | null | undefined =>
      element.value?.querySelector(`[data-step="${selected.value}"] [data-row=${name}]`)
    ;(find(row) ?? find(rowStep < 0 ? 'pitch' : 'code'))?.focus()
  }

  function keydown(event: KeyboardEvent): void {
    const cell = cellOf(event)
    if (!cell || event.altKey || event.ctrlKey || event.metaKey) return
    const { row, index } = cell
    const isField = cell.element instanceof HTMLInputElement
    const isTyping = isField && !cell.element.hasAttribute('data-committed')
    const across = { ArrowLeft: -1, ArrowRight: 1, Home: -index, End: LIMITS.tableSteps }[event.key]
    const down = { ArrowUp: -1, ArrowDown: 1 }[event.key]
    if (across !== undefined && !isTyping) void focus(index + across, row)
    else if (down && event.shiftKey) editStep(index, (step) => withPitch(step, shifted(pitchOf(step), -down)))
    else if (down) void focus(index, KEY_ROWS[clamp(KEY_ROWS.indexOf(row) + down, 0, KEY_ROWS.length - 1)], down)
    else if (event.key === 'Insert' || (event.key === 'Enter' && isField && event.shiftKey)) {
      commit(event)
      edit((old) => insertStep(old, index + 1, old.steps[index]))
      void focus(index + 1, row)
    } else if (event.key === 'Enter' && isField) {
      commit(event)
      void focus(index + 1, row)
    } else if (event.key === 'Delete' && !isTyping) {
      edit((old) => removeStep(old, index))
      void focus(index, row)
    } else return
    event.preventDefault()
  }

  const lostpointercapture = (): void => (drag = undefined)
  return { pointerdown, pointermove, lostpointercapture, click, focusin, input, focusout: commit, keydown }
}
