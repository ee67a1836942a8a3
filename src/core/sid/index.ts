export { Sid } from './sid'
export type { EnvelopePhase, SidOptions, SidState } from './sid'
export { cutoffHz, filterGain } from './filter-response'
export type { FilterSetting } from './filter-response'
