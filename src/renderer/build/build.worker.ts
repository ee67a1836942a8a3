import { InputError } from '@core/common/errors'
import { applyPatch } from '../audio/patch'
import { type JobAnswer, type JobMessage, JOBS } from './jobs'

let input: unknown

function answer({ name, patch }: JobMessage): JobAnswer {
  input = applyPatch(input, patch)
  try {
    return { output: JOBS[name](input as never) }
  } catch (error) {
    if (error instanceof InputError) return { refusal: error.message }
    throw error
  }
}

addEventListener('message', ({ data }: MessageEvent<JobMessage>) => postMessage(answer(data)))
