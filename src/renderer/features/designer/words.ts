import { Control } from '@core/common/hardware'
import type { InstrumentUse } from '@core/edit/instruments'
import { WAVEFORMS } from '../../audio/registers'

export const capitalised = (text: string): string => text[0].toUpperCase() + text.slice(1)
export const counted = (count: number, unit: string): string => `${count} ${unit}${count === 1 ? '' : 's'}`

export const msText = (ms: number): string =>
  ms < 999.5 ? `${Number(ms.toFixed(ms < 10 ? 1 : 0))} ms` : `${Number((ms / 1000).toFixed(ms < 10_000 ? 2 : 1))} s`

export const shortHz = (hz: number): string =>
  hz < 999.5 ? `${Math.round(hz)} Hz` : `${Number((hz / 1000).toFixed(hz < 10_000 ? 1 : 0))} kHz`

export const waveformName = (control: number): string =>
  WAVEFORMS.filter((name) => control & Control[name]).join(' + ') || 'silence'

export const describeUse = ({ rows, soundEffects }: Readonly<InstrumentUse>): string =>
  [rows > 0 && counted(rows, 'row'), soundEffects > 0 && counted(soundEffects, 'sound effect')]
    .filter(Boolean)
    .join(' and ')
