import type { Feature } from '../../app/feature'
import ImportDialogs from './ImportDialogs.vue'

export default { overlays: [ImportDialogs] } satisfies Feature
