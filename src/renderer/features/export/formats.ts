import type { BinaryFormat } from '@core/export/build'

export type ExportFormat = BinaryFormat | 'wav'

export const FORMATS: Readonly<Record<ExportFormat, { name: string; purpose: string }>> = {
  sid: { name: 'SID tune', purpose: 'For SID players and collections, with every subtune.' },
  prg: { name: 'C64 program', purpose: 'Starts with RUN on a C64, and shows the title and level bars.' },
  bin: { name: 'Binary', purpose: 'For a demo or game: init at +0, play at +3, no load address in front.' },
  asm: { name: 'Assembler source', purpose: 'The player and the song as one file that ACME assembles.' },
  wav: { name: 'WAV audio', purpose: 'A recording of the exported binary.' },
}

export const EXPORT_FORMATS = Object.keys(FORMATS) as ExportFormat[]

export const isForProgrammers = (format: ExportFormat): boolean => format === 'bin' || format === 'asm'
