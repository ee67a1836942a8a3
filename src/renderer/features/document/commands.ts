import { Clock, FilePlus, FolderOpen, History, Save } from '@lucide/vue'
import type { Command } from '../../commands/command'
import { host } from '../../host'
import { useDocument } from '../../stores/document'
import { isRecentShown, shownVersions } from './dialogs'
import { OPEN_RECENT } from './nativeMenu'

/** A field hands over what was typed into it when it loses the focus, and that belongs in the file. */
function commitTyping(): void {
  const field = document.activeElement
  if (!(field instanceof HTMLInputElement)) return
  field.blur()
  field.focus()
}

async function saveWith(save: () => Promise<boolean>): Promise<void> {
  commitTyping()
  await save()
}

const inOpenGroup = { menu: 'file', group: 'open' } as const
const inSaveGroup = { menu: 'file', group: 'save' } as const

export const fileCommands: Command[] = [
  {
    ...inOpenGroup,
    id: 'file.new',
    title: 'New song',
    // A browser tab keeps the first for itself.
    keys: ['Mod+N', 'Mod+Alt+N'],
    icon: FilePlus,
    run: async () => void (await useDocument().newSong()),
  },
  {
    ...inOpenGroup,
    id: 'file.open',
    title: 'Open…',
    keys: ['Mod+O'],
    goatTrackerKeys: ['Mod+O', 'F10'],
    icon: FolderOpen,
    run: async () => void (await useDocument().open()),
  },
  {
    ...inOpenGroup,
    id: OPEN_RECENT,
    title: 'Open recent…',
    keys: ['Mod+Shift+O'],
    icon: Clock,
    async run() {
      await useDocument().refreshRecent()
      isRecentShown.value = true
    },
  },
  {
    ...inSaveGroup,
    id: 'file.save',
    title: 'Save',
    keys: ['Mod+S'],
    goatTrackerKeys: ['Mod+S', 'F11'],
    icon: Save,
    run: () => saveWith(useDocument().save),
  },
  {
    ...inSaveGroup,
    id: 'file.saveAs',
    title: 'Save as…',
    keys: ['Mod+Shift+S'],
    run: () => saveWith(useDocument().saveAs),
  },
  {
    ...inSaveGroup,
    id: 'file.earlierVersions',
    title: 'Earlier versions…',
    icon: History,
    enabled: () => useDocument().place !== null,
    async run() {
      const { place } = useDocument()
      shownVersions.value = place && (await host.earlierVersions(place.id))
    },
  },
]
