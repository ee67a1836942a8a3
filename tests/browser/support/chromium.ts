import { findBrowser } from '../../../src/cli/launcher/browsers'

export const chromiumPath = findBrowser()

/** Every window would load its address bar's pop-ups as pages of their own, which takes longer than loading ours. */
const WINDOW_FEATURES =
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,PreloadTopChromeWebUI,InitialWebUI,WebUIReloadButton'
/** Playwright turns these off, but of two lists Chromium heeds only the last. */
const PLAYWRIGHT_FEATURES =
  'AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,HttpsUpgrades,LensOverlay,MediaRouter,' +
  'PaintHolding,ThirdPartyStoragePartitioning,OptimizationHints,NetworkTimeServiceQuerying,AimEnabled,PreconnectToSearch'

/** Keeps Chromium off the network and the graphics card. */
export const QUIET_CHROMIUM_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  `--disable-features=${WINDOW_FEATURES},${PLAYWRIGHT_FEATURES}`,
]
