import type { Host } from '@host/host'
import { bridge } from './bridge'
import { createBrowserHost } from './browser'
import { createElectronHost } from './electron'

export const host: Host = bridge ? createElectronHost(bridge) : createBrowserHost()

export { onFileDropped } from './drops'
