// Electron's main process: one instance with one editor window.
import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { app, ipcMain, type IpcMainInvokeEvent } from 'electron'
import { z } from 'zod'
import { answer, replying } from '@disk/answering'
import { dataFolder } from '@disk/dataFolder'
import { openDesk } from '@disk/desk'
import { CHANNELS } from '@host/calls'
import { filesInArguments } from './commandLine'
import { EditorWindow, type Surroundings } from './editorWindow'
import { showWindowlessMenu } from './menu'
import { RecentFiles } from './recentFiles'
import { confineWebContents, declareScheme, isEditorUrl, serveEditor } from './security'

const APP_ID = 'org.gatebit.Gatebit'
const secondInstanceSchema = z.object({ files: z.array(z.string()) })

function run(folder: string, files: string[]): void {
  const desk = openDesk(folder)
  const surroundings: Surroundings = {
    desk,
    recent: new RecentFiles(folder),
    placementFile: join(folder, 'window.json'),
    preloadFile: join(import.meta.dirname, '../preload/index.cjs'),
    requestedPaths: files,
    isQuitting: false,
  }
  let editor: EditorWindow | undefined

  function showEditor(paths: readonly string[] = []): void {
    surroundings.requestedPaths.push(...paths)
    if (editor) editor.present()
    else if (app.isReady()) editor = new EditorWindow(surroundings, () => (editor = undefined))
  }

  function editorThatSent({ sender, senderFrame }: IpcMainInvokeEvent): EditorWindow {
    const isEditorPage = senderFrame?.parent === null && isEditorUrl(senderFrame.url)
    if (!editor || sender !== editor.window.webContents || !isEditorPage) throw new Error('Not the editor')
    return editor
  }

  ipcMain.handle(CHANNELS.call, (event, name, parameters) => answer(editorThatSent(event).answers, name, parameters))
  ipcMain.handle(CHANNELS.drop, (event, path) => {
    editorThatSent(event)
    // A file that was dragged out of a browser or an archive may have no path.
    return replying(() => (path === '' ? null : desk.files.read(desk.files.allow(z.string().parse(path)).id)))
  })

  // macOS sends this before `ready` for the file that started the app.
  app.on('open-file', (event, path) => {
    event.preventDefault()
    showEditor([path])
  })
  app.on('second-instance', (_event, _argv, _folder, data) =>
    showEditor(secondInstanceSchema.safeParse(data).data?.files),
  )
  app.on('activate', () => showEditor())
  app.on('before-quit', () => (surroundings.isQuitting = true))
  app.on('window-all-closed', () => {
    // Asking about unsaved work cancels a quit, so it is taken up again here.
    if (process.platform !== 'darwin' || surroundings.isQuitting) app.quit()
    else showWindowlessMenu(showEditor)
  })
  app.on('web-contents-created', (_event, contents) => confineWebContents(contents))
  // Not `await app.whenReady()`: at the top level of a module that never resolves.
  app.on('ready', () => {
    if (process.platform === 'win32') app.setAppUserModelId(APP_ID)
    // On Linux the panel shows only what it is given.
    app.setAboutPanelOptions({ applicationName: 'Gatebit', applicationVersion: app.getVersion() })
    serveEditor(join(import.meta.dirname, '../renderer'))
    showEditor()
  })
  declareScheme()
  // Root, and an AppImage on some systems, can start only with --no-sandbox. This call would take that switch away from
  // the processes still to be started.
  if (!app.commandLine.hasSwitch('no-sandbox')) app.enableSandbox()
}

const folder = dataFolder()
const chromiumFolder = join(folder, 'electron')
mkdirSync(chromiumFolder, { recursive: true, mode: 0o700 })
app.setPath('userData', chromiumFolder)

// Chromium reorders a second instance's arguments, so each instance reads its own and passes the result.
const files = filesInArguments(process.argv, process.cwd(), process.defaultApp)
if (app.requestSingleInstanceLock({ files })) run(folder, files)
else app.quit()
