import { songTiming } from '@core/sequencer'
import { callsPerSecond, type Song } from '@core/song'

addEventListener('message', ({ data: song }: MessageEvent<Song>) => {
  postMessage(songTiming(song, 0).lengthFrames / callsPerSecond(song))
})
