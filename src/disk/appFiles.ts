import { readFile } from 'node:fs/promises'
import { extname, join } from 'node:path'
import { CONTENT_SECURITY_POLICY } from '@host/policy'

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.wasm': 'application/wasm',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
  '.ttf': 'font/ttf',
}

export const SECURITY_HEADERS = {
  'Content-Security-Policy': CONTENT_SECURITY_POLICY,
  'X-Content-Type-Options': 'nosniff',
  'Referrer-Policy': 'same-origin',
  'Cache-Control': 'no-cache',
}

export interface AppFile {
  readonly body: Uint8Array<ArrayBuffer>
  readonly headers: Record<string, string>
}

/** The file of the built editor that a URL's path names, or null. No path leads out of `appFolder`. */
export async function readAppFile(appFolder: string, urlPath: string): Promise<AppFile | null> {
  try {
    const parts = (urlPath === '/' ? 'index.html' : decodeURIComponent(urlPath.slice(1))).split('/')
    if (parts.some((part) => /^$|^\.|[\\:]/.test(part))) return null
    const path = join(appFolder, ...parts)
    const contentType = CONTENT_TYPES[extname(path)] ?? 'application/octet-stream'
    return { body: await readFile(path), headers: { ...SECURITY_HEADERS, 'Content-Type': contentType } }
  } catch {
    return null
  }
}
