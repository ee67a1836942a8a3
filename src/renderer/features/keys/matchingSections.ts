import { computed, type ComputedRef, type Ref } from 'vue'
import type { Command } from '../../commands/command'
import { formatKey } from '../../commands/keys'
import { listSections, sectionOf } from '../../commands/sections'
import { useCommands } from '../../stores/commands'
import { searchItems } from '../../ui/search'

/** The commands whose title, menu or keys match the query, under their headings. */
export function useMatchingSections(
  query: Ref<string>,
  isWanted: (command: Command) => boolean,
): ComputedRef<ReturnType<typeof listSections>> {
  const commands = useCommands()
  const textOf = (command: Command): string =>
    [command.title, sectionOf(command), ...commands.keysOf(command.id).map((key) => formatKey(key))].join(' ')
  return computed(() => {
    const matches = new Set(searchItems(commands.all, query.value, textOf))
    return listSections(commands.all.filter((command) => matches.has(command) && isWanted(command)))
  })
}
