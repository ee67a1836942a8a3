import { isPlayableNote } from '@core/edit/cells'

/** MIDI's A-4 is 69 and ours is 57. */
const MIDI_C0 = 12
const Status = { noteOff: 0x80, noteOn: 0x90, controller: 0xb0 } as const
const Controller = { sustain: 64, allSoundOff: 120, allNotesOff: 123 } as const
const PEDAL_DOWN = 64

export interface MidiListener {
  noteOn(note: number, timeMs: number): void
  noteOff(note: number): void
  /** The value is from 0 to 127. */
  controller(number: number, value: number): void
}

/** One device's messages, on any channel. It knows what it holds, so that unplugging leaves no note hanging. */
export class MidiKeyboard {
  private readonly sounding = new Set<number>()
  private readonly down = new Set<number>()
  private isSustained = false

  constructor(private readonly listener: MidiListener) {}

  receive(data: ArrayLike<number>, timeMs: number): void {
    if (data.length < 3) return
    const [status, number, value] = [data[0] & 0xf0, data[1], data[2]]
    if (status === Status.controller) this.control(number, value)
    else if (status === Status.noteOn && value > 0) this.press(number - MIDI_C0, timeMs)
    else if (status === Status.noteOn || status === Status.noteOff) this.down.delete(number - MIDI_C0)
    this.endReleasedNotes()
  }

  releaseAll(): void {
    this.down.clear()
    this.isSustained = false
    this.endReleasedNotes()
  }

  private press(note: number, timeMs: number): void {
    if (!isPlayableNote(note)) return
    if (this.sounding.has(note)) this.listener.noteOff(note)
    this.down.add(note)
    this.sounding.add(note)
    this.listener.noteOn(note, timeMs)
  }

  private control(number: number, value: number): void {
    if (number === Controller.sustain) this.isSustained = value >= PEDAL_DOWN
    else if (number === Controller.allSoundOff || number === Controller.allNotesOff) this.releaseAll()
    else this.listener.controller(number, value)
  }

  private endReleasedNotes(): void {
    if (this.isSustained) return
    for (const note of this.sounding)
      if (!this.down.has(note) && this.sounding.delete(note)) this.listener.noteOff(note)
  }
}
