// What each kind of finding means, and how to mend the causes that have to do with an instrument.
import { hex } from '@core/common/numbers'
import { counted } from '@core/common/words'
import { cyclesPerCall, type Song } from '@core/song'
import type { Cause, FindingKind } from './songCheckFindings'

export interface KindWords {
  readonly title: string
  readonly explanation: string
  /** Something is not heard as it is written. The other kinds may well be meant. */
  readonly isFault: boolean
}

/** The longest that an envelope's 15-bit rate counter can take to come round. */
const COUNTER_WRAP_CYCLES = 0x8000

const fault = (title: string, explanation: string): KindWords => ({ title, explanation, isFault: true })
const hint = (title: string, explanation: string): KindWords => ({ title, explanation, isFault: false })

const LATE_BY_HABIT =
  'This song has GoatTracker’s habit of writing the envelope before the gate, so the chip’s ADSR bug holds most fast ' +
  'attacks back by 33 ms. It was composed that way and needs no mending. For tighter notes, switch off “The envelope ' +
  'is written before the gate opens” in the song settings.'

/** In the order in which they are listed. */
export const kindWords = ({ quirks }: Song): Record<FindingKind, KindWords> => ({
  swallowed: fault(
    'Notes that are swallowed',
    'The chip’s ADSR bug holds the attack back until after the gate has closed again, so the note is not heard.',
  ),
  filterWithoutMode: fault(
    'Filtered with no filter mode',
    'The voice is routed to the filter while low-pass, band-pass and high-pass are all off, so it is not heard.',
  ),
  pulseWithoutWidth: fault('Pulse with no width', 'A pulse wave whose width is 000 does not move, so it is not heard.'),
  outOfRange: fault(
    'Notes out of range',
    'The chip ends at about A#7. Higher notes, and those pushed below C-0, all play at its highest pitch.',
  ),
  missing: fault('Missing instruments and tables', 'A row names something that the song does not have.'),
  late: quirks.envelopeBeforeGate
    ? hint('Notes that start late, as in GoatTracker', LATE_BY_HABIT)
    : fault('Notes that start late', 'The chip’s ADSR bug holds the attack back, by up to 33 ms.'),
  slideWraps: hint(
    'Slides that wrap round',
    'The pitch runs off one end of the chip’s range and comes in at the other.',
  ),
  ignoredEffect: hint(
    'Effects that do nothing',
    'Samples are played through the first chip’s volume, and take few effects.',
  ),
  quietSamples: hint('Samples on an 8580', 'The 8580 plays samples far more quietly than the 6581.'),
})

export const instrumentCause = (song: Song, instrument: number, advice: string, detail = ''): Cause => ({
  subject: `${hex(instrument + 1)} ${song.instruments[instrument].name}`.trimEnd() + detail,
  advice,
  instrument,
})

function restartAdvice(song: Song, instrument: number): string | undefined {
  const { mode, frames, envelope } = song.instruments[instrument].restart
  const needed = Math.ceil(COUNTER_WRAP_CYCLES / cyclesPerCall(song))
  const length = counted(needed, 'frame')
  if (mode !== 'hard') return `Give it a hard restart of ${length}, with the ADSR 0000.`
  const changes = [
    ...(envelope.attack + envelope.decay + envelope.release > 0 ? ['set its restart ADSR to 0000'] : []),
    ...(frames < needed ? [`lengthen its restart to ${length}`] : []),
  ].join(' and ')
  return changes ? `${changes[0].toUpperCase()}${changes.slice(1)}.` : undefined
}

export function stalledCause(song: Song, instrument: number, isSwallowed: boolean): Cause {
  const mend = restartAdvice(song, instrument)
  const advice = song.quirks.envelopeBeforeGate
    ? isSwallowed
      ? 'Keep its gate open for longer, or set its attack to 2 or more.'
      : mend
        ? `With the habit off: ${mend[0].toLowerCase()}${mend.slice(1)}`
        : 'Switch the habit off.'
    : (mend ??
      'Its restart is cut short or bypassed. Leave more frames after the note before, and open the gate with a note, ' +
        'not with a key on or a later wave step.')
  return instrumentCause(song, instrument, advice)
}
