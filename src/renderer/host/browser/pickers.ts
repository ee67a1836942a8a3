import type { FileFilter } from '@host/host'

/** No handle can be had, and a file input or a download must do. */
export const NO_PICKER = Symbol('no picker')

/** Null when the user cancels. */
type Picked<Handle> = Promise<Handle | null | typeof NO_PICKER>

async function pick<Handle>(show: () => Promise<Handle>): Picked<Handle> {
  // Nobody can answer a native picker in a browser that a program drives.
  if (!('showSaveFilePicker' in window) || navigator.webdriver) return NO_PICKER
  try {
    return await show()
  } catch (error) {
    // A picker is also refused by policy, and when the user's click is too long ago.
    return error instanceof DOMException && error.name === 'AbortError' ? null : NO_PICKER
  }
}

const dotted = (filter: FileFilter): string[] => filter.extensions.map((extension) => `.${extension}`)

// A real MIME type would add all of its own extensions to the filter.
const pickerTypes = (filters: readonly FileFilter[]): FilePickerType[] =>
  filters.map((filter) => ({ description: filter.name, accept: { 'application/x-gatebit': dotted(filter) } }))

export const pickFileToOpen = (filters: readonly FileFilter[]): Picked<FileSystemFileHandle> =>
  pick(async () => (await window.showOpenFilePicker({ types: pickerTypes(filters) }))[0])

export const pickFileToSave = (suggestedName: string, filters: readonly FileFilter[]): Picked<FileSystemFileHandle> =>
  pick(() => window.showSaveFilePicker({ suggestedName, types: pickerTypes(filters) }))

export const pickFolder = (): Picked<FileSystemDirectoryHandle> =>
  pick(() => window.showDirectoryPicker({ mode: 'readwrite' }))

export function askFileInput(filters: readonly FileFilter[]): Promise<File | null> {
  const input = document.createElement('input')
  Object.assign(input, { type: 'file', hidden: true, accept: filters.flatMap(dotted).join(',') })
  document.body.append(input)
  return new Promise<File | null>((resolve) => {
    input.onchange = () => resolve(input.files?.[0] ?? null)
    input.oncancel = () => resolve(null)
    input.click()
  }).finally(() => input.remove())
}
