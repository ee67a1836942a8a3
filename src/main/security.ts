import { protocol, session, type WebContents } from 'electron'
import { readAppFile } from '@disk/appFiles'

const SCHEME = 'gatebit'
const ORIGIN = `${SCHEME}://app`
export const EDITOR_URL = `${ORIGIN}/`

/** Chromium asks for plain MIDI under the name `midiSysex`. */
const PERMISSIONS = new Set(['midi', 'midiSysex', 'clipboard-read', 'clipboard-sanitized-write'])

export const isEditorUrl = (url: string): boolean => url === ORIGIN || url.startsWith(EDITOR_URL)

/** Must come before `ready`. Workers, worklets and MIDI all need a standard and secure origin. */
export function declareScheme(): void {
  const privileges = { standard: true, secure: true, supportFetchAPI: true, codeCache: true }
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges }])
}

export function serveEditor(appFolder: string): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const file = isEditorUrl(url) ? await readAppFile(appFolder, new URL(url).pathname) : null
    return file ? new Response(file.body, { headers: file.headers }) : new Response(null, { status: 404 })
  })
  // Until both handlers are set, Electron grants everything.
  const { defaultSession } = session
  defaultSession.setPermissionCheckHandler((_contents, name, origin) => PERMISSIONS.has(name) && isEditorUrl(origin))
  defaultSession.setPermissionRequestHandler((_contents, name, grant, { requestingUrl }) =>
    grant(PERMISSIONS.has(name) && isEditorUrl(requestingUrl)),
  )
  // Otherwise it fetches dictionaries from Google.
  defaultSession.setSpellCheckerEnabled(false)
}

export function confineWebContents(contents: WebContents): void {
  contents.on('will-navigate', (event) => event.preventDefault())
  contents.on('will-frame-navigate', (event) => event.preventDefault())
  contents.on('will-attach-webview', (event) => event.preventDefault())
  contents.setWindowOpenHandler(() => ({ action: 'deny' }))
}
