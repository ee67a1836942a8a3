import type { ThemeColors } from '../../../ui'
import { editor } from './monaco'

const THEME = 'gatebit'

/** Monaco takes six or eight digits, and a minified style sheet may have three or four. */
const longHex = (color: string): string => (color.length <= 5 ? color.replace(/\w/g, '$&$&') : color)

export function applyTheme(colors: ThemeColors): void {
  const tokens = {
    '': colors.text,
    comment: colors.textMuted,
    opcode: colors.instrument,
    directive: colors.effects.filter,
    macro: colors.effects.mix,
    label: colors.effects.pitch,
    constant: colors.accent,
    number: colors.effects.note,
    string: colors.effects.sound,
    operator: colors.textDim,
  }
  const widgets = {
    focusBorder: colors.accent,
    foreground: colors.text,
    'editor.background': colors.bg,
    'editor.foreground': colors.text,
    'editor.lineHighlightBackground': colors.rowBar,
    'editor.lineHighlightBorder': colors.rowBar,
    'editor.selectionBackground': colors.selection,
    'editor.inactiveSelectionBackground': colors.accentSoft,
    'editorCursor.foreground': colors.accent,
    'editorError.foreground': colors.danger,
    'editorWarning.foreground': colors.warning,
    'editorLineNumber.foreground': colors.textMuted,
    'editorLineNumber.activeForeground': colors.text,
    'editorWidget.background': colors.surface,
    'editorWidget.border': colors.borderStrong,
    'editorSuggestWidget.selectedBackground': colors.selection,
    'editorSuggestWidget.selectedForeground': colors.text,
    'editorSuggestWidget.selectedIconForeground': colors.text,
    'editorSuggestWidget.focusHighlightForeground': colors.text,
    'list.highlightForeground': colors.accent,
    'list.hoverBackground': colors.hover,
    'input.background': colors.bg,
    'input.border': colors.borderStrong,
    'menu.background': colors.surface,
    'menu.foreground': colors.text,
    'menu.selectionBackground': colors.hover,
    'menu.selectionForeground': colors.text,
    'diffEditor.insertedLineBackground': colors.playheadSoft,
    'diffEditor.insertedTextBackground': colors.playheadSoft,
    'diffEditor.removedLineBackground': colors.recordSoft,
    'diffEditor.removedTextBackground': colors.recordSoft,
    'diffEditor.unchangedRegionBackground': colors.raised,
  }
  editor.defineTheme(THEME, {
    base: colors.isDark ? 'vs-dark' : 'vs',
    inherit: false,
    rules: Object.entries(tokens).map(([token, color]) => ({ token, foreground: longHex(color) })),
    colors: Object.fromEntries(Object.entries(widgets).map(([name, color]) => [name, longHex(color)])),
  })
  editor.setTheme(THEME)
}
