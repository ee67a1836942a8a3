import { randomUUID } from 'node:crypto'
import { join } from 'node:path'
import { app, BrowserWindow, dialog, nativeTheme, screen } from 'electron'
import type { Answers } from '@disk/answering'
import type { Desk } from '@disk/desk'
import { CHANNELS, type ElectronCalls, type ElectronEvent } from '@host/calls'
import type { WindowState } from '@host/host'
import { singleLine, windowTitle } from '@host/names'
import { answersFor } from './answers'
import { FileDialogs } from './dialogs'
import { Exports } from './exports'
import { type MenuTarget, showEditorMenu, showTextMenu } from './menu'
import { fitToScreens, MINIMUM_SIZE, readPlacement, writePlacement } from './placement'
import type { RecentFiles } from './recentFiles'
import { EDITOR_URL } from './security'

/** A page that crashes again sooner than this would only go on crashing. */
const CRASH_LOOP_MS = 5000

/** What outlives a window. */
export interface Surroundings {
  readonly desk: Desk
  readonly recent: RecentFiles
  readonly placementFile: string
  readonly preloadFile: string
  /** Files that wait for the page to fetch them. */
  readonly requestedPaths: string[]
  isQuitting: boolean
}

function createWindow({ placementFile, preloadFile }: Surroundings): BrowserWindow {
  const placement = readPlacement(placementFile)
  const workAreas = [screen.getPrimaryDisplay(), ...screen.getAllDisplays()].map(({ workArea }) => workArea)
  const window = new BrowserWindow({
    ...fitToScreens(placement?.bounds, workAreas),
    minWidth: MINIMUM_SIZE.width,
    minHeight: MINIMUM_SIZE.height,
    title: 'Gatebit',
    icon: join(app.getAppPath(), 'resources/icon.png'),
    // The themes' surface colours, so that the window does not flash before the page is drawn.
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#161922' : '#f3f4f8',
    webPreferences: {
      preload: preloadFile,
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
      // Playback and autosave go on behind other windows.
      backgroundThrottling: false,
    },
  })
  if (placement?.isMaximized) window.maximize()
  return window
}

export class EditorWindow implements MenuTarget {
  readonly window: BrowserWindow
  readonly dialogs: FileDialogs
  readonly exports: Exports
  answers: Answers<ElectronCalls>
  lastKeyMs = -Infinity
  private windowId = randomUUID()
  private mustAskToClose = false
  private lastCrashMs = -Infinity

  constructor(
    private readonly around: Surroundings,
    onClosed: () => void,
  ) {
    // In place of Electron's own menu, whose Reload would drop the song.
    showEditorMenu([{ id: 'file', title: 'File', items: [] }], this)
    const window = (this.window = createWindow(around))
    this.dialogs = new FileDialogs(window)
    this.exports = new Exports(around.desk.files)
    this.answers = this.loadPage()

    window.on('page-title-updated', (event) => event.preventDefault())
    window.on('close', (event) => this.onClose(event))
    window.on('closed', () => {
      this.endPage()
      onClosed()
    })
    window.on('unresponsive', () => void this.offerRestart())
    window.webContents.on('context-menu', (_event, clicked) => showTextMenu(clicked))
    window.webContents.on('before-input-event', () => (this.lastKeyMs = performance.now()))
    window.webContents.on(
      'render-process-gone',
      (_event, { reason }) => reason === 'clean-exit' || this.onCrash(reason),
    )
  }

  /** Comes to the front, and opens what was asked for. */
  present(): void {
    if (this.window.isMinimized()) this.window.restore()
    this.window.focus()
    if (this.around.requestedPaths.length > 0) this.tell({ type: 'openRequest' })
  }

  runCommand(id: string): void {
    if (!this.dialogs.isShowing) this.tell({ type: 'command', id })
  }

  showState({ name, isDirty, placeId }: WindowState): void {
    this.mustAskToClose = isDirty
    if (process.platform !== 'darwin') return this.window.setTitle(windowTitle(name, isDirty))
    this.window.setTitle(singleLine(name) + (isDirty ? ' — Edited' : ''))
    this.window.setDocumentEdited(isDirty)
    this.window.setRepresentedFilename(placeId === null ? '' : this.around.desk.files.pathOf(placeId))
  }

  answerClose(mayClose: boolean): void {
    if (mayClose) {
      this.mustAskToClose = false
      this.window.close()
    } else this.around.isQuitting = false
  }

  private onClose(event: Electron.Event): void {
    const { window } = this
    writePlacement(this.around.placementFile, { bounds: window.getNormalBounds(), isMaximized: window.isMaximized() })
    if (!this.mustAskToClose) return
    event.preventDefault()
    this.present()
    this.tell({ type: 'closeRequest' })
  }

  private loadPage(): Answers<ElectronCalls> {
    this.around.desk.drafts.claim(this.windowId)
    // A load is cut short by closing the window or by a crash, and each has its own handler.
    void Promise.allSettled([this.window.loadURL(EDITOR_URL)])
    return answersFor(this, this.around, this.windowId)
  }

  private endPage(): void {
    this.around.desk.drafts.release(this.windowId)
    this.exports.abandonAll()
    this.mustAskToClose = false
  }

  /** The new page has a new id, so it finds the old one's draft lost and offers it. */
  private onCrash(reason: string): void {
    this.endPage()
    this.windowId = randomUUID()
    const isLooping = performance.now() - this.lastCrashMs < CRASH_LOOP_MS
    this.lastCrashMs = performance.now()
    if (isLooping) {
      const advice = 'Any unsaved work will be offered the next time Gatebit starts.'
      dialog.showErrorBox('The editor keeps crashing', `The system reports: ${reason}. ${advice}`)
      return this.window.close()
    }
    // Navigating from within this event can take the main process down with it.
    setImmediate(() => this.window.isDestroyed() || (this.answers = this.loadPage()))
  }

  private async offerRestart(): Promise<void> {
    const { response } = await dialog.showMessageBox(this.window, {
      type: 'warning',
      message: 'The editor is not responding',
      detail: 'After a restart it will offer your unsaved work as it was a few seconds before this.',
      buttons: ['Wait', 'Restart'],
      defaultId: 0,
      cancelId: 0,
    })
    if (response === 1 && !this.window.isDestroyed()) this.window.webContents.forcefullyCrashRenderer()
  }

  private tell(event: ElectronEvent): void {
    this.window.webContents.send(CHANNELS.event, event)
  }
}
