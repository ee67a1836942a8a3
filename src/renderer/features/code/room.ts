import { watch } from 'vue'
import { z } from 'zod'
import { panels, showPanel } from '../../app/layout'
import { useEditorStore } from '../../stores/editor'
import { useSetting } from '../../stores/settings'

/** Source lines are long and instruments are no use beside them, so their panel steps aside while the code is shown. */
export function makeRoomForCode(): void {
  const editor = useEditorStore()
  // Remembered, as the panel's own state is, in case the editor is closed meanwhile.
  const hasHiddenPanel = useSetting('code.hasHiddenPanel', z.boolean(), false)
  watch(
    () => editor.view === 'code',
    (isShown) => {
      if (isShown ? !panels.right.value.isShown : !hasHiddenPanel.value) return
      hasHiddenPanel.value = isShown
      showPanel('right', !isShown)
    },
    { immediate: true },
  )
}
