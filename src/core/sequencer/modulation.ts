import { Register } from '@core/common/hardware'
import type { Modulation } from '@core/song'
import { writeFrequency } from './pitch'
import type { Playback, VoiceState } from './state'
import { writePulseWidth } from './tables'

/** `product` is a reading times the depth, signed where it swings to both sides. */
function applyProduct(playback: Playback, voice: VoiceState, target: Modulation['target'], product: number): void {
  const chip = playback.chips[voice.chip]
  if (target === 'pitch') writeFrequency(playback, voice, voice.frequency + (product >> 4))
  else if (target === 'pulse') writePulseWidth(playback, voice, voice.pulseWidth + (product >> 4))
  else if (target === 'cutoff') chip.cutoffModulation = product >> 8
  else chip.volumeModulation = product >> 12
}

export const isCentred = ({ source, target }: Modulation): boolean => source === 'osc3' && target !== 'volume'

export function modulate(playback: Playback, voice: VoiceState): void {
  const { modulation } = voice
  if (!modulation) return
  const reading = playback.sink.read(voice.chip, Register[modulation.source])
  applyProduct(playback, voice, modulation.target, (reading - (isCentred(modulation) ? 0x80 : 0)) * modulation.depth)
}

/** Puts the old target back to its plain value before the new modulation takes over. */
export function switchModulation(playback: Playback, voice: VoiceState, next: Modulation | null): void {
  if (voice.modulation) applyProduct(playback, voice, voice.modulation.target, 0)
  voice.modulation = next
}
