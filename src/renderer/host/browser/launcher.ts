import { InputError } from '@core/common/errors'
import { type Caller, type DiskCalls, LAUNCHER_PATHS, type Reply } from '@host/calls'
import { fromWire, toWire } from '@host/wire'
import { valueOf } from '../bridge'

const RECONNECT_MS = 2000

/** The gatebit process that served this page. It may have been stopped since, or the page served by something else. */
export class Launcher {
  readonly windowId = crypto.randomUUID()
  private isAnnounced = false

  readonly call = (async (name: string, ...parameters: unknown[]) => {
    const body = toWire({ windowId: this.windowId, name, parameters })
    // Settings are saved as the page goes. Only small requests may outlive it.
    const keepalive = name === 'writeSetting'
    const response = await fetch(LAUNCHER_PATHS.call, { method: 'POST', body, keepalive }).catch(() => null)
    if (!response?.ok) throw new InputError('The gatebit command that opened this window is no longer running')
    if (!this.isAnnounced) this.announce()
    return valueOf(fromWire(await response.text()) as Reply<unknown>)
  }) as Caller<DiskCalls>

  private announce(): void {
    this.isAnnounced = true
    const socket = new WebSocket(`ws://${location.host}${LAUNCHER_PATHS.presence}?window=${this.windowId}`)
    socket.onclose = () => setTimeout(() => this.announce(), RECONNECT_MS)
  }
}
