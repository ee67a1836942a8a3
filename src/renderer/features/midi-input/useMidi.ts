import { defineStore } from 'pinia'
import { ref, shallowRef, watch } from 'vue'
import { z } from 'zod'
import { isPopupTarget } from '../../commands/focus'
import { usePlayback } from '../../stores/playback'
import { useSetting } from '../../stores/settings'
import { canEditGrid } from '../grid/gridCommand'
import { useNoteEntry } from '../grid/useNoteEntry'
import { useJam } from '../jam/useJam'
import { MidiKeyboard, type MidiListener } from './keyboard'

const MOD_WHEEL = 1
/** Brightness, which most keyboards have a knob for. */
const USUAL_SECOND_CONTROLLER = 74
export const CONTROLLERS = { min: 2, max: 119 } as const

/** MIDI keyboards. Nothing is asked of the system until the user turns them on. */
export const useMidi = defineStore('midi', () => {
  const playback = usePlayback()
  const entry = useNoteEntry()
  const jam = useJam()
  const isOn = useSetting('midi.on', z.boolean(), false)
  const paddleYController = useSetting(
    'midi.paddleY',
    z.int().min(CONTROLLERS.min).max(CONTROLLERS.max),
    USUAL_SECOND_CONTROLLER,
  )
  const isDialogOpen = ref(false)
  const deviceNames = shallowRef<readonly string[]>([])
  const problem = ref('')
  /** The last knob that was turned, to help find its number. */
  const lastController = ref<number | null>(null)
  const devices = new Map<string, { input: MIDIInput; keyboard: MidiKeyboard }>()

  const listener: MidiListener = {
    noteOn: (note, timeMs) =>
      canEditGrid() && !isPopupTarget(document.activeElement) ? entry.noteOn(note, timeMs) : jam.noteOn(note),
    noteOff: entry.noteOff,
    controller(number, value) {
      const [{ x, y }, position] = [playback.paddles, (value * 255) / 127]
      lastController.value = number
      if (number === MOD_WHEEL) playback.setPaddles(position, y)
      else if (number === paddleYController.value) playback.setPaddles(x, position)
    },
  }

  function listenTo(inputs: readonly MIDIInput[]): void {
    for (const [id, { input, keyboard }] of devices) {
      if (inputs.includes(input)) continue
      devices.delete(id)
      input.onmidimessage = null
      keyboard.releaseAll()
      // Windows lets only one program have a port open. One that has gone may refuse to close, which is as good.
      input.close().catch(() => undefined)
    }
    for (const input of inputs.filter(({ id }) => !devices.has(id))) {
      const keyboard = new MidiKeyboard(listener)
      devices.set(input.id, { input, keyboard })
      input.onmidimessage = ({ data, timeStamp }) => keyboard.receive(data ?? [], timeStamp)
    }
    deviceNames.value = inputs.map(({ name }) => name || 'Unnamed device')
  }

  async function connect(signal: AbortSignal): Promise<void> {
    problem.value = ''
    try {
      const access = await navigator.requestMIDIAccess()
      if (signal.aborted) return
      const refresh = (): void => listenTo([...access.inputs.values()].filter(({ state }) => state === 'connected'))
      access.addEventListener('statechange', refresh, { signal })
      refresh()
    } catch (error) {
      if (signal.aborted) return
      const isRefused = error instanceof DOMException && /NotAllowed|Security/.test(error.name)
      problem.value = isRefused ? 'Permission to use MIDI was refused.' : 'MIDI could not be started on this system.'
      isOn.value = false
    }
  }

  watch(
    isOn,
    (on, _, onCleanup) => {
      if (!on) return listenTo([])
      const session = new AbortController()
      onCleanup(() => session.abort())
      void connect(session.signal)
    },
    { immediate: true },
  )

  return { isOn, paddleYController, isDialogOpen, deviceNames, problem, lastController }
})
