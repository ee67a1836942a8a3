import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { Watchdog } from '@renderer/audio/watchdog'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

test('a worker that answers is left alone, and one that stops is reported once', () => {
  let isAlive = true
  const onHang = vi.fn()
  const watchdog = new Watchdog(() => isAlive && watchdog.noteLife(), onHang)
  watchdog.watch()
  vi.advanceTimersByTime(60_000)
  isAlive = false
  vi.advanceTimersByTime(10_000)
  expect(onHang).not.toHaveBeenCalled()
  vi.advanceTimersByTime(60_000)
  expect(onHang).toHaveBeenCalledOnce()
})

test('a resting watchdog sends nothing', () => {
  const ping = vi.fn()
  const watchdog = new Watchdog(ping, ping)
  watchdog.watch()
  watchdog.rest()
  vi.advanceTimersByTime(60_000)
  expect(ping).not.toHaveBeenCalled()
})
