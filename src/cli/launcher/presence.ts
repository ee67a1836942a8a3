import { createHash } from 'node:crypto'
import type { IncomingMessage } from 'node:http'
import type { Duplex } from 'node:stream'
import { z } from 'zod'
import type { Drafts } from '@disk/drafts'
import { LAUNCHER_PATHS } from '@host/calls'

/** From RFC 6455. */
const HANDSHAKE_SUFFIX = '258EAFA5-E914-47DA-95CA-C5AB0DC85B11'

/**
 * Knows which windows are open. Each holds a WebSocket on which nothing is said: it closes however the page ends,
 * and unlike a long request it does not count towards a browser's six connections to one server.
 */
export class Presence {
  private readonly sockets = new Map<string, Duplex>()

  constructor(private readonly drafts: Drafts) {}

  accept(request: IncomingMessage, socket: Duplex): boolean {
    const [path, windowId] = (request.url ?? '').split('?window=')
    const key = request.headers['sec-websocket-key']
    if (path !== LAUNCHER_PATHS.presence || !key || !z.uuid().safeParse(windowId).success) return false
    if (this.sockets.has(windowId)) return false

    const proof = createHash('sha1').update(`${key}${HANDSHAKE_SUFFIX}`).digest('base64')
    const headers = ['Upgrade: websocket', 'Connection: Upgrade', `Sec-WebSocket-Accept: ${proof}`]
    socket.write(['HTTP/1.1 101 Switching Protocols', ...headers, '', ''].join('\r\n'))
    // The only frame that a page ever sends is its farewell.
    for (const ending of ['data', 'end', 'error', 'close']) socket.on(ending, () => this.drop(windowId, socket))
    this.sockets.set(windowId, socket)
    this.drafts.claim(windowId)
    return true
  }

  close(): void {
    for (const [windowId, socket] of this.sockets) this.drop(windowId, socket)
  }

  private drop(windowId: string, socket: Duplex): void {
    socket.destroy()
    if (this.sockets.get(windowId) !== socket) return
    this.sockets.delete(windowId)
    this.drafts.release(windowId)
  }
}
