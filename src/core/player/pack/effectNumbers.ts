// Numbers the effects that the song uses, in the order that effects.asm and motion.asm rely on.
import {
  type Effect,
  hasVibrato,
  isMotion,
  type MotionKind,
  NOTE_SPACE,
  RELATIVE_SPEED,
  type Vibrato,
  vibratoValue,
} from '@core/song'
import type { Frequencies } from './frequencies'
import { constantName, type Listing, MAX_ROWS, refuseOver } from './listing'
import { ONE_SHOT_KINDS, type OneShotKind, type Usage } from './usage'

type MotionGroup = 'instrumentVibrato' | Exclude<MotionKind, 'portamento'> | 'glide' | 'tie'
const MOTION_GROUPS: readonly MotionGroup[] = ['instrumentVibrato', 'vibrato', 'slideUp', 'slideDown', 'glide', 'tie']

const ABSOLUTE = 0xff
const FINE_CUTOFFS = 8

interface Motion {
  readonly group: MotionGroup
  readonly value: number
}

const groupOf = (kind: MotionKind, value: number): MotionGroup =>
  kind !== 'portamento' ? kind : value === 0 ? 'tie' : 'glide'
const isVibrato = ({ group }: Motion): boolean => group === 'vibrato' || group === 'instrumentVibrato'
const isRelative = ({ value }: Motion): boolean => (value & RELATIVE_SPEED) !== 0

/** For each count of halvings a page: each note's speed, the low bytes in its first half and the high in its second. */
function writeSpeedPages(
  listing: Listing,
  firstMotion: number,
  halvings: readonly (number | null)[],
  { lowestNote, values }: Frequencies,
): void {
  listing.column(
    'effects',
    'speedPages',
    firstMotion,
    halvings.map((count) => (count === null ? 0 : `>speeds_halved_${count}`)),
  )
  for (const count of new Set(halvings.filter((count) => count !== null))) {
    const speeds = values.slice(1).map((above, index) => ((above - values[index]) & 0xffff) >> count)
    listing.line('effects', `        !align 255, ${lowestNote}, 0`)
    listing.line('effects', `speeds_halved_${count}`)
    listing.bytes('effects', speeds)
    listing.line('effects', `        !align 255, ${NOTE_SPACE + lowestNote}, 0`)
    listing.bytes(
      'effects',
      speeds.map((speed) => speed >> 8),
    )
  }
}

export class EffectNumbers {
  /** With 0, for no effect. */
  readonly count: number
  private readonly oneShots = new Map<OneShotKind, number>()
  private readonly firstMotion: number
  private readonly motions: Motion[]
  private readonly motionNumbers = new Map<string, number>()
  /** An instrument's vibrato differs from the effect only by its delay. */
  private readonly instrumentGroup: MotionGroup

  constructor(private readonly usage: Usage) {
    let next = 1
    for (const kind of ONE_SHOT_KINDS.filter((kind) => usage.has(kind))) {
      this.oneShots.set(kind, next)
      next += kind === 'cutoff' && usage.has('fineCutoff') ? FINE_CUTOFFS : 1
    }
    this.firstMotion = next
    this.instrumentGroup = usage.has('vibratoDelays') ? 'instrumentVibrato' : 'vibrato'
    const used = [
      ...usage
        .all((track) => track.instruments)
        .filter(({ vibrato }) => hasVibrato(vibrato))
        .map(({ vibrato }) => ({ group: this.instrumentGroup, value: vibratoValue(vibrato) })),
      ...usage
        .all((track) => track.effects)
        .flatMap(({ kind, value }) => (isMotion(kind) ? [{ group: groupOf(kind, value), value }] : [])),
    ]
    this.motions = [...new Map(used.map((motion) => [motion.group + motion.value, motion])).values()].sort(
      (a, b) => MOTION_GROUPS.indexOf(a.group) - MOTION_GROUPS.indexOf(b.group),
    )
    this.motions.forEach(({ group, value }, index) => this.motionNumbers.set(group + value, next + index))
    this.count = next + this.motions.length
    const advice = 'Give some of them the same speed.'
    refuseOver(MAX_ROWS - next, this.motions.length, 'different slides, glides and vibratos', advice)
  }

  of({ kind, value }: Effect): number {
    if (isMotion(kind)) return this.motionNumbers.get(groupOf(kind, value) + value)!
    return this.oneShots.get(kind)! + (kind === 'cutoff' ? value & 7 : 0)
  }

  ofVibrato(vibrato: Vibrato): number {
    return hasVibrato(vibrato) ? this.motionNumbers.get(this.instrumentGroup + vibratoValue(vibrato))! : 0
  }

  /** Given the frequencies, relative speeds are worked out for every note instead of by the player. */
  write(listing: Listing, frequencies: Frequencies | null): void {
    const { motions, firstMotion } = this
    const firstOf = (group: MotionGroup): number =>
      firstMotion +
      motions.filter((motion) => MOTION_GROUPS.indexOf(motion.group) < MOTION_GROUPS.indexOf(group)).length
    for (const [kind, number] of this.oneShots) listing.set({ [`${constantName(kind)}_EFFECT`]: number })
    listing.set({
      FIRST_MOTION: firstMotion,
      FIRST_ROW_MOTION: firstOf('vibrato'),
      FIRST_SLIDE_UP: firstOf('slideUp'),
      FIRST_SLIDE_DOWN: firstOf('slideDown'),
      FIRST_GLIDE: firstOf('glide'),
      TIE: firstOf('tie'),
    })
    const speeds = motions.map((motion) =>
      motion.group === 'tie' ? null : isRelative(motion) ? 0 : motion.value & (isVibrato(motion) ? 0xff : 0xffff),
    )
    const isWrittenTo = this.usage.has('relativeSpeeds')
    const column = (name: string, cells: (number | null)[], inMemory = false): void =>
      listing.column('effects', name, firstMotion, cells, inMemory)
    column('speedLows', speeds, isWrittenTo)
    column(
      'speedHighs',
      speeds.map((speed) => speed && speed >> 8),
      isWrittenTo,
    )
    const halvings = motions.map((motion) => (isRelative(motion) ? motion.value & 0xff : null))
    if (frequencies) writeSpeedPages(listing, firstMotion, halvings, frequencies)
    else
      column(
        'speedHalvings',
        halvings.map((count) => count ?? ABSOLUTE),
      )
    column(
      'vibratoTurns',
      motions.map((motion) => (isVibrato(motion) ? ((motion.value >> 8) & 0x7f) + 1 : null)),
    )
  }
}
