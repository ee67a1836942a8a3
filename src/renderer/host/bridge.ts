import { InputError } from '@core/common/errors'
import { type Bridge, BRIDGE_NAME, type Reply } from '@host/calls'

/** Present in Electron alone. */
export const bridge = (globalThis as { [BRIDGE_NAME]?: Bridge })[BRIDGE_NAME]

export function valueOf<T>(reply: Reply<T>): T {
  if ('failure' in reply) throw new InputError(reply.failure)
  return reply.value
}
