// What the page may ask of the process behind it. Electron carries the calls over IPC, the launcher over HTTP.
import type { Draft, EarlierVersion, FileFilter, LostDraft, OpenedFile, Place, RecentFile, WindowState } from './host'
import type { NativeMenu, TextAction } from './menu'

/** Both processes answer these. */
export interface DiskCalls {
  /** The ids of the files that wait to be opened. */
  requestedFiles(): string[]
  readFile(id: string): OpenedFile
  saveSong(place: Place, bytes: Uint8Array): Place | 'changed'
  earlierVersions(placeId: string): EarlierVersion[]
  readEarlierVersion(placeId: string, versionId: string): Uint8Array
  readSettings(): Record<string, unknown>
  writeSetting(key: string, value: unknown): void
  keepDraft(draft: Draft | null): void
  lostDrafts(): LostDraft[]
  readDraft(id: string): Draft
  discardDraft(id: string): void
}

export interface ElectronCalls extends DiskCalls {
  chooseFile(filters: readonly FileFilter[]): OpenedFile | null
  choosePlace(suggestedName: string, filters: readonly FileFilter[]): Place | null
  /** Asks for a folder and gives a place in it for each name. */
  choosePlaces(names: readonly string[]): { place: Place; exists: boolean }[] | null
  beginWrite(placeId: string): void
  writeChunk(placeId: string, chunk: Uint8Array): void
  endWrite(placeId: string, isComplete: boolean): void
  recentFiles(): RecentFile[]
  addRecent(placeId: string): void
  clearRecent(): void
  setMenu(menus: readonly NativeMenu[]): void
  editText(action: TextAction): void
  showWindowState(state: WindowState): void
  answerCloseRequest(mayClose: boolean): void
}

/** An exception does not cross between processes with its message intact, so a failure travels as a value. */
export type Reply<T> = { readonly value: T } | { readonly failure: string }

type Signatures<Calls> = Record<keyof Calls, (...parameters: never[]) => unknown>

export type Caller<Calls extends Signatures<Calls>> = <Name extends keyof Calls>(
  name: Name,
  ...parameters: Parameters<Calls[Name]>
) => Promise<ReturnType<Calls[Name]>>

export type ElectronEvent =
  { readonly type: 'command'; readonly id: string } | { readonly type: 'openRequest' | 'closeRequest' }

/** What the preload script puts in the page, under `BRIDGE_NAME`. */
export interface Bridge {
  readonly isMac: boolean
  call(name: string, parameters: unknown[]): Promise<Reply<unknown>>
  /** Takes a `File`: the page cannot make one that has a path, so only the user can name a file this way. */
  readDropped(file: unknown): Promise<Reply<OpenedFile | null>>
  listen(listener: (event: ElectronEvent) => void): void
}

export const BRIDGE_NAME = 'gatebitBridge'
export const CHANNELS = { call: 'gatebit:call', drop: 'gatebit:drop', event: 'gatebit:event' } as const

/** The launcher's addresses. A page stays connected to `presence` so that its draft is known to be in use. */
export const LAUNCHER_PATHS = { call: '/launcher/call', presence: '/launcher/presence' } as const
