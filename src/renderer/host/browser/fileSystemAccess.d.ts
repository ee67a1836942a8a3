// The parts of the File System Access API that TypeScript's DOM types leave out. Only Chromium's family has them.
interface FilePickerType {
  description: string
  accept: Record<string, string[]>
}

interface Window {
  showOpenFilePicker(options: { types: FilePickerType[] }): Promise<FileSystemFileHandle[]>
  showSaveFilePicker(options: { suggestedName: string; types: FilePickerType[] }): Promise<FileSystemFileHandle>
  showDirectoryPicker(options: { mode: 'readwrite' }): Promise<FileSystemDirectoryHandle>
}

interface FileSystemHandle {
  remove(): Promise<void>
  requestPermission(options: { mode: 'read' | 'readwrite' }): Promise<PermissionState>
}

interface DataTransferItem {
  getAsFileSystemHandle?(): Promise<FileSystemHandle | null>
}
