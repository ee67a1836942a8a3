import { type Command, scopeOf } from './command'
import { normalKey } from './keys'

export const KEY_PRESETS = ['gatebit', 'goattracker'] as const
export type KeyPreset = (typeof KEY_PRESETS)[number]

/** Each command's keys, by its id. */
export type Keymap = ReadonlyMap<string, readonly string[]>

function presetKeymap(commands: readonly Command[], preset: KeyPreset): Map<string, string[]> {
  const presetKeys = (command: Command): string[] | undefined =>
    preset === 'goattracker' ? command.goatTrackerKeys?.map(normalKey) : undefined
  const isTaken = (key: string, command: Command): boolean =>
    commands.some(
      (other) => presetKeys(other)?.includes(key) && (scopeOf(other) === 'global' || other.scope === command.scope),
    )
  const ownKeys = (command: Command): string[] =>
    (command.keys ?? []).map(normalKey).filter((key) => !isTaken(key, command))
  return new Map(commands.map((command) => [command.id, presetKeys(command) ?? ownKeys(command)]))
}

/** The user's own keys come first, then the preset's, then the standard keys that the preset leaves free. */
export function buildKeymap(
  commands: readonly Command[],
  preset: KeyPreset,
  userKeys: Readonly<Record<string, readonly string[]>> = {},
): Keymap {
  const keymap = presetKeymap(commands, preset)
  for (const [id, keys] of Object.entries(userKeys)) if (keymap.has(id)) keymap.set(id, keys.map(normalKey))
  return keymap
}

/** The other commands that `key` would run in a place where it also runs `command`. */
export function rivalsFor(commands: readonly Command[], keymap: Keymap, command: Command, key: string): Command[] {
  const overlaps = (other: Command): boolean =>
    scopeOf(other) === scopeOf(command) || scopeOf(other) === 'global' || scopeOf(command) === 'global'
  return commands.filter((other) => other.id !== command.id && overlaps(other) && keymap.get(other.id)?.includes(key))
}
