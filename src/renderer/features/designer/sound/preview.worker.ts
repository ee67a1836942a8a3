import { renderNote } from '@core/export/notePreview'
import { noteStart } from '@core/export/notePreviewStart'

const jobs = { renderNote, noteStart }
export type PreviewJobs = typeof jobs

onmessage = ({ data }: MessageEvent<{ job: keyof PreviewJobs; args: never[] }>) =>
  postMessage(Reflect.apply(jobs[data.job], undefined, data.args))
