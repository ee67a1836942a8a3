import { assembleFile } from './asm'
import { refuseOverwritingInput, writeOutputs } from './outputs'

export async function asmCommand(path: string, { output }: { output: string }): Promise<void> {
  await refuseOverwritingInput(path, output)
  const { prg, messages } = assembleFile(path)
  for (const message of messages) console.error(message)
  if (prg) await writeOutputs([{ path: output, pieces: [prg] }])
  else process.exitCode = 1
}
