import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { app } from 'electron'
import { z } from 'zod'
import { type Answers, bytesSchema, noParameters } from '@disk/answering'
import { diskAnswers } from '@disk/desk'
import type { ElectronCalls } from '@host/calls'
import { type NativeMenuItem, TEXT_ACTIONS } from '@host/menu'
import { safeFileName } from '@host/names'
import type { EditorWindow, Surroundings } from './editorWindow'
import { showEditorMenu } from './menu'

const filtersSchema = z.array(z.object({ name: z.string(), extensions: z.array(z.string().regex(/^[a-z0-9]+$/)) }))
const stateSchema = z.object({ name: z.string(), isDirty: z.boolean(), placeId: z.string().nullable() })
const itemSchema: z.ZodType<NativeMenuItem> = z.object({
  id: z.string(),
  title: z.string(),
  group: z.string(),
  enabled: z.boolean(),
  checked: z.boolean().optional(),
  key: z.string().optional(),
  items: z.lazy(() => z.array(itemSchema)).optional(),
})
const menusSchema = z.array(z.object({ id: z.string(), title: z.string(), items: z.array(itemSchema) }))

/** What one load of the editor's page may ask. `windowId` names its draft. */
export function answersFor(editor: EditorWindow, around: Surroundings, windowId: string): Answers<ElectronCalls> {
  const { desk, recent, requestedPaths } = around
  const { files } = desk
  const { dialogs, exports } = editor
  return {
    ...diskAnswers(desk, {
      windowId,
      requestedFiles: () => requestedPaths.splice(0).map((path) => files.allow(path).id),
      placeOfDraft: (path) => files.allow(path),
    }),

    chooseFile: {
      parameters: z.tuple([filtersSchema]),
      async run(filters) {
        const path = await dialogs.fileToOpen(filters)
        return path === null ? null : files.read(files.allow(path).id)
      },
    },
    choosePlace: {
      parameters: z.tuple([z.string(), filtersSchema]),
      async run(suggestedName, filters) {
        const path = await dialogs.fileToSave(suggestedName, filters)
        return path === null ? null : exports.offer(path)
      },
    },
    choosePlaces: {
      parameters: z.tuple([z.array(z.string())]),
      async run(names) {
        const folder = await dialogs.folderToFill()
        const paths = folder === null ? null : names.map((name) => join(folder, safeFileName(name)))
        return paths && paths.map((path) => ({ place: exports.offer(path), exists: existsSync(path) }))
      },
    },
    beginWrite: { parameters: z.tuple([z.string()]), run: (id) => exports.begin(id) },
    writeChunk: { parameters: z.tuple([z.string(), bytesSchema]), run: (id, chunk) => exports.write(id, chunk) },
    endWrite: { parameters: z.tuple([z.string(), z.boolean()]), run: (id, isComplete) => exports.end(id, isComplete) },

    recentFiles: {
      parameters: noParameters,
      async run() {
        const paths = await recent.list()
        return paths.map((path) => {
          const { id, name } = files.allow(path)
          return { id, name, detail: dirname(path) }
        })
      },
    },
    addRecent: {
      parameters: z.tuple([z.string()]),
      run(id) {
        const path = files.pathOf(id)
        dialogs.folder = dirname(path)
        app.addRecentDocument(path)
        return recent.add(path)
      },
    },
    clearRecent: {
      parameters: noParameters,
      run() {
        app.clearRecentDocuments()
        return recent.clear()
      },
    },

    setMenu: { parameters: z.tuple([menusSchema]), run: (menus) => showEditorMenu(menus, editor) },
    editText: { parameters: z.tuple([z.enum(TEXT_ACTIONS)]), run: (action) => editor.window.webContents[action]() },
    showWindowState: { parameters: z.tuple([stateSchema]), run: (state) => editor.showState(state) },
    answerCloseRequest: { parameters: z.tuple([z.boolean()]), run: (mayClose) => editor.answerClose(mayClose) },
  }
}
