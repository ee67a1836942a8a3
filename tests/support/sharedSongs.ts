import { readFileSync } from 'node:fs'
import { importGoatTracker } from '@core/formats/goattracker'
import { hasShared, shared } from './outside'

/** An entry of the index of real GoatTracker songs; its README explains the keys. */
export interface SharedSong {
  song: string
  speed?: number
  trace?: string
  accidentalFrames?: number
  bytes?: number
  peakCycles?: number
  meanCycles?: number
}

export const sharedSongPath = (name: string) => shared('goattracker/songs', name)

/** The songs that GoatTracker's own player has been traced on; none if the folder is missing. */
export const tracedSongs = (): SharedSong[] =>
  hasShared()
    ? (JSON.parse(readFileSync(sharedSongPath('index.json'), 'utf8')) as SharedSong[]).filter((entry) => entry.trace)
    : []

export const loadSharedSong = ({ song, speed }: Pick<SharedSong, 'song' | 'speed'>) =>
  importGoatTracker(readFileSync(sharedSongPath(song)), { callsPerFrame: speed }).song

/** How many play calls the traces and GoatTracker's costs cover. */
export const TRACED_FRAMES = 9000

export const geometricMean = (values: readonly number[]) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length)
