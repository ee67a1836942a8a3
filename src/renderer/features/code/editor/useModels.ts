// Joins Monaco to the workspace: texts, markers, theme, language and keys.
import { onScopeDispose, watch, watchEffect } from 'vue'
import { useSongStore } from '../../../stores/song'
import { useThemeColors } from '../../../ui'
import { registerLanguage } from '../language/providers'
import { type Problem, useCode } from '../useCode'
import { fileOf, SourceModels } from './models'
import { editor, KeyCode, KeyMod, MarkerSeverity, Range } from './monaco'
import { applyTheme } from './theme'

function markerOf(model: editor.ITextModel, { line = 1, column, endColumn, ...problem }: Problem): editor.IMarkerData {
  const lineNumber = Math.min(line, model.getLineCount())
  return {
    severity: problem.severity === 'error' ? MarkerSeverity.Error : MarkerSeverity.Warning,
    message: problem.message,
    startLineNumber: lineNumber,
    endLineNumber: lineNumber,
    startColumn: column ?? model.getLineFirstNonWhitespaceColumn(lineNumber),
    endColumn: endColumn ?? model.getLineMaxColumn(lineNumber),
  }
}

export function useModels(): SourceModels {
  const [code, songs, colors] = [useCode(), useSongStore(), useThemeColors()]
  const models: SourceModels = new SourceModels((file, text) => {
    // A refused edit is taken back, once Monaco has finished making it.
    if (!code.setText(file, text)) queueMicrotask(() => models.mirror(code.texts))
  })
  const inText = 'editorTextFocus'
  const registered = [
    ...registerLanguage(code),
    editor.registerEditorOpener({
      openCodeEditor(_source, uri, target) {
        const file = fileOf(uri)
        const position = Range.isIRange(target) ? Range.getStartPosition(target) : target
        if (file !== undefined) code.show({ file, line: position?.lineNumber, column: position?.column })
        return file !== undefined
      },
    }),
    // The song has the one history, of notes and source alike.
    editor.registerCommand('song.undo', songs.undo),
    editor.registerCommand('song.redo', songs.redo),
    editor.addKeybindingRules([
      { keybinding: KeyMod.CtrlCmd | KeyCode.KeyZ, command: 'song.undo', when: inText },
      { keybinding: KeyMod.CtrlCmd | KeyMod.Shift | KeyCode.KeyZ, command: 'song.redo', when: inText },
      { keybinding: KeyMod.CtrlCmd | KeyCode.KeyY, command: 'song.redo', when: inText },
      // Left for the command palette and the export.
      { keybinding: KeyMod.CtrlCmd | KeyCode.KeyK, command: null },
      { keybinding: KeyMod.CtrlCmd | KeyCode.KeyE, command: null },
    ]),
  ]

  watchEffect(() => applyTheme(colors.value))
  watch(
    [() => code.texts, () => songs.loadCount],
    ([texts, loadCount], [, loadCountBefore]) => {
      const changes = [...models.mirror(texts)].filter(([file]) => code.isEditable(file))
      // An undo shows what it changed.
      if (changes.length === 1 && loadCount === loadCountBefore) {
        const [[file, { lineNumber, column }]] = changes
        code.show({ file, line: lineNumber, column })
      }
    },
    { immediate: true },
  )
  watch(
    () => code.problems,
    (problems) => {
      for (const file of code.texts.keys()) {
        const model = models.get(file)!
        const markers = problems.filter((problem) => problem.file === file).map((problem) => markerOf(model, problem))
        editor.setModelMarkers(model, 'assembler', markers)
      }
    },
    { immediate: true },
  )
  void document.fonts.load(`1em ${colors.value.fontMono}`).then(editor.remeasureFonts)

  onScopeDispose(() => {
    for (const registration of registered) registration.dispose()
    models.mirror(new Map())
  })
  return models
}
