import { InputError } from '@core/common/errors'
import { type JobAnswer, type JobMessage, JOBS } from './jobs'

function answer({ name, input }: JobMessage): JobAnswer {
  try {
    return { output: JOBS[name](input as never) }
  } catch (error) {
    if (error instanceof InputError) return { refusal: error.message }
    throw error
  }
}

addEventListener('message', ({ data }: MessageEvent<JobMessage>) => postMessage(answer(data)))
