// Runs in the editor's page before it loads, and watches only what the platform sees: keys, canvases and messages.
{
  const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))
  const nextFrame = () => new Promise(requestAnimationFrame)
  const seen = { keys: [], seeksMs: [], queuedMs: [] }
  let context, anchor, pendingKey, pendingSeek
  let keyDownMs = 0
  let madeSamples = 0
  let dropouts = 0

  addEventListener(
    'keydown',
    (event) => {
      keyDownMs = event.timeStamp
      const key = (pendingKey = { drawnMs: null })
      requestAnimationFrame(() => seen.keys.push({ drawnMs: key.drawnMs }))
    },
    { capture: true },
  )

  // Every picture of the grid starts with `reset` and is finished within the same task.
  const { reset } = CanvasRenderingContext2D.prototype
  CanvasRenderingContext2D.prototype.reset = function () {
    const key = pendingKey
    if (key && this.canvas.nextElementSibling?.matches('[data-key-scope=grid]'))
      queueMicrotask(() => (key.drawnMs ??= performance.now() - keyDownMs))
    reset.call(this)
  }

  window.AudioWorkletNode = class extends AudioWorkletNode {
    constructor(...parameters) {
      super(...parameters)
      context = this.context
      this.port.addEventListener('message', ({ data }) => (anchor = data))
    }
  }

  window.Worker = class extends Worker {
    constructor(...parameters) {
      super(...parameters)
      this.addEventListener('message', ({ data }) => {
        if (data?.type === 'queue') dropouts = data.underruns
        if (data?.type !== 'report') return
        madeSamples = data.position
        if (data.take !== pendingSeek?.take) return
        seen.seeksMs.push(performance.now() - pendingSeek.startMs)
        pendingSeek = undefined
      })
    }

    postMessage(message, ...rest) {
      if (message.type === 'play') pendingSeek = { take: message.take, startMs: keyDownMs }
      if (message.type === 'noteOn' && anchor) {
        const playedSamples = anchor.position + context.currentTime * context.sampleRate - anchor.frame
        seen.queuedMs.push(Math.max(0, (1000 * (madeSamples - playedSamples)) / context.sampleRate))
      }
      super.postMessage(message, ...rest)
    }
  }

  window.probe = {
    take: (name) => seen[name].splice(0),
    isSeeking: () => pendingSeek !== undefined,

    async frameTimesMs(count) {
      const times = []
      for (let last = await nextFrame(); times.length < count; last += times.at(-1))
        times.push((await nextFrame()) - last)
      return times
    },

    /** Dropouts over `count` stretches of `ms`, in which this thread is either blocked or free. */
    async dropoutsOver(count, ms, isBlocked) {
      const before = dropouts
      for (let stretch = 0; stretch < count; stretch++) {
        if (isBlocked) for (const end = performance.now() + ms; performance.now() < end;);
        else await sleep(ms)
        await sleep(ms)
      }
      return dropouts - before
    },
  }
}
