// Sync, ring modulation, OSC3 and ENV3 need another voice to play. When an instrument is tried alone, these do.
import { Control, VOICES_PER_CHIP } from '@core/common/hardware'
import type { VoiceNote } from '@core/export/notePreview'
import { createInstrument, type Instrument } from '@core/song'
import { sourceVoice } from '../../../audio/registers'
import { libraryInstrument } from '../../library/entries'

const VOICE_3 = 2
const FIFTH = 7

/** A note with no waveform makes no sound, and its envelope still runs. */
const SILENT_ENVELOPE: Instrument = {
  ...createInstrument('A silent envelope'),
  envelope: { attack: 0, decay: 9, sustain: 2, release: 9 },
  wave: { steps: [{ kind: 'wave', waveform: Control.gate, pitch: { mode: 'keep' } }], loopTo: null },
}

const readsVoice3 = ({ modulation }: Instrument): boolean =>
  modulation?.source === 'osc3' || modulation?.source === 'env3'

export function companionsOf({ instrument, note, voice }: VoiceNote): VoiceNote[] {
  const companions: VoiceNote[] = []
  const { modulation, wave } = instrument
  if (readsVoice3(instrument) && voice !== VOICE_3) {
    const isQuick = modulation?.target === 'pitch' || modulation?.target === 'volume'
    const source =
      modulation?.source === 'env3' ? SILENT_ENVELOPE : libraryInstrument(isQuick ? 'LFO fast' : 'LFO slow')
    companions.push({ instrument: source, note, voice: VOICE_3 })
  }
  const needsCarrier = wave.steps.some((step) => step.kind === 'wave' && step.waveform & (Control.sync | Control.ring))
  if (needsCarrier && companions.every((other) => other.voice !== sourceVoice(voice)))
    companions.push({
      instrument: libraryInstrument('Silent carrier'),
      note: Math.max(0, note - FIFTH),
      voice: sourceVoice(voice),
    })
  return companions
}

/** The voice of a chip on which the instrument is heard as it is meant: `wanted`, unless that is not filtered or is its modulator. */
export function suitableVoice(instrument: Instrument, wanted: number): number {
  const routing = instrument.filter.steps.find((step) => step.kind === 'setup')?.routing
  const isFiltered = (voice: number): boolean => typeof routing !== 'number' || (routing & (1 << voice)) !== 0
  const suits = (voice: number): boolean => isFiltered(voice) && !(voice === VOICE_3 && readsVoice3(instrument))
  return [wanted, ...Array(VOICES_PER_CHIP).keys()].find(suits) ?? wanted
}
