export { TuneError, type CallRegisters, type SidPort, type Tune } from './tune'
export { TuneCaller } from './tuneCaller'
export { TunePlayer } from './tunePlayer'
