import { spawnSync } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { mkdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it, onTestFinished } from 'vitest'
import { dataFolder } from '@disk/dataFolder'
import { Drafts } from '@disk/drafts'
import { settingsIn } from '@disk/settings'
import { tempFolder } from '../../support/tempFolder'

const draft = (name: string) => ({ name, file: null, text: `song ${name}` })
const lostNames = async (drafts: Drafts) => (await drafts.lost()).map(({ name }) => name).sort()

describe('drafts', () => {
  it('keeps one for each window, and offers it only when that window is gone', async () => {
    const drafts = new Drafts(tempFolder())
    const [first, second] = [randomUUID(), randomUUID()]
    for (const id of [first, second]) drafts.claim(id)
    onTestFinished(() => drafts.release(second))
    await Promise.all([
      drafts.keep(first, draft('early')),
      drafts.keep(second, draft('b')),
      drafts.keep(first, draft('a')),
    ])
    expect(await lostNames(drafts)).toEqual([])

    drafts.release(first)
    await drafts.discard(second)
    expect(await lostNames(drafts)).toEqual(['a'])
    expect((await drafts.read(first)).text).toBe('song a')
  })

  it('respects the claim of a running process, but not of a dead one or one that has lapsed', async () => {
    const folder = tempFolder()
    const drafts = new Drafts(folder)
    const deadPid = spawnSync(process.execPath, ['--version']).pid
    const claims = { running: [process.ppid, 0], dead: [deadPid, 0], lapsed: [process.ppid, 600] }
    for (const [name, [pid, ageSeconds]] of Object.entries(claims)) {
      const id = randomUUID()
      await drafts.keep(id, draft(name))
      const claim = join(folder, 'drafts', `${id}.${pid}.claim`)
      writeFileSync(claim, '')
      utimesSync(claim, new Date(), Date.now() / 1000 - ageSeconds)
    }
    expect(await lostNames(drafts)).toEqual(['dead', 'lapsed'])
  })

  it('reads format 1 for ever, and passes over a damaged draft', async () => {
    const folder = tempFolder()
    const id = randomUUID()
    mkdirSync(join(folder, 'drafts'))
    const frozen = '{"format":1,"savedAtMs":5,"name":"a","file":{"path":"/a.gatebit","stamp":"00"},"text":"{}"}'
    writeFileSync(join(folder, 'drafts', `${id}.json`), frozen)
    writeFileSync(join(folder, 'drafts', `${randomUUID()}.json`), frozen.slice(0, 40))
    expect(await new Drafts(folder).lost()).toEqual([{ id, name: 'a', savedAtMs: 5 }])
  })
})

describe('settings', () => {
  it.each(['', '{"theme": "li', '[1, 2]', 'null', '\0\0\0\0\0'])('start afresh from the file %j', async (text) => {
    const folder = tempFolder()
    writeFileSync(join(folder, 'settings.json'), text)
    const settings = settingsIn(folder)
    expect(await settings.readSettings()).toEqual({})
    await settings.writeSetting('zoom', 2)
    expect(await settings.readSettings()).toEqual({ zoom: 2 })
  })

  it('are read as Notepad saves them, and keep what another process wrote', async () => {
    const folder = tempFolder()
    const path = join(folder, 'settings.json')
    writeFileSync(path, '\ufeff{\r\n"name": "Zoë", // mine\r\n}', 'utf16le')
    const [ours, theirs] = [settingsIn(folder), settingsIn(folder)]
    await Promise.all([ours.writeSetting('a', 1), ours.writeSetting('b', [2])])
    await theirs.writeSetting('c', 3)
    expect(JSON.parse(readFileSync(path, 'utf8'))).toEqual({ name: 'Zoë', a: 1, b: [2], c: 3 })
  })
})

it('keeps its data where each platform expects', () => {
  expect(dataFolder({ XDG_CONFIG_HOME: '/x' }, 'linux')).toBe(join('/x', 'Gatebit'))
  expect(dataFolder({ APPDATA: '/roaming' }, 'win32')).toBe(join('/roaming', 'Gatebit'))
  expect(dataFolder({}, 'darwin')).toContain(join('Library', 'Application Support', 'Gatebit'))
})
