import { expect, it } from 'vitest'
import { z } from 'zod'
import { connectSettings, flushSettings, useSetting } from '@renderer/stores/settings'

it('falls back from a damaged setting, and writes only what changed', () => {
  const early = useSetting('size', z.number(), 1)
  const written: unknown[] = []
  connectSettings({ size: 5, theme: 42, ofALaterVersion: true }, (key, value) => written.push([key, value]))
  expect([early.value, useSetting('theme', z.string(), 'dark').value]).toEqual([5, 'dark'])
  early.value = 6
  early.value = 7
  flushSettings()
  expect(written).toEqual([['size', 7]])
})
