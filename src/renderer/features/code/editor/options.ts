import { useThemeColors, zoom } from '../../../ui'
import type { editor } from './monaco'

export const LINE_HEIGHT = 18
const FONT_SIZE = 12

/** Monaco does its own measuring, so it stands outside the window's zoom and is given larger type instead. */
export const editorOptions = (): editor.IEditorOptions => ({
  automaticLayout: true,
  fontFamily: useThemeColors().value.fontMono,
  fontSize: FONT_SIZE * zoom.value,
  lineHeight: Math.round(LINE_HEIGHT * zoom.value),
  lineNumbersMinChars: 4,
  lineDecorationsWidth: 12,
  // Room above the first line would shift the text against the addresses beside it.
  find: { addExtraSpaceOnTop: false },
  folding: false,
  glyphMargin: false,
  guides: { indentation: false },
  minimap: { enabled: false },
  overviewRulerBorder: false,
  scrollbar: { useShadows: false, verticalScrollbarSize: 10, horizontalScrollbarSize: 10 },
  scrollBeyondLastLine: false,
  fixedOverflowWidgets: true,
  // Enter ends a line far more often than it completes "rts".
  acceptSuggestionOnEnter: 'off',
  readOnlyMessage: { value: 'This file is written from the song, and cannot be edited.' },
})
