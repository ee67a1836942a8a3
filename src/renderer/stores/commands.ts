import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import { z } from 'zod'
import { type Command, isEnabled } from '../commands/command'
import { buildKeymap, KEY_PRESETS } from '../commands/keymap'
import { formatKey } from '../commands/keys'
import { useMessages } from './messages'
import { useSetting } from './settings'

export const useCommands = defineStore('commands', () => {
  const all = shallowRef<readonly Command[]>([])
  const preset = useSetting('keys.preset', z.enum(KEY_PRESETS), 'gatebit')
  const userKeys = useSetting('keys.own', z.record(z.string(), z.array(z.string().min(1))), {})
  const byId = computed(() => new Map(all.value.map((command) => [command.id, command])))
  const keymap = computed(() => buildKeymap(all.value, preset.value, userKeys.value))

  /** Adds commands, in place of any with the same ids. */
  function register(commands: readonly Command[]): void {
    const ids = new Set(commands.map(({ id }) => id))
    all.value = [...all.value.filter(({ id }) => !ids.has(id)), ...commands]
  }

  const find = (id: string): Command | undefined => byId.value.get(id)
  const keysOf = (id: string): readonly string[] => keymap.value.get(id) ?? []

  /** The command's first key as people write it, or nothing. */
  function shortcutOf(id: string): string {
    const [key] = keysOf(id)
    return key ? formatKey(key) : ''
  }

  /** Does nothing if the command is missing or disabled. What it throws becomes a message. */
  async function run(id: string): Promise<void> {
    const command = find(id)
    try {
      if (command && isEnabled(command)) await command.run()
    } catch (error) {
      useMessages().report(error)
    }
  }

  return { all, preset, userKeys, keymap, register, find, keysOf, shortcutOf, run }
})
