import { PLAYER_FILE_NAME } from './sources'

const CODE_BEFORE_COMMENT = /^[^;\n]*/gm
const INCLUDE = /!source\s+"([^"]+)"/g

/** The player and the song as one text, with each `!source` replaced by its file. */
export function singleSource(files: ReadonlyMap<string, string>, name = PLAYER_FILE_NAME): string {
  // Without the file itself, so that one that includes itself is left as it is.
  const others = new Map([...files].filter(([other]) => other !== name))
  const inline = (directive: string, included: string): string =>
    others.has(included) ? `\n; ==== ${included} ====\n${singleSource(others, included)}` : directive
  return files.get(name)!.replace(CODE_BEFORE_COMMENT, (code) => code.replace(INCLUDE, inline))
}
