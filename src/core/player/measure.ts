// Plays a draft of the stock player on the built-in C64, to learn which frames are heavy.
import { TuneCaller } from '@core/c64'
import { rowStartFrames, songTiming } from '@core/sequencer'
import type { Song } from '@core/song'
import { link } from './link'
import type { PackedSong } from './pack/pack'
import type { MeasuredRun } from './pack/reading'
import type { Optimize } from './pack/tracks'
import { STOCK_PLAYER } from './sources'

const DRAFT_ADDRESS = 0x0400
const IO_AREA = 0xd000
/** The heavy frames of a longer subtune are not looked for beyond this, about half an hour at single speed. */
const MAX_MEASURED_FRAMES = 100_000

/** The second time round mostly repeats the first, so a long song is measured only a little way into it. */
const FRAMES_INTO_SECOND_TIME = 4000

export function measureDraft(song: Song, optimize: Optimize, draft: PackedSong): MeasuredRun[] | null {
  const options = { optimize, loadAddress: DRAFT_ADDRESS, zeroPage: 2, target: 'programmers' } as const
  const { ok, bytes, symbols } = link(song, draft, STOCK_PLAYER.files, options).assembly
  if (!ok || DRAFT_ADDRESS + bytes.length > IO_AREA) return null
  const [initAddress, playAddress, readingStart, readingEnd] = ['init', 'play', 'reading_start', 'reading_end'].map(
    (label) => symbols.get(label)!,
  )
  const chipAddresses = song.chips.map(({ address }) => address)
  // As an RSID, so that nothing switches BASIC back on.
  const tune = {
    bytes,
    loadAddress: DRAFT_ADDRESS,
    initAddress,
    playAddress,
    clock: song.clock,
    chipAddresses,
    isRsid: true,
  }

  return song.subtunes.map((_, subtune) => {
    const caller = new TuneCaller(tune, { write: () => undefined, read: () => 0 })
    caller.switchRomsOff()
    caller.init(subtune)
    const reading = caller.startProfile().subarray(readingStart, readingEnd)
    let readCycles = 0
    const { lengthFrames, twicePlayedFrames } = songTiming(song, subtune)
    const frameCount = Math.min(MAX_MEASURED_FRAMES, twicePlayedFrames, lengthFrames + FRAMES_INTO_SECOND_TIME)
    const cycles = new Uint16Array(frameCount).map(() => {
      const [all, readBefore] = [caller.play(), readCycles]
      readCycles = 0
      for (let offset = 0; offset < reading.length; offset++) readCycles += reading[offset]
      return all - (readCycles - readBefore)
    })
    return { cycles, rowStarts: rowStartFrames(song, subtune, (frame) => frame < frameCount) }
  })
}
