import type { MidiOptions } from './options'
import type { MidiPart, MidiScore } from './score'
import type { Timeline } from './timeline'
import type { Losses } from './voicing'

const NOTICEABLE_STRETCH = 0.005

const counted = (count: number, noun = 'note'): string => `${count} ${noun}${count === 1 ? '' : 's'}`

export const noLosses = (): Losses => ({ moved: 0, shortened: 0, crowdedOut: 0, octaveShifted: 0, unknownDrums: 0 })

function partReport({ name }: MidiPart, losses: Losses): string[] {
  const phrases = [
    [losses.crowdedOut, 'dropped for want of a voice'],
    [losses.unknownDrums, 'dropped for want of a drum instrument'],
    [losses.shortened, 'cut short by the next'],
    [losses.octaveShifted, 'moved by octaves to fit the chip or an arpeggio'],
    [losses.moved, 'moved onto the grid'],
  ] as const
  const said = phrases.filter(([count]) => count > 0).map(([count, what]) => `${counted(count)} ${what}`)
  return said.length === 0 ? [] : [`“${name}”: ${said.join('; ')}.`]
}

/** Sentences on all that the song lacks of the file. `losses` has the parts that were given voices. */
export function report(
  score: MidiScore,
  options: MidiOptions,
  { stretch, callsPerFrame }: Timeline,
  losses: ReadonlyMap<number, Losses>,
): string[] {
  const notices = score.parts.flatMap((part, index) => {
    const lost = losses.get(index)
    return lost ? partReport(part, lost) : [`“${part.name}” has no voice: ${counted(part.notes.length)} dropped.`]
  })
  if (Math.abs(stretch - 1) > NOTICEABLE_STRETCH) {
    const percent = (100 * Math.abs(1 / stretch - 1)).toFixed(1)
    notices.push(
      `The song plays ${percent}% ${stretch > 1 ? 'slower' : 'faster'} than the file: rows last whole frames.`,
    )
  }
  if (options.callsPerFrame === null && callsPerFrame > 1)
    notices.push(
      `The player runs ${callsPerFrame} times a frame, to fit ${options.rowsPerQuarter} rows a quarter note.`,
    )
  if (score.unused.length > 0) notices.push(`Not imported: ${score.unused.join(', ')}.`)
  return notices
}
