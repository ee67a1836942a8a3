// A subtune's length is found by playing it, which for a long one takes too long for the page's own thread.
import { EFFECTS, EMPTY_ROW, formatEffect, type Pattern, type Song } from '@core/song'
import { onScopeDispose, type Ref, ref, watch } from 'vue'
import { useEditorStore } from '../../stores/editor'
import { useSongStore } from '../../stores/song'
import LengthWorker from './length.worker?worker'

const SETTLE_MS = 250

/** A pattern with only what bears on time, and a text that differs whenever that does. */
const outlines = new WeakMap<Pattern, { pattern: Pattern; text: string }>()

function outlineOf(pattern: Pattern): { pattern: Pattern; text: string } {
  let outline = outlines.get(pattern)
  if (!outline) {
    const rows = pattern.rows.map(({ effect }) =>
      effect && EFFECTS[effect.kind].family === 'time' ? { ...EMPTY_ROW, effect } : EMPTY_ROW,
    )
    const marks = rows.map(({ effect }, row) => (effect ? ` ${row}${formatEffect(effect)}` : ''))
    outline = { pattern: { ...pattern, rows }, text: rows.length + marks.join('') }
    outlines.set(pattern, outline)
  }
  return outline
}

/** The shown subtune's length in seconds, up to its loop or end; null until it is known. */
export function useSubtuneSeconds(): Ref<number | null> {
  const [songs, editor] = [useSongStore(), useEditorStore()]
  const seconds = ref<number | null>(null)
  let measured: unknown[] = []
  let worker: Worker | undefined
  let timer: ReturnType<typeof setTimeout> | undefined

  function measure(): void {
    const { song } = songs
    const subtune = song.subtunes[editor.subtune]
    const patterns = song.patterns.map(outlineOf)
    const causes = [subtune, song.clock, song.callsPerFrame, patterns.map(({ text }) => text).join()]
    if (causes.every((cause, index) => cause === measured[index])) return
    measured = causes
    worker?.terminate()
    const started = (worker = new LengthWorker())
    started.onmessage = ({ data }: MessageEvent<number>) => {
      seconds.value = data
      started.terminate()
    }
    const bare = { samples: [], customPlayer: null, patterns: patterns.map(({ pattern }) => pattern) }
    started.postMessage({ ...song, ...bare, subtunes: [subtune] } satisfies Song)
  }

  watch(
    [() => songs.song, () => editor.subtune],
    () => {
      clearTimeout(timer)
      timer = setTimeout(measure, SETTLE_MS)
    },
    { immediate: true },
  )
  watch([() => songs.loadCount, () => editor.subtune], () => {
    worker?.terminate()
    measured = []
    seconds.value = null
  })
  onScopeDispose(() => worker?.terminate())
  return seconds
}
