import { z } from 'zod'
import { useSetting } from '../../stores/settings'

/** The grid that live notes snap to, in rows; 0 keeps their timing with the note delay effect. */
export const quantiseRows = useSetting('record.quantiseRows', z.literal([0, 1, 2, 4, 8]), 1)
export const recordsKeyOffs = useSetting('record.keyOffs', z.boolean(), true)
