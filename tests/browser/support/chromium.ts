import { findBrowser } from '../../../src/cli/launcher/browsers'

export const chromiumPath = findBrowser()

/** Keeps Chromium off the network and the graphics card. */
export const QUIET_CHROMIUM_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
]
