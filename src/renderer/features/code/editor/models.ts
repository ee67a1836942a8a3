// Monaco's text models mirror the song, which stays the one place where the source is kept.
import { LANGUAGE } from '../language/syntax'
import { editor, type IPosition, Range, Uri } from './monaco'
import { changeBetween } from './textChange'

const SCHEME = 'player'
const TAB_COLUMNS = 8

export const uriOf = (file: string): Uri => Uri.from({ scheme: SCHEME, path: `/${file}` })
/** Nothing for the stock text in a comparison. */
export const fileOf = (uri: Uri): string | undefined => (uri.scheme === SCHEME ? uri.path.slice(1) : undefined)

export class SourceModels {
  private readonly models = new Map<string, { model: editor.ITextModel; text: string }>()
  private isMirroring = false

  /** `onEdit` hears of what the user does, and of nothing else. */
  constructor(private readonly onEdit: (file: string, text: string) => void) {}

  get(file: string): editor.ITextModel | undefined {
    return this.models.get(file)?.model
  }

  /** Makes the models hold these texts. Gives, for each file that had to change, where the change ends. */
  mirror(texts: ReadonlyMap<string, string>): Map<string, IPosition> {
    for (const [file, { model }] of this.models)
      if (!texts.has(file)) {
        this.models.delete(file)
        model.dispose()
      }
    const changes = new Map<string, IPosition>()
    for (const [file, text] of texts) {
      const known = this.models.get(file)
      if (!known) this.add(file, text)
      else if (known.text !== text) changes.set(file, this.replace(known.model, (known.text = text)))
    }
    return changes
  }

  private add(file: string, text: string): void {
    const model = editor.createModel(text, LANGUAGE, uriOf(file))
    const known = { model, text }
    model.updateOptions({
      tabSize: TAB_COLUMNS,
      indentSize: TAB_COLUMNS,
      insertSpaces: true,
      bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
    })
    model.onDidChangeContent(() => this.isMirroring || this.onEdit(file, (known.text = model.getValue())))
    this.models.set(file, known)
  }

  private replace(model: editor.ITextModel, wanted: string): IPosition {
    const { start, end, text } = changeBetween(model.getValue(), wanted.replace(/\r\n?|\n/g, model.getEOL()))
    this.isMirroring = true
    model.applyEdits([{ range: Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end)), text }])
    this.isMirroring = false
    return model.getPositionAt(start + text.length)
  }
}
