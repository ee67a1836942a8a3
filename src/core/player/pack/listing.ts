// The text of settings.asm and song.asm. Nothing that a user typed goes into it.
import { InputError } from '@core/common/errors'
import { hex } from '@core/common/numbers'

/** A byte, an expression for one, or null where the player never looks. */
export type Cell = number | string | null

export const DATA_SECTIONS = [
  'frequencies',
  'instruments',
  'tables',
  'effects',
  'tracks',
  'soundEffects',
  'samples',
] as const
export type DataSection = (typeof DATA_SECTIONS)[number]

/** A byte indexes the player's tables, and 0 often stands for none. */
export const MAX_ROWS = 255

const BYTES_A_LINE = 16

/** `voice3Off` becomes `VOICE3_OFF`. */
export const constantName = (camelCase: string): string => camelCase.replace(/[A-Z]/g, '_$&').toUpperCase()

/** A bit for each track, in as many digits as ACME takes without a warning. */
export const trackMask = (mask: number): string => `%${mask.toString(2).padStart(mask > 15 ? 12 : 4, '0')}`

export function refuseOver(limit: number, count: number, what: string, advice: string): void {
  if (count > limit)
    throw new InputError(`The song uses ${count} ${what}, and an export has room for ${limit}. ${advice}`)
}

export class Listing {
  private readonly settings: string[] = []
  private readonly sections = new Map<DataSection, string[]>(DATA_SECTIONS.map((section) => [section, []]))

  copy(): Listing {
    const copy = new Listing()
    copy.settings.push(...this.settings)
    for (const [section, lines] of this.sections) copy.sections.set(section, [...lines])
    return copy
  }

  set(values: Readonly<Record<string, number | boolean | string>>): void {
    for (const [name, value] of Object.entries(values))
      this.settings.push(`${name} = ${typeof value === 'boolean' ? Number(value) : value}`)
  }

  /** Bytes that the player indexes from `firstIndex`. If they are all alike they become a constant, unless `inMemory`. */
  column(section: DataSection, name: string, firstIndex: number, cells: readonly Cell[], inMemory = false): void {
    const lines = this.sections.get(section)!
    const known = cells.filter((cell) => cell !== null)
    const [only = 0] = known
    if (typeof only === 'number' && known.every((cell) => cell === only) && !(inMemory && known.length > 0)) {
      lines.push(`${name} = -1 - $${hex(only & 0xff)}`)
      return
    }
    const start = cells.findIndex((cell) => cell !== null)
    lines.push(`${name} = * - ${firstIndex + start}`)
    this.bytes(section, cells.slice(start, cells.findLastIndex((cell) => cell !== null) + 1))
  }

  /** A column of each label's low byte, `nameLows`, and one of the high bytes. */
  addressColumns(section: DataSection, name: string, firstIndex: number, labels: readonly string[]): void {
    this.column(
      section,
      `${name}Lows`,
      firstIndex,
      labels.map((label) => `<${label}`),
    )
    this.column(
      section,
      `${name}Highs`,
      firstIndex,
      labels.map((label) => `>${label}`),
    )
  }

  /** A label or a directive. */
  line(section: DataSection, text: string): void {
    this.sections.get(section)!.push(text)
  }

  bytes(section: DataSection, cells: readonly Cell[]): void {
    const texts = cells.map((cell) => (typeof cell === 'string' ? cell : `$${hex((cell ?? 0) & 0xff)}`))
    for (let at = 0; at < texts.length; at += BYTES_A_LINE)
      this.sections.get(section)!.push(`        !byte ${texts.slice(at, at + BYTES_A_LINE).join(', ')}`)
  }

  get settingsText(): string {
    return ['; Written by the packer: what this song needs of the player.', '', ...this.settings, ''].join('\n')
  }

  get songText(): string {
    const sections = [...this.sections].flatMap(([section, lines]) => ['', `${section}_start`, ...lines])
    return [
      '; Written by the packer: the song. A column given as -1 - value has that value in every row.',
      ...sections,
      '',
    ].join('\n')
  }
}
