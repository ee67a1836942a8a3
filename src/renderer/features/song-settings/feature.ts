import { clamp } from '@core/common/numbers'
import { setCallsPerFrame } from '@core/edit/songSettings'
import { SlidersHorizontal } from '@lucide/vue'
import type { Feature } from '../../app/feature'
import { useSongStore } from '../../stores/song'
import { isShown, SPEEDS } from './settings'
import SongSettingsDialog from './SongSettingsDialog.vue'

const stepSpeed = (offset: number) => (): void =>
  void useSongStore().edit('Change speed', (song) =>
    setCallsPerFrame(song, SPEEDS[clamp(SPEEDS.indexOf(song.callsPerFrame) + offset, 0, SPEEDS.length - 1)]),
  )

function switchModel(): void {
  useSongStore().edit('Change chip model', (song) => {
    const model = song.chips[0].model === '6581' ? '8580' : '6581'
    return { ...song, chips: song.chips.map((chip) => ({ ...chip, model })) }
  })
}

export default {
  overlays: [SongSettingsDialog],
  commands: [
    {
      id: 'song.settings',
      title: 'Song settings…',
      menu: 'file',
      group: 'song',
      keys: ['Mod+,'],
      goatTrackerKeys: ['F8', 'Mod+,'],
      icon: SlidersHorizontal,
      run: () => void (isShown.value = true),
    },
    {
      id: 'song.switchModel',
      title: 'Switch between the 6581 and the 8580',
      goatTrackerKeys: ['Shift+F8'],
      run: switchModel,
    },
    { id: 'song.fewerCalls', title: 'Lower the speed multiplier', goatTrackerKeys: ['Shift+F5'], run: stepSpeed(-1) },
    { id: 'song.moreCalls', title: 'Raise the speed multiplier', goatTrackerKeys: ['Shift+F6'], run: stepSpeed(1) },
  ],
} satisfies Feature
