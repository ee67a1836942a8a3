// Makes the sampled drums of the demo song "Four Bit Foundry" from sines and noise, and writes them into it.
// Usage: node scripts/run.mjs scripts/synthesise-drums.ts
import { readFileSync, writeFileSync } from 'node:fs'
import { readGatebit, writeGatebit } from '@core/formats/gatebit'
import { convertSample } from '@core/formats/sample'
import type { Sample } from '@core/song'

const SONG_PATH = 'resources/songs/four-bit-foundry.gatebit'
const SYNTHESIS_RATE_HZ = 48_000

type Signal = (seconds: number) => number

let noiseState = 0x6581

/** Xorshift, so that every run gives the same drums. */
function noise(): number {
  noiseState ^= noiseState << 13
  noiseState ^= noiseState >>> 17
  noiseState ^= noiseState << 5
  return noiseState / 2 ** 31
}

function brightNoise(): Signal {
  let lowBand = 0
  return () => {
    const white = noise()
    lowBand += 0.2 * (white - lowBand)
    return white - lowBand
  }
}

const decay = (seconds: number, timeConstant: number): number => (seconds < 0 ? 0 : Math.exp(-seconds / timeConstant))

/** A drum skin: a sine whose pitch falls from `fromHz` and settles on `toHz`. */
const skin =
  (fromHz: number, toHz: number, fallSeconds: number): Signal =>
  (seconds) =>
    Math.sin(2 * Math.PI * (toHz * seconds + (fromHz - toHz) * fallSeconds * (1 - decay(seconds, fallSeconds))))

function drum(name: string, rateHz: number, lengthSeconds: number, gainDb: number, signal: Signal): Sample {
  const length = Math.round(lengthSeconds * SYNTHESIS_RATE_HZ)
  // The last fifth fades, so that the sample ends on the rest level without a click.
  const faded = (index: number): number => signal(index / SYNTHESIS_RATE_HZ) * Math.min(1, 5 * (1 - index / length))
  const wav = { sampleRateHz: SYNTHESIS_RATE_HZ, channels: [Float32Array.from({ length }, (_, index) => faded(index))] }
  return convertSample(wav, { name, rateHz, gainDb, startSeconds: 0, endSeconds: lengthSeconds })
}

const kick = skin(260, 49, 0.022)
const snareBody = skin(330, 185, 0.012)
const tom = skin(230, 130, 0.05)
const hiss = brightNoise()
/** Three hands a little apart, and then the room. */
const clapEnvelope: Signal = (t) => decay(t, 0.005) + decay(t - 0.011, 0.005) + decay(t - 0.023, 0.045)

const samples = [
  drum('Kick', 6000, 0.19, 4, (t) => kick(t) * decay(t, 0.11) + noise() * decay(t, 0.003)),
  drum('Snare', 7800, 0.18, 6, (t) => snareBody(t) * decay(t, 0.04) + 2.4 * hiss(t) * decay(t, 0.065)),
  drum('Clap', 7800, 0.15, 5, (t) => hiss(t) * clapEnvelope(t)),
  drum('Closed hat', 7800, 0.04, -4, (t) => hiss(t) * decay(t, 0.016)),
  drum('Open hat', 7800, 0.16, -4, (t) => hiss(t) * decay(t, 0.09)),
  drum('Tom', 5000, 0.2, 3, (t) => tom(t) * decay(t, 0.1) + noise() * decay(t, 0.006)),
]

writeFileSync(SONG_PATH, writeGatebit({ ...readGatebit(readFileSync(SONG_PATH)), samples }))
