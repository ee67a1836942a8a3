import { once } from 'node:events'
import { hex, range } from '@core/common/numbers'
import { traceSong, traceTune } from '@core/export/trace'
import { type Input, namingFileThroughout, readInput } from './input'
import type { InputOptions } from './options'

const LINES_A_WRITE = 512
const BYTE_TEXTS = range(256).map((value) => hex(value).toLowerCase())

function* framesOf(input: Input): Generator<Uint8Array, void> {
  if ('song' in input) yield* traceSong(input.song, input.subtune)
  else for (const { registers } of traceTune(input.psid, input.psid.chipModels, input.subtune)) yield registers
}

export async function traceCommand(path: string, options: InputOptions & { frames: number }): Promise<void> {
  let text = ''
  let count = 0
  for (const registers of namingFileThroughout(path, framesOf(await readInput(path, options)))) {
    text += `${Array.from(registers, (value) => BYTE_TEXTS[value]).join(' ')}\n`
    if (++count % LINES_A_WRITE !== 0 && count < options.frames) continue
    if (!process.stdout.write(text)) await once(process.stdout, 'drain')
    if (count === options.frames) return
    text = ''
  }
}
