// analyseMidi gives what a dialog shows, defaultMidiOptions what it starts from, and convertMidi the song.
export { convertMidi, type MidiImport } from './convert'
export { isMidi } from './events'
export { defaultMidiOptions, MIDI_GRIDS, type MidiOptions } from './options'
export { analyseMidi, type MidiNote, type MidiPart, type MidiScore } from './score'
