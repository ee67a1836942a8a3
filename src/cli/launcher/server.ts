import { once } from 'node:events'
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { resolve } from 'node:path'
import { z } from 'zod'
import { answer } from '@disk/answering'
import { readAppFile, SECURITY_HEADERS } from '@disk/appFiles'
import { diskAnswers, openDesk } from '@disk/desk'
import { LAUNCHER_PATHS } from '@host/calls'
import { MAX_FILE_BYTES } from '@host/policy'
import { fromWire, toWire } from '@host/wire'
import { Presence } from './presence'

const LOOPBACK = '127.0.0.1'
/** Room for the largest file, in base64. */
const MAX_CALL_BYTES = MAX_FILE_BYTES * 1.5

const callSchema = z.object({ windowId: z.uuid(), name: z.string(), parameters: z.array(z.unknown()) })

export interface ServerOptions {
  readonly appFolder: string
  readonly dataFolder: string
  /** The one file of the user's that pages may read and save. */
  readonly file?: string
  /** Used if it is free. */
  readonly preferredPort?: number
}

export interface EditorServer {
  readonly url: string
  close(): Promise<void>
}

/** Serves the editor to browsers on this machine, and keeps their settings and drafts. */
export async function startServer(options: ServerOptions): Promise<EditorServer> {
  const desk = openDesk(options.dataFolder)
  const namedPath = options.file === undefined ? undefined : resolve(options.file)
  const namedPlace = namedPath === undefined ? null : desk.files.allow(namedPath)
  const presence = new Presence(desk.drafts)
  const server = createServer()
  const port = await listen(server, options.preferredPort ?? 0).catch(() => listen(server, 0))

  // Any other name in Host is a web site that has pointed its own name at this machine.
  const isOurHost = ({ headers }: IncomingMessage): boolean =>
    headers.host === `${LOOPBACK}:${port}` || headers.host === `localhost:${port}`
  const isOurPage = (request: IncomingMessage): boolean =>
    isOurHost(request) && request.headers.origin === `http://${request.headers.host}`

  async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const path = (request.url ?? '').split('?')[0]
    const needsOrigin = path === LAUNCHER_PATHS.call || request.headers.origin !== undefined
    if (!(needsOrigin ? isOurPage(request) : isOurHost(request))) return refuse(response, 403)
    if (path === LAUNCHER_PATHS.call && request.method === 'POST') return respondToCall(request, response)
    if (request.method !== 'GET' && request.method !== 'HEAD') return refuse(response, 405)
    const file = await readAppFile(options.appFolder, path)
    if (!file) return refuse(response, 404)
    response.writeHead(200, file.headers).end(file.body)
  }

  async function respondToCall(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (!(Number(request.headers['content-length']) <= MAX_CALL_BYTES)) return refuse(response, 413)
    const chunks: Buffer[] = await request.toArray()
    const { windowId, name, parameters } = callSchema.parse(fromWire(Buffer.concat(chunks).toString()))
    const answers = diskAnswers(desk, {
      windowId,
      requestedFiles: () => (namedPlace ? [namedPlace.id] : []),
      placeOfDraft: (path) => (path === namedPath ? namedPlace : null),
    })
    const reply = toWire(await answer(answers, name, parameters))
    response.writeHead(200, { ...SECURITY_HEADERS, 'Content-Type': 'application/json' }).end(reply)
  }

  server.on('request', (request, response) => void respond(request, response).catch(() => refuse(response, 400)))
  server.on('upgrade', (request, socket) => {
    if (!isOurPage(request) || !presence.accept(request, socket)) socket.destroy()
  })

  return {
    url: `http://${LOOPBACK}:${port}/`,
    async close() {
      presence.close()
      server.close()
      server.closeAllConnections()
      await once(server, 'close')
    },
  }
}

async function listen(server: Server, port: number): Promise<number> {
  await once(server.listen(port, LOOPBACK), 'listening')
  return (server.address() as AddressInfo).port
}

function refuse(response: ServerResponse, status: number): void {
  response.writeHead(status, { ...SECURITY_HEADERS, Connection: 'close' }).end()
}
