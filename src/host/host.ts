import type { NativeMenu, TextAction } from './menu'

export interface FileFilter {
  readonly name: string
  /** In lower case, without the dot. */
  readonly extensions: readonly string[]
}

/** Somewhere that the user chose, and that a song can therefore be saved to. */
export interface Place {
  /** Means something to the host alone. */
  readonly id: string
  readonly name: string
  /** A digest of what the file held when it was last read or written; with null, anything may be replaced. */
  readonly stamp: string | null
}

export interface OpenedFile {
  readonly name: string
  readonly bytes: Uint8Array
  readonly place: Place
}

/** Chunks are not asked for until the user has chosen where they go. If they throw, no partial file is left. */
export type FileData = Uint8Array | Iterable<Uint8Array> | AsyncIterable<Uint8Array>

export interface NamedData {
  readonly name: string
  readonly data: FileData
}

export interface RecentFile {
  readonly id: string
  readonly name: string
  /** Its folder, or how else the host keeps it. */
  readonly detail: string
}

export interface EarlierVersion {
  readonly id: string
  readonly savedAtMs: number
  readonly byteCount: number
}

/** Unsaved work. */
export interface Draft {
  readonly name: string
  readonly place: Place | null
  /** The song as a .gatebit file. */
  readonly text: string
}

export interface LostDraft {
  readonly id: string
  readonly name: string
  readonly savedAtMs: number
}

export interface WindowState {
  readonly name: string
  readonly isDirty: boolean
  readonly placeId: string | null
}

/** Files that are not the open song: instruments, samples, scales and exports. Null means that the user cancelled. */
export interface FileHost {
  chooseFile(filters: readonly FileFilter[]): Promise<OpenedFile | null>
  /** Asks where, writes, and gives the name that the file got. Any text will do as the suggested name. */
  saveFile(suggestedName: string, filters: readonly FileFilter[], data: FileData): Promise<string | null>
  /** Asks for one folder, writes the files in order, and gives their names. */
  saveFiles(files: readonly NamedData[], mayReplace: (names: string[]) => Promise<boolean>): Promise<string[] | null>
}

export interface SongHost {
  /** Calls `listener` for each file that the command line or the desktop asks for, beginning with any that wait. */
  onOpenRequest(listener: (read: () => Promise<OpenedFile>) => Promise<void>): Promise<void>
  chooseSongPlace(suggestedName: string, filter: FileFilter): Promise<Place | null>
  /** Keeps what it replaces as an earlier version. Writes nothing if the file no longer has the place's stamp. */
  saveSong(place: Place, bytes: Uint8Array): Promise<Place | 'changed'>
  /** Newest first. */
  earlierVersions(placeId: string): Promise<EarlierVersion[]>
  readEarlierVersion(placeId: string, versionId: string): Promise<Uint8Array>
  recentFiles(): Promise<RecentFile[]>
  openRecent(id: string): Promise<OpenedFile>
  addRecent(placeId: string): Promise<void>
  clearRecent(): Promise<void>
}

export interface SettingsHost {
  /** Empty when the stored settings are missing or damaged. The values are unchecked. */
  readSettings(): Promise<Record<string, unknown>>
  /** Changes one key, so that windows do not undo each other's settings. The value must be plain JSON. */
  writeSetting(key: string, value: unknown): Promise<void>
}

export interface RecoveryHost {
  /** Replaces this window's draft; null removes it. */
  keepDraft(draft: Draft | null): Promise<void>
  /** The drafts of windows that are gone, newest first. */
  lostDrafts(): Promise<LostDraft[]>
  readDraft(id: string): Promise<Draft>
  discardDraft(id: string): Promise<void>
}

export interface WindowHost {
  /** When false, the page draws its own menu bar. */
  readonly hasNativeMenu: boolean
  setMenu(menus: readonly NativeMenu[]): void
  onMenuCommand(listener: (id: string) => void): void
  /** Does to the focused text field what the platform's own Edit menu would. */
  editText(action: TextAction): void
  showWindowState(state: WindowState): void
  /** `mayClose` is asked before a window with unsaved work closes. A browser puts its own question instead. */
  onCloseRequest(mayClose: () => Promise<boolean>): void
}

/** All that the editor needs from outside its page. A failure rejects with a message written for the user. */
export interface Host extends FileHost, SongHost, SettingsHost, RecoveryHost, WindowHost {
  readonly kind: 'electron' | 'browser'
  readonly isMac: boolean
}
