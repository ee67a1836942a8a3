import { useEditorStore } from '../../../stores/editor'
import { isPopupTarget, isTextTarget, scopeOfTarget } from '../../../commands/focus'
import { onMounted, onUnmounted } from 'vue'

/** While the centre shows `view`, offers it each key before that becomes a note, unless a field or a panel wants it. */
export function useViewKeys(view: string, take: (event: KeyboardEvent) => void): void {
  const editor = useEditorStore()
  function onKeyDown(event: KeyboardEvent): void {
    const { target } = event
    if (editor.view === view && !isTextTarget(target) && !isPopupTarget(target) && scopeOfTarget(target) === 'global')
      take(event)
  }
  onMounted(() => addEventListener('keydown', onKeyDown, { capture: true }))
  onUnmounted(() => removeEventListener('keydown', onKeyDown, { capture: true }))
}
