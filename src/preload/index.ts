import { contextBridge, ipcRenderer, webUtils } from 'electron'
import { type Bridge, BRIDGE_NAME, CHANNELS } from '@host/calls'

const bridge: Bridge = {
  isMac: process.platform === 'darwin',
  call: (name, parameters) => ipcRenderer.invoke(CHANNELS.call, name, parameters),
  readDropped: (file) => ipcRenderer.invoke(CHANNELS.drop, webUtils.getPathForFile(file as File)),
  // The IPC event is left out: it would hand the page ipcRenderer itself.
  listen: (listener) => void ipcRenderer.on(CHANNELS.event, (_event, message) => listener(message)),
}

contextBridge.exposeInMainWorld(BRIDGE_NAME, bridge)
