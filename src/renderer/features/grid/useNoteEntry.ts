import { readCell } from '@core/edit/cells'
import { writeCellsExtending } from '@core/edit/cellsExtend'
import { playedRow, quantise, recordNote, type Timing } from '@core/edit/record'
import { isSampleTrack, type Note, voiceCount } from '@core/song'
import { defineStore } from 'pinia'
import { computed, watch } from 'vue'
import { useEditorStore } from '../../stores/editor'
import { usePlayback } from '../../stores/playback'
import { useSongStore } from '../../stores/song'
import { useJam } from '../jam/useJam'
import { quantiseRows, recordsKeyOffs } from './recording'
import { useGrid } from './useGrid'

/** Keys that go down this close together are a chord. Keys that overlap for longer are a melody played legato. */
const CHORD_MS = 35

interface Pressed extends Timing {
  readonly note: number
  readonly track: number
  /** When the first note of its chord went down. */
  readonly chordMs: number
  readonly isRecorded: boolean
}

/** Writes played notes into the song and sounds them: at the cursor, or where the music is while it plays. */
export const useNoteEntry = defineStore('noteEntry', () => {
  const songs = useSongStore()
  const editor = useEditorStore()
  const playback = usePlayback()
  const grid = useGrid()
  const jam = useJam()
  let pressed: Pressed[] = []
  /** All that is recorded in one playing is one undo step. */
  let take = 0

  const isRecording = computed(() => editor.isEditing && grid.followedRow !== null)

  function soundFor(track: number): number | null {
    if (!isSampleTrack(songs.song, track)) return editor.instrument
    return songs.song.samples.length > 0 ? editor.sample : null
  }

  function wrapped(track: number, row: number): number | null {
    const { loop } = playback
    if (loop?.loopEnd !== undefined && row > loop.loopEnd) return loop.row
    return playedRow(songs.song, { subtune: editor.subtune, track, row })
  }

  function heardTiming(track: number): Timing | null {
    const heard = playback.heard.tracks.at(track)
    if (!heard || heard.row === null) return null
    const timing = quantise(
      { row: heard.row, framesIntoRow: heard.frame, rowFrames: heard.rowFrames },
      quantiseRows.value,
    )
    const row = wrapped(track, timing.row)
    return row === null ? null : { row, delayFrames: isSampleTrack(songs.song, track) ? 0 : timing.delayFrames }
  }

  function record(track: number, { row, delayFrames }: Timing, note: Note): void {
    const at = { subtune: editor.subtune, track, row }
    songs.edit('Record', (song) => recordNote(song, at, note, soundFor(track), delayFrames), {
      mergeKey: `record ${take}`,
    })
  }

  /** Returns whether the note is there now; a transpose or a limit may have refused it. */
  function type(track: number, row: number, note: number, chordMs: number): boolean {
    const writes = [{ track, row, patch: { note, instrument: soundFor(track) } }]
    songs.edit('Enter note', (song) => writeCellsExtending(song, editor.subtune, writes), {
      mergeKey: `note ${chordMs}`,
    })
    return readCell(songs.song, { subtune: editor.subtune, track, row }).note === note
  }

  /** `timeMs` is when the key went down, which a busy window may report late. */
  function noteOn(note: number, timeMs: number): void {
    const last = pressed.at(-1)
    const chord = last && timeMs - last.chordMs < CHORD_MS && last.track + 1 < voiceCount(songs.song) ? last : undefined
    const track = chord ? chord.track + 1 : grid.cursor.track
    const chordMs = chord?.chordMs ?? timeMs
    const isRecorded = isRecording.value
    const timing = isRecorded ? heardTiming(track) : { row: chord?.row ?? grid.cursor.row, delayFrames: 0 }
    jam.noteOn(note, { voice: track })
    if (!timing) return
    pressed = [...pressed.filter((other) => other.track !== track), { ...timing, note, track, chordMs, isRecorded }]
    if (isRecorded) record(track, timing, note)
    else if (type(track, timing.row, note, chordMs) && !chord) grid.advance()
  }

  function noteOff(note: number): void {
    jam.noteOff(note)
    const found = pressed.find((other) => other.note === note)
    pressed = pressed.filter((other) => other !== found)
    if (!found?.isRecorded || !isRecording.value || !recordsKeyOffs.value || isSampleTrack(songs.song, found.track))
      return
    const timing = heardTiming(found.track)
    const row = timing && (timing.row === found.row ? wrapped(found.track, found.row + 1) : timing.row)
    if (timing && row !== null) record(found.track, row === timing.row ? timing : { row, delayFrames: 0 }, 'off')
  }

  watch(isRecording, () => take++)

  return { isRecording, noteOn, noteOff }
})
