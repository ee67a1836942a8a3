import { Engine } from './engine'
import type { FromWorker, FromWorklet, ToWorker } from './protocol'
import { Stream } from './stream'

let stream: Stream | undefined

const toEditor = (message: FromWorker): void => self.postMessage(message)

function connect(worklet: MessagePort, sampleRateHz: number): void {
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
  else if (data.type === 'ping') toEditor({ type: 'pong' })
  else stream?.command(data)
}
