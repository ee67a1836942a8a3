export { importGoatTrackerInstrument, isGoatTrackerInstrument } from './instrument'
export { type GoatTrackerImport, type GoatTrackerSettings, importGoatTracker, isGoatTracker } from './song'
