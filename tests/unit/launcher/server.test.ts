import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { request } from 'node:http'
import { join } from 'node:path'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { ChosenFiles } from '@disk/chosenFiles'
import { LAUNCHER_PATHS } from '@host/calls'
import { fromWire, toWire } from '@host/wire'
import { startServer } from '../../../src/cli/launcher/server'
import { tempFolder } from '../../support/tempFolder'

async function serve(preferredPort?: number) {
  const folder = tempFolder()
  const [appFolder, file, neighbour] = ['app', 'named.gatebit', 'neighbour.gatebit'].map((name) => join(folder, name))
  mkdirSync(join(appFolder, 'assets'), { recursive: true })
  writeFileSync(join(appFolder, 'index.html'), 'page')
  writeFileSync(join(appFolder, 'assets/a b.js'), 'script')
  writeFileSync(file, 'named')
  writeFileSync(neighbour, 'neighbour')
  const server = await startServer({ appFolder, dataFolder: join(folder, 'data'), file, preferredPort })
  onTestFinished(() => server.close())
  const { hostname, port, origin } = new URL(server.url)

  async function send(path: string, headers = {}, body?: string) {
    const [response] = await once(
      request({ hostname, port, path, headers, method: body ? 'POST' : 'GET' }).end(body),
      'response',
    )
    return {
      status: response.statusCode,
      headers: response.headers,
      text: Buffer.concat(await response.toArray()).toString(),
    }
  }
  const callAs =
    (windowId: string) =>
    async (name: string, ...parameters: unknown[]) =>
      fromWire((await send(LAUNCHER_PATHS.call, { origin }, toWire({ windowId, name, parameters }))).text) as Record<
        string,
        never
      >
  function connect(windowId: string, from = origin) {
    const headers = {
      origin: from,
      connection: 'Upgrade',
      upgrade: 'websocket',
      'sec-websocket-key': 'dGhlIHNhbXBsZSBub25jZQ==',
    }
    return once(
      request({ hostname, port, path: `${LAUNCHER_PATHS.presence}?window=${windowId}`, headers }).end(),
      'upgrade',
    )
  }
  return { folder, file, neighbour, hostname, port, origin, send, callAs, call: callAs(randomUUID()), connect }
}

describe("the launcher's server", () => {
  it('serves the editor on the loopback address, under a strict policy', async () => {
    const { send, hostname } = await serve()
    expect(hostname).toBe('127.0.0.1')
    const page = await send('/?from=somewhere')
    expect([page.status, page.text]).toEqual([200, 'page'])
    expect(page.headers['content-security-policy']).toMatch(/^default-src 'none'.*frame-ancestors 'none'/)
    expect((await send('/assets/a%20b.js')).headers['content-type']).toContain('text/javascript')
  })

  it('takes another port when its usual one is in use', async () => {
    const first = await serve()
    const second = await serve(Number(first.port))
    expect(second.port).not.toBe(first.port)
    expect((await second.send('/')).text).toBe('page')
  })

  it('has no address for anything outside the editor', async () => {
    const { send, neighbour } = await serve()
    const outside = ['../', '%2e%2e/', 'assets/..%2f..%2f', '..%5c'].map((up) => `/${up}neighbour.gatebit`)
    for (const path of [...outside, `/${encodeURI(neighbour)}`, '/assets', '/%00', '/%']) {
      expect((await send(path)).status, path).toBe(404)
    }
  })

  it('answers only to its own name and its own pages', async () => {
    const { send, port, origin, connect } = await serve()
    const call = toWire({ windowId: randomUUID(), name: 'requestedFiles', parameters: [] })
    const foreign = `elsewhere.invalid:${port}`
    expect((await send(LAUNCHER_PATHS.call, { origin }, call)).status).toBe(200)
    expect((await send('/', { host: foreign })).status).toBe(403)
    expect((await send('/', { origin: `http://${foreign}` })).status).toBe(403)
    for (const headers of [
      {},
      { origin: 'null' },
      { origin: `http://${foreign}` },
      { host: foreign, origin: `http://${foreign}` },
    ]) {
      expect((await send(LAUNCHER_PATHS.call, headers, call)).status).toBe(403)
    }
    await expect(connect(randomUUID(), `http://${foreign}`)).rejects.toThrow()
  })

  it('reads and saves the named file, and no other', async () => {
    const { call, file, neighbour, folder } = await serve()
    const [id] = (await call('requestedFiles')).value as string[]
    const { place, bytes } = (await call('readFile', id)).value
    expect(Buffer.from(bytes).toString()).toBe('named')
    await call('saveSong', place, Buffer.from('saved'))
    expect(readFileSync(file, 'utf8')).toBe('saved')

    const other = new ChosenFiles(folder).allow(neighbour)
    expect(await call('readFile', other.id)).toHaveProperty('failure')
    expect(await call('saveSong', other, Buffer.from('no'))).toHaveProperty('failure')
    expect(await call('readEarlierVersion', id, '../../../neighbour.gatebit')).toHaveProperty('failure')
    expect(readFileSync(neighbour, 'utf8')).toBe('neighbour')
  })

  it('turns away a malformed call and goes on', async () => {
    const { send, call, origin } = await serve()
    expect((await send(LAUNCHER_PATHS.call, { origin }, '{"windowId":')).status).toBe(400)
    for (const [name, ...parameters] of [['constructor'], ['readFile', 7], ['discardDraft', '../settings']]) {
      expect((await call(name as string, ...parameters)).failure).toContain('does not understand')
    }
    expect(await call('readSettings')).toEqual({ value: {} })
  })

  it('counts a draft as lost once its window disconnects', async () => {
    const { call, callAs, connect } = await serve()
    const windowId = randomUUID()
    const [response, socket] = await connect(windowId)
    // The example of RFC 6455.
    expect(response.headers['sec-websocket-accept']).toBe('s3pPLMBiTxaQ9kYGzzhZRbK+xOo=')
    await callAs(windowId)('keepDraft', { name: 'Mine', place: null, text: '{}' })
    expect((await call('lostDrafts')).value).toEqual([])
    socket.destroy()
    await vi.waitFor(async () => expect((await call('lostDrafts')).value).toMatchObject([{ name: 'Mine' }]), 20_000)
  })
})
