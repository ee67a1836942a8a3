/** Both hosts send this with every file of the editor. */
export const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "worker-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "font-src 'self'",
  "img-src 'self' data:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ')

/** A host refuses a larger file before reading it. Each format has its own limit below this. */
export const MAX_FILE_BYTES = 64 * 1024 * 1024

export const KEPT_VERSIONS = 10
export const KEPT_RECENT_FILES = 10

export const tooLargeMessage = (name: string): string =>
  `${name}: the file is larger than ${MAX_FILE_BYTES / 1024 / 1024} MB, which is the most that Gatebit opens`
