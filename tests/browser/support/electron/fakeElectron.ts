// The parts of Electron's main-process API that Gatebit uses, typed by electron.d.ts and behaving as its manual says.
import { EventEmitter } from 'node:events'
import { resolve } from 'node:path'
import type * as Electron from 'electron'

type Fake<Real> = Partial<Omit<Real, keyof EventEmitter>>
type Handler = Parameters<Electron.IpcMain['handle']>[1]

export function cancellable(emitter: EventEmitter, name: string, ...details: unknown[]) {
  let isPrevented = false
  emitter.emit(name, { preventDefault: () => (isPrevented = true) }, ...details)
  return isPrevented
}

/** What stands behind a window's contents. */
export interface Renderer {
  load(url: string, preloadFile: string): Promise<void>
  send(channel: string, message: unknown): void
}

export function fakeElectron(renderer: Renderer, isFirstInstance = true, switches: string[] = []) {
  const seen = {
    isReady: false,
    hasQuit: false,
    switches: new Set(switches),
    about: undefined as Electron.AboutPanelOptionsOptions | undefined,
    popup: [] as Electron.MenuItemConstructorOptions[],
    lockData: undefined as unknown,
    schemes: [] as Electron.CustomScheme[],
    serve: undefined as Parameters<Electron.Protocol['handle']>[1] | undefined,
    checkPermission: null as Parameters<Electron.Session['setPermissionCheckHandler']>[0],
    requestPermission: null as Parameters<Electron.Session['setPermissionRequestHandler']>[0],
    handlers: new Map<string, Handler>(),
    windows: [] as BrowserWindow[],
    menus: [] as Electron.MenuItemConstructorOptions[],
    textActions: [] as string[],
    recentDocuments: [] as string[],
    suggestedPaths: [] as (string | undefined)[],
    /** What the user will answer the next file dialogs with. */
    dialogAnswers: [] as string[],
  }

  function whenReady<T>(isReady: boolean, act: () => T) {
    if (seen.isReady !== isReady) throw new Error(`Electron allows this only ${isReady ? 'after' : 'before'} "ready"`)
    return act()
  }

  const app = Object.assign(new EventEmitter(), {
    isReady: () => seen.isReady,
    getAppPath: () => resolve('.'),
    getPath: (name) => resolve('/', name),
    setPath: () => {},
    setAppUserModelId: () => {},
    getVersion: () => '1.2.3',
    setAboutPanelOptions: (options) => void (seen.about = options),
    commandLine: { hasSwitch: (name) => seen.switches.has(name) } as Electron.CommandLine,
    enableSandbox: () => whenReady(false, () => void seen.switches.add('enable-sandbox').delete('no-sandbox')),
    requestSingleInstanceLock: (data) => ((seen.lockData = data), isFirstInstance),
    addRecentDocument: (path) => void seen.recentDocuments.push(path),
    clearRecentDocuments: () => void seen.recentDocuments.splice(0),
    quit() {
      if (cancellable(app, 'before-quit')) return
      for (const window of [...seen.windows]) window.close()
      seen.hasQuit ||= seen.windows.length === 0
    },
  } satisfies Fake<Electron.App>) as EventEmitter & { quit(): void }

  class WebContents extends EventEmitter implements Fake<Electron.WebContents> {
    openWindow?: Parameters<Electron.WebContents['setWindowOpenHandler']>[0]
    setWindowOpenHandler = (handler: typeof this.openWindow) => void (this.openWindow = handler)
    send = renderer.send
    copy = () => void seen.textActions.push('copy')
  }

  class BrowserWindow extends EventEmitter implements Fake<Omit<Electron.BrowserWindow, 'webContents'>> {
    webContents = new WebContents()
    title = ''
    representedFilename = ''
    documentEdited = false
    bounds: Electron.Rectangle

    constructor(readonly options: Electron.BrowserWindowConstructorOptions) {
      super()
      const { x = 0, y = 0, width = 800, height = 600 } = options
      this.bounds = { x, y, width, height }
      whenReady(true, () => seen.windows.push(this))
      app.emit('web-contents-created', {}, this.webContents)
    }

    loadURL = (url: string) => renderer.load(url, this.options.webPreferences!.preload!)
    setTitle = (title: string) => void (this.title = title)
    setDocumentEdited = (isEdited: boolean) => void (this.documentEdited = isEdited)
    setRepresentedFilename = (path: string) => void (this.representedFilename = path)
    getNormalBounds = () => this.bounds
    isMaximized = () => false
    isMinimized = () => false
    isDestroyed = () => !seen.windows.includes(this)
    focus = () => {}
    close() {
      if (cancellable(this, 'close')) return
      seen.windows.splice(seen.windows.indexOf(this), 1)
      this.emit('closed')
      app.emit('window-all-closed')
    }
  }

  const display = { workArea: { x: 0, y: 0, width: 1920, height: 1080 } } as Electron.Display
  const api = {
    app,
    BrowserWindow,
    nativeTheme: { shouldUseDarkColors: true } satisfies Fake<Electron.NativeTheme>,
    screen: {
      getPrimaryDisplay: () => whenReady(true, () => display),
      getAllDisplays: () => [display],
    } satisfies Fake<Electron.Screen>,
    ipcMain: {
      handle: (channel, handler) => void seen.handlers.set(channel, handler),
    } satisfies Fake<Electron.IpcMain>,
    protocol: {
      registerSchemesAsPrivileged: (schemes) => whenReady(false, () => void seen.schemes.push(...schemes)),
      handle: (_scheme, handler) => whenReady(true, () => void (seen.serve = handler)),
    } satisfies Fake<Electron.Protocol>,
    session: {
      defaultSession: {
        setPermissionCheckHandler: (handler) => whenReady(true, () => void (seen.checkPermission = handler)),
        setPermissionRequestHandler: (handler) => void (seen.requestPermission = handler),
        setSpellCheckerEnabled: () => {},
      } satisfies Fake<Electron.Session>,
    },
    Menu: {
      buildFromTemplate: (template) =>
        Object.assign([...template], {
          popup: () => (seen.popup = template as typeof seen.popup),
        }) as unknown as Electron.Menu,
      setApplicationMenu: (menu) => void (seen.menus = menu as unknown as typeof seen.menus),
      sendActionToFirstResponder: (action) => void seen.textActions.push(action),
    } satisfies Partial<typeof Electron.Menu>,
    dialog: {
      async showOpenDialog() {
        const filePaths = seen.dialogAnswers.splice(0, 1)
        return { canceled: filePaths.length === 0, filePaths }
      },
      async showSaveDialog(_window: unknown, options?: Electron.SaveDialogOptions) {
        seen.suggestedPaths.push(options?.defaultPath)
        const filePath = seen.dialogAnswers.shift() ?? ''
        return { canceled: filePath === '', filePath }
      },
    } satisfies Fake<Electron.Dialog>,
  }
  return { api, seen }
}
