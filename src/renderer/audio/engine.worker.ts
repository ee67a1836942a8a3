import { Engine } from './engine'
import type { FromWorker, FromWorklet, ToWorker } from './protocol'
import { Stream } from './stream'

let stream: Stream | undefined

function connect(worklet: MessagePort, sampleRateHz: number): void {
  const toEditor = (message: FromWorker): void => self.postMessage(message)
  const engine = new Engine(sampleRateHz, (fault) => toEditor({ type: 'fault', fault }))
  stream = new Stream(engine, {
    toEditor,
    toWorklet: (message) => worklet.postMessage(message, message.type === 'block' ? [message.samples.buffer] : []),
  })
  worklet.onmessage = ({ data }: MessageEvent<FromWorklet>) => stream?.receive(data)
}

self.onmessage = ({ data }: MessageEvent<ToWorker>) => {
  if (data.type === 'connect') connect(data.port, data.sampleRateHz)
  else if (data.type === 'latency') stream?.setLatency(data.latencyMs)
  else stream?.command(data)
}
