import { clamp, range } from '@core/common/numbers'
import { type Psid, readPsid } from '@core/formats/psid'
import { type Instrument, type Sample, SAMPLE_BASE_NOTE, trackCount } from '@core/song'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { useEngine } from '../audio/useEngine'
import type { EngineCommand, PlayRequest, TuneFault } from '../audio/protocol'
import { useEditorStore } from './editor'
import { useMessages } from './messages'
import { useSongStore } from './song'

export type TransportMode = 'stopped' | 'song' | 'loop' | 'tune'

export interface LoadedTune {
  readonly file: Uint8Array
  readonly psid: Required<Psid>
  readonly subtune: number
}

/** The transport, jamming, and what is being heard. Rows are those of `trackLayout`. */
export const usePlayback = defineStore('playback', () => {
  const songStore = useSongStore()
  const editor = useEditorStore()
  const messages = useMessages()

  const mode = ref<TransportMode>('stopped')
  /** Whether the song plays; somebody's tune does not count. */
  const isPlaying = computed(() => mode.value === 'song' || mode.value === 'loop')
  const loop = shallowRef<PlayRequest | null>(null)
  const mutedTracks = shallowRef<ReadonlySet<number>>(new Set())
  const tracks = computed(() => trackCount(songStore.song))
  const muted = computed(() => range(tracks.value).map((track) => mutedTracks.value.has(track)))
  const paddles = shallowRef({ x: 0, y: 0 })
  const tune = shallowRef<LoadedTune | null>(null)
  const tuneError = shallowRef<TuneFault | null>(null)
  const exported = shallowRef<Uint8Array | null>(null)
  let take = 0
  let playedSubtune = 0

  const engine = useEngine({
    state: [
      () => ({ type: 'muted', tracks: mode.value === 'tune' ? [] : muted.value }),
      () => ({ type: 'paddles', ...paddles.value }),
      () => ({ type: 'export', psid: exported.value }),
    ],
    onEnded: (ended) => (ended === undefined || ended === take) && begin('stopped'),
    onFault: (fault) => {
      tuneError.value = fault
      messages.error(fault.message)
    },
  })

  function begin(next: TransportMode): number {
    mode.value = next
    loop.value = null
    playedSubtune = editor.subtune
    if (next !== 'stopped') tuneError.value = null
    return ++take
  }

  function sound(command: EngineCommand): void {
    engine.wake()
    engine.send(command)
  }

  const place = (row: number, track: number): PlayRequest => ({ subtune: editor.subtune, track, row })

  function playFromRow(row: number, track = editor.cursor.track): void {
    sound({ type: 'play', take: begin('song'), request: place(row, track) })
  }

  /** Both rows are included. */
  function loopRows(from: number, to: number, track = editor.cursor.track): void {
    const request = { ...place(Math.min(from, to), track), loopEnd: Math.max(from, to) }
    sound({ type: 'play', take: begin('loop'), request })
    loop.value = request
  }

  /** Sounds one row as it would in the song, and lets it ring for a moment. */
  function stepRow(row: number, track = editor.cursor.track): void {
    sound({ type: 'stepRow', take: begin('stopped'), request: place(row, track) })
  }

  const playSong = (): void => playFromRow(0, 0)
  const stop = (): void => engine.send({ type: 'stop', take: begin('stopped') })
  /** Silences everything at once, held notes too, and resets the chips. */
  const panic = (): void => engine.send({ type: 'panic', take: begin('stopped') })

  /** Plays anybody's .sid file; without a subtune, the one that the file names. Throws an `InputError` for a bad file. */
  function playTune(file: Uint8Array, subtune?: number): void {
    const psid = readPsid(file)
    tune.value = { file, psid, subtune: clamp(subtune ?? psid.firstSubtuneIndex, 0, psid.subtuneCount - 1) }
    sound({ type: 'playTune', take: begin('tune'), psid: file, subtune: tune.value.subtune })
  }

  function closeTune(): void {
    if (mode.value === 'tune') stop()
    tune.value = tuneError.value = null
  }

  /** With the song's own .sid file, the transport plays that binary instead of the sequencer. */
  function setExport(psid: Uint8Array | null): void {
    exported.value = psid
  }

  /** A number is one of the song's instruments, and the note then follows its edits. */
  const noteOn = (voice: number, note: number, instrument: number | Instrument): void =>
    sound({ type: 'noteOn', voice, note, instrument })
  const noteOff = (voice: number): void => engine.send({ type: 'noteOff', voice })
  /** Gives a held note another instrument, as for an A/B comparison. Does nothing if the voice holds none. */
  const setHeldInstrument = (voice: number, instrument: number | Instrument): void =>
    engine.send({ type: 'heldInstrument', voice, instrument })
  const playSoundEffect = (index: number, voice: number): void => sound({ type: 'soundEffect', index, voice })
  /** The sample need not be in the song. With null, the preview stops. */
  const previewSample = (sample: Sample | null, note = SAMPLE_BASE_NOTE): void =>
    sound({ type: 'previewSample', sample, note })

  /** Each from 0 to 255. */
  function setPaddles(x: number, y: number): void {
    paddles.value = { x: clamp(Math.round(x), 0, 255), y: clamp(Math.round(y), 0, 255) }
  }

  function muteWhere(isMuted: (track: number) => boolean): void {
    mutedTracks.value = new Set(range(tracks.value).filter(isMuted))
  }

  const isSolo = (track: number): boolean => muted.value.every((isMuted, other) => isMuted === (other !== track))
  const toggleMute = (track: number): void => muteWhere((other) => muted.value[other] !== (other === track))
  const toggleSolo = (track: number): void => muteWhere((other) => other !== track && !isSolo(track))
  const unmuteAll = (): void => muteWhere(() => false)

  watch(
    () => editor.subtune,
    (subtune) => isPlaying.value && subtune !== playedSubtune && playSong(),
  )
  watch(
    () => songStore.loadCount,
    () => {
      if (isPlaying.value) stop()
      unmuteAll()
      setExport(null)
      engine.send({ type: 'warmUp' })
    },
    { flush: 'sync' },
  )

  return {
    mode,
    isPlaying,
    loop,
    muted,
    paddles,
    tune,
    tuneError,
    exported,
    heard: engine.heard,
    queue: engine.queue,
    /** `SCOPE_SAMPLES` of the track as it is heard now, from -1 to 1. Draw it whenever `heard` changes. */
    scope: engine.scope,
    mix: engine.mix,
    writeCount: engine.writeCount,
    connect: engine.connect,
    playSong,
    playFromRow,
    loopRows,
    stepRow,
    stop,
    panic,
    playTune,
    closeTune,
    setExport,
    noteOn,
    noteOff,
    setHeldInstrument,
    playSoundEffect,
    previewSample,
    setPaddles,
    isSolo,
    toggleMute,
    toggleSolo,
    unmuteAll,
  }
})
