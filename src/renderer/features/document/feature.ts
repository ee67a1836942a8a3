import { watchEffect } from 'vue'
import type { Feature } from '../../app/feature'
import { demoSongs } from '../../content'
import { host } from '../../host'
import { useDocument } from '../../stores/document'
import { useMessages } from '../../stores/messages'
import { flushSettings } from '../../stores/settings'
import { useSongStore } from '../../stores/song'
import { fileCommands } from './commands'
import DropZone from './DropZone.vue'
import FileStatus from './FileStatus.vue'
import { connectNativeMenu } from './nativeMenu'
import RecentDialog from './RecentDialog.vue'
import { useRecovery } from './recovery'
import RecoveryOffer from './RecoveryOffer.vue'
import VersionsDialog from './VersionsDialog.vue'

function guardClosing(): void {
  let answer: Promise<boolean> | undefined
  async function ask(): Promise<boolean> {
    if (!(await useDocument().mayDiscard())) return false
    flushSettings()
    await useRecovery().giveUp()
    return true
  }
  // Closing the window again while the question stands does not ask it twice.
  host.onCloseRequest(() => (answer ??= ask().finally(() => (answer = undefined))))
}

async function start(): Promise<void> {
  const file = useDocument()
  const songs = useSongStore()
  guardClosing()
  if (host.hasNativeMenu) connectNativeMenu()

  // There is a song to play even if the file that was asked for turns out to be bad.
  const [demo] = demoSongs
  await demo
    .load()
    .then((song) => file.openSong(song, demo.title))
    .catch(useMessages().report)
  watchEffect(() => host.showWindowState({ name: file.name, isDirty: songs.isDirty, placeId: file.place?.id ?? null }))

  await Promise.all([
    useRecovery().start(),
    host.onOpenRequest(async (read) => void (await file.openFile(read))),
    file.refreshRecent(),
  ])
}

export default {
  commands: fileCommands,
  statusItems: [{ side: 'right', order: 100, component: FileStatus }],
  overlays: [RecoveryOffer, RecentDialog, VersionsDialog, DropZone],
  start,
} satisfies Feature
