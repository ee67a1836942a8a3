// What ships with the editor: the instrument library and the demo songs of the resources folder.
import { encodeUtf8 } from '@core/common/text'
import { readGatebit } from '@core/formats/gatebit'
import { type InstrumentFile, readLibrary } from '@core/formats/instrumentFile'
import { createSong, type Instrument, type Song } from '@core/song'

export interface DemoSong {
  readonly title: string
  readonly description: string
  load(): Promise<Song>
}

const INSTRUMENT_TEXTS = import.meta.glob<string>('../../resources/instruments/*/*.gbi', {
  query: '?raw',
  import: 'default',
  eager: true,
})
const SONG_TEXTS = import.meta.glob<string>('../../resources/songs/*.gatebit', { query: '?raw', import: 'default' })

const demoSong = (file: string, title: string, description: string): DemoSong => ({
  title,
  description,
  load: async () => readGatebit(encodeUtf8(await SONG_TEXTS[`../../resources/songs/${file}.gatebit`]())),
})

/** The first is the one that greets a new user. */
export const demoSongs: readonly DemoSong[] = [
  demoSong('night-ferry', 'Night Ferry', 'Synth-pop for the 8580, with bass and drums sharing a voice.'),
  demoSong(
    'copper-lantern',
    'Copper Lantern',
    'A slow air turns into a jig on the 6581. With bells and game sound effects.',
  ),
  demoSong('rooftop-garden', 'Rooftop Garden', 'Swung jazz-funk for two 8580s: a filter each for bass and keys.'),
  demoSong('four-bit-foundry', 'Four Bit Foundry', 'Breakbeat for the 6581, with sampled drums as a fourth track.'),
]

/** In order of category. Names are unique. */
export const libraryInstruments: readonly InstrumentFile[] = readLibrary(INSTRUMENT_TEXTS)

const STARTER_INSTRUMENTS = [
  'PWM lead',
  'Filter bass',
  'Chord stab',
  'Piano',
  'Flute',
  'Strings',
  'Kick',
  'Snare',
  'Tight hi-hat',
]

const named = (name: string): Instrument[] =>
  libraryInstruments.map(({ instrument }) => instrument).filter((instrument) => instrument.name === name)

/** An empty song with enough instruments to begin. */
export const createStarterSong = (): Song => ({ ...createSong(), instruments: STARTER_INSTRUMENTS.flatMap(named) })
