import type { Diagnostic } from '@core/asm'
import { resetPlayer, setPlayerFile } from '@core/edit/playerSource'
import { PLAYER_FILE_NAME, type PlayerOptions, SHELL_DATA_FILE_NAME, SHELL_FILE_NAME, STOCK_PLAYER } from '@core/player'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { CodeRequest, Listing } from '../../build/codeReport'
import { useJob } from '../../build/useJob'
import { useBuild } from '../../stores/build'
import { useEditorStore } from '../../stores/editor'
import { useSongStore } from '../../stores/song'

const SETTLE_MS = { assembly: 200, profile: 300 }
/** After a pause this long, typing makes a new undo step. */
const UNDO_PAUSE_MS = 1000

export interface SourcePlace {
  readonly file: string
  readonly line?: number
  readonly column?: number
}

export interface Problem extends Partial<Omit<Diagnostic, 'severity' | 'message'>> {
  readonly severity: 'error' | 'warning' | 'notice'
  readonly message: string
}

export const isShellFile = (file: string): boolean => file === SHELL_FILE_NAME || file === SHELL_DATA_FILE_NAME

/** The workspace's state. Nothing is assembled for it while another tab is shown. */
export const useCode = defineStore('code', () => {
  const [songs, editor, build] = [useSongStore(), useEditorStore(), useBuild()]
  const wantedPlace = shallowRef<SourcePlace>({ file: PLAYER_FILE_NAME })
  const target = ref<PlayerOptions['target']>('sidFile')
  const costKind = ref<'mean' | 'peak'>('mean')
  const isComparing = ref(false)
  let lastEditMs = -Infinity

  const request = computed<CodeRequest | null>(() =>
    editor.view === 'code' ? { song: songs.song, options: build.binaryOptions, target: target.value } : null,
  )
  const assembling = useJob(
    'code',
    () => request.value,
    () => SETTLE_MS.assembly,
  )
  const assembles = computed(() => !assembling.isBusy.value && assembling.output.value?.player.assembly.ok === true)
  const profiling = useJob(
    'profile',
    () => (request.value && assembles.value ? { ...request.value, subtune: editor.subtune } : null),
    () => SETTLE_MS.profile,
  )
  watch(
    () => songs.loadCount,
    () => [assembling, profiling].forEach((job) => job.forget()),
  )

  const player = computed(() => songs.song.customPlayer ?? STOCK_PLAYER)
  const generated = computed(() => assembling.output.value?.generated ?? new Map<string, string>())
  const texts = computed(() => new Map([...Object.entries(player.value.files), ...generated.value]))
  const file = computed(() =>
    texts.value.has(wantedPlace.value.file) ? wantedPlace.value.file : [...texts.value.keys()][0],
  )
  /** Only a profile of the lines that are shown. */
  const profiled = computed(() =>
    profiling.input.value?.song === assembling.input.value?.song ? profiling.output.value : null,
  )

  const problems = computed<readonly Problem[]>(() => {
    const diagnostics = assembling.output.value?.diagnostics ?? []
    const fault = profiled.value?.fault
    const found: Problem[] = [...diagnostics, ...(fault ? [{ ...fault, severity: 'error' as const }] : [])]
    if (found.some(({ severity }) => severity === 'error')) return found
    const refusal = assembling.refusal.value ?? (build.isBusy ? null : build.refusal)
    if (refusal) return [{ severity: 'error', message: refusal }, ...found]
    const notices = songs.song.customPlayer ? (build.report?.notices ?? []) : []
    return [...found, ...notices.map((message): Problem => ({ severity: 'notice', message }))]
  })

  /** Gives whether the song took the text. */
  function setText(name: string, text: string): boolean {
    if (performance.now() - lastEditMs > UNDO_PAUSE_MS) songs.endMerge()
    lastEditMs = performance.now()
    return songs.edit(`Edit ${name}`, (song) => setPlayerFile(song, STOCK_PLAYER, name, text), { mergeKey: name })
  }

  const resetFile = (name: string): void =>
    void songs.edit(`Reset ${name}`, (song) => setPlayerFile(song, STOCK_PLAYER, name, STOCK_PLAYER.files[name]))

  return {
    wantedPlace,
    file,
    target,
    costKind,
    isComparing,
    texts,
    problems,
    report: assembling.output,
    isAssembling: assembling.isBusy,
    profile: computed(() => profiled.value?.profile),
    chipAddresses: computed(() => songs.song.chips.map(({ address }) => address)),
    isEditable: (name: string): boolean => !generated.value.has(name),
    isChanged: (name: string): boolean => player.value.files[name] !== STOCK_PLAYER.files[name],
    listingOf: (name: string): Listing | undefined => assembling.output.value?.[isShellFile(name) ? 'shell' : 'player'],
    show: (place: SourcePlace): void => void (wantedPlace.value = { ...place }),
    setText,
    resetFile,
    resetAll: (): void => void songs.edit('Reset the player', resetPlayer),
  }
})

export type Code = ReturnType<typeof useCode>
