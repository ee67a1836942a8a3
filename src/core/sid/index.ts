export { Sid } from './sid'
export type { EnvelopePhase, SidOptions, SidState } from './sid'
export { cutoffHz, filterGain } from './filterResponse'
export type { FilterSetting } from './filterResponse'
