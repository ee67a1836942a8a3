// Settings that other parts of the song must follow.
import { InputError } from '@core/common/errors'
import { FIRST_CHIP_ADDRESS, isExtraChipAddress, VOICES_PER_CHIP } from '@core/common/hardware'
import { clamp, hex, range } from '@core/common/numbers'
import {
  type Chip,
  createChip,
  createPattern,
  type Effect,
  isEmptyRow,
  LIMITS,
  MIN_TEMPO_FRAMES,
  type Song,
  type Track,
  trackLayout,
  voiceCount,
} from '@core/song'
import { PatternPool, patternPlays } from './arrangementTracks'
import { withPatternRows } from './cells'
import { keepPatterns } from './cleanup'

/** A silent track of the same shape and loop as `guide`. If patterns run short, those of one length are shared. */
function silentTrack(guide: Track, pool: PatternPool, shared: Map<number, number>): Track {
  const standIns = new Map<number, number>()
  const entries = guide.entries.map(({ pattern, repeat }) => {
    const { length } = pool.patterns[pattern].rows
    const [known, key] = pool.patterns.length < LIMITS.patterns / 2 ? [standIns, pattern] : [shared, length]
    if (!known.has(key)) known.set(key, pool.add(createPattern(length)))
    return { pattern: known.get(key)!, transpose: 0, repeat }
  })
  return { entries, loopTo: guide.loopTo }
}

/** In every subtune, removes tracks and adds silent ones. Of the patterns left unplayed, only empty ones go. */
function spliceTracks(song: Song, at: number, removed: number, added: number): Song {
  const pool = new PatternPool(song.patterns)
  const shared = new Map<number, number>()
  const subtunes = song.subtunes.map((subtune) => {
    const rowCount = (track: Track): number => trackLayout(song, track).rowCount
    const longest = subtune.tracks.reduce((best, track) => (rowCount(track) > rowCount(best) ? track : best))
    const silent = range(added).map(() => silentTrack(longest, pool, shared))
    return { ...subtune, tracks: subtune.tracks.toSpliced(at, removed, ...silent) }
  })
  const changed = { ...song, subtunes, patterns: pool.patterns }
  const wasDropped = (index: number): boolean => patternPlays(song).has(index) && !patternPlays(changed).has(index)
  return keepPatterns(changed, (index) => !wasDropped(index) || !song.patterns[index].rows.every(isEmptyRow))
}

/** Where a second or third chip can be. */
export const EXTRA_CHIP_ADDRESSES = range(0x60)
  .map((index) => FIRST_CHIP_ADDRESS + 0x20 * index)
  .filter(isExtraChipAddress)

export function setChipCount(song: Song, wanted: number): Song {
  const count = clamp(wanted, 1, LIMITS.chips)
  if (count === song.chips.length) return song
  const chips = song.chips.slice(0, count)
  while (chips.length < count) {
    const address = EXTRA_CHIP_ADDRESSES.find((free) => chips.every((chip) => chip.address !== free))!
    chips.push({ ...createChip(chips.length, chips[0].model), address })
  }
  const [before, after] = [voiceCount(song), count * VOICES_PER_CHIP]
  const kept = Math.min(before, after)
  return { ...spliceTracks(song, kept, before - kept, after - kept), chips }
}

export function setSampleTrack(song: Song, hasSampleTrack: boolean): Song {
  if (hasSampleTrack === song.hasSampleTrack) return song
  return { ...spliceTracks(song, voiceCount(song), Number(!hasSampleTrack), Number(hasSampleTrack)), hasSampleTrack }
}

export function changeChip(song: Song, index: number, changes: Partial<Chip>): Song {
  const chip = { ...song.chips[index], ...changes }
  const address = `$${hex(chip.address, 4)}`
  if (index === 0 ? chip.address !== FIRST_CHIP_ADDRESS : !isExtraChipAddress(chip.address))
    throw new InputError(`Chip ${index + 1} cannot be at ${address}.`)
  if (song.chips.some((other, at) => at !== index && other.address === chip.address))
    throw new InputError(`Another chip is at ${address} already.`)
  return { ...song, chips: song.chips.with(index, chip) }
}

/** Tempos count frames, so they are scaled to keep the song's pace as nearly as whole frames allow. */
export function setCallsPerFrame(song: Song, callsPerFrame: number): Song {
  if (callsPerFrame === song.callsPerFrame) return song
  const { min, max } = LIMITS.tempoFrames
  const scale = (frames: number): number => clamp(Math.round((frames * callsPerFrame) / song.callsPerFrame), min, max)
  const scaleEffect = ({ kind, value }: Effect): Effect => {
    if (kind === 'swing') return { kind, value: (scale(value >> 8) << 8) | scale(value & 0xff) }
    const isTempo = (kind === 'tempo' || kind === 'voiceTempo') && value >= MIN_TEMPO_FRAMES
    return { kind, value: isTempo ? scale(value) : value }
  }
  const drafts = song.patterns.map(
    ({ rows }, index) =>
      [index, rows.map((row) => (row.effect ? { ...row, effect: scaleEffect(row.effect) } : row))] as const,
  )
  const subtunes = song.subtunes.map((subtune) => ({
    ...subtune,
    tempo: [scale(subtune.tempo[0]), scale(subtune.tempo[1])] as const,
  }))
  return { ...withPatternRows(song, new Map(drafts)), subtunes, callsPerFrame }
}
