// The launcher's calls travel as JSON, in which bytes are written `{ "$bytes": base64 }`.
declare const btoa: (binary: string) => string
declare const atob: (base64: string) => string

/** Keeps the argument list of `fromCharCode` within the stack. */
const SLICE_BYTES = 0x4000

export function toWire(message: unknown): string {
  // Node's Buffer has a toJSON, which runs first, so the replacer looks at the holder's own value.
  return JSON.stringify(message, function (this: Record<string, unknown>, key, value: unknown) {
    const original = this[key]
    return original instanceof Uint8Array ? { $bytes: toBase64(original) } : value
  })
}

export function fromWire(text: string): unknown {
  return JSON.parse(text, (_key, value: { $bytes?: unknown } | null) =>
    typeof value?.$bytes === 'string' ? fromBase64(value.$bytes) : value,
  )
}

function toBase64(bytes: Uint8Array): string {
  let binary = ''
  for (let start = 0; start < bytes.length; start += SLICE_BYTES) {
    binary += String.fromCharCode(...bytes.subarray(start, start + SLICE_BYTES))
  }
  return btoa(binary)
}

function fromBase64(base64: string): Uint8Array {
  const binary = atob(base64)
  const bytes = new Uint8Array(binary.length)
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index)
  return bytes
}
