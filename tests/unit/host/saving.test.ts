import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import * as fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import fc from 'fast-check'
import { build } from 'vite'
import { beforeAll, describe, expect, it } from 'vitest'
import { InputError } from '@core/common/errors'
import { writeFileAtomically } from '@disk/atomicFile'
import { ChosenFiles } from '@disk/chosenFiles'
import type { Place } from '@host/host'
import { KEPT_VERSIONS, MAX_FILE_BYTES } from '@host/policy'
import { alias } from '../../../vite.shared'
import { tempFolder } from '../../support/tempFolder'

const isWindows = process.platform === 'win32'
const bytes = (text: string) => Buffer.from(text)
const textOf = (path: string) => fs.readFileSync(path, 'utf8')

function songFile(text = 'old') {
  const folder = tempFolder()
  const path = join(folder, 'sång.gatebit')
  fs.writeFileSync(path, text)
  const dataFolder = tempFolder()
  const files = new ChosenFiles(dataFolder)
  return { folder, path, dataFolder, files, id: files.allow(path).id }
}

describe('writing a file atomically', () => {
  it('joins chunks, and leaves nothing else in the folder', async () => {
    const { folder, path } = songFile()
    await writeFileAtomically(path, [bytes('one '), bytes(''), bytes('two')])
    expect(textOf(path)).toBe('one two')
    expect(fs.readdirSync(folder)).toEqual(['sång.gatebit'])
  })

  it('keeps the old file when the chunks fail half way', async () => {
    const { folder, path } = songFile()
    function* failing() {
      yield bytes('half')
      throw new RangeError('no more')
    }
    await expect(writeFileAtomically(path, failing())).rejects.toThrow(RangeError)
    expect(textOf(path)).toBe('old')
    expect(fs.readdirSync(folder)).toEqual(['sång.gatebit'])
  })

  it('names a vanished folder, and a folder in the way', async () => {
    const folder = tempFolder()
    const gone = join(folder, 'gone/a.sid')
    await expect(writeFileAtomically(gone, bytes('a'))).rejects.toEqual(
      new InputError(`${gone} could not be written: its folder does not exist`, { cause: expect.anything() }),
    )
    await expect(writeFileAtomically(folder, bytes('a'))).rejects.toThrow('it is a folder')
  })

  it('takes a name of the greatest length', async () => {
    const path = join(tempFolder(), 'n'.repeat(255))
    await writeFileAtomically(path, bytes('new'))
    expect(textOf(path)).toBe('new')
  })

  it.skipIf(isWindows)('writes through a link and keeps the permissions', async () => {
    const { folder, path } = songFile()
    const link = join(folder, 'link.gatebit')
    fs.chmodSync(path, 0o640)
    fs.symlinkSync(path, link)
    await writeFileAtomically(link, bytes('new'))
    expect([textOf(path), fs.lstatSync(link).isSymbolicLink(), fs.statSync(path).mode & 0o777]).toEqual([
      'new',
      true,
      0o640,
    ])
  })
})

describe('saving a song', () => {
  it('keeps the last few versions, newest first, and none for a save that changes nothing', async () => {
    const { files, id } = songFile('0')
    let { place } = await files.read(id)
    for (let save = 1; save <= 13; save++) {
      for (let twice = 0; twice < 2; twice++) place = (await files.saveSong(place, bytes(`${save}`))) as Place
    }
    const versions = files.versionsOf(id)
    const listed = await versions.list()
    const kept = await Promise.all(listed.map(async (version) => Number(Buffer.from(await versions.read(version.id)))))
    expect(kept).toEqual([12, 11, 10, 9, 8, 7, 6, 5, 4, 3].slice(0, KEPT_VERSIONS))
    expect(Math.abs(listed[0].savedAtMs - Date.now())).toBeLessThan(120_000)
  })

  it('keeps a version once, however often its save is tried', async () => {
    const { files, id } = songFile()
    for (let attempt = 0; attempt < 3; attempt++) await files.versionsOf(id).keep(bytes('old'), new Date())
    expect(await files.versionsOf(id).list()).toHaveLength(1)
  })

  it('notices a change on disk that keeps the size and the time, and keeps that version if told to replace it', async () => {
    const { files, id, path } = songFile('aaa')
    const { place } = await files.read(id)
    const { atime, mtime } = fs.statSync(path)
    fs.writeFileSync(path, 'bbb')
    fs.utimesSync(path, atime, mtime)
    expect(await files.saveSong(place, bytes('mine'))).toBe('changed')
    expect(textOf(path)).toBe('bbb')

    await files.saveSong({ ...place, stamp: null }, bytes('mine'))
    const [{ id: newest }] = await files.versionsOf(id).list()
    expect([textOf(path), Buffer.from(await files.versionsOf(id).read(newest)).toString()]).toEqual(['mine', 'bbb'])
  })

  it('writes again a file that was deleted, even with nowhere to keep versions', async () => {
    const { files, id, path, dataFolder } = songFile()
    fs.writeFileSync(join(dataFolder, 'versions'), 'in the way')
    const saved = (await files.saveSong((await files.read(id)).place, bytes('second'))) as Place
    fs.rmSync(path)
    await files.saveSong(saved, bytes('third'))
    expect(textOf(path)).toBe('third')
  })

  it('reaches no file that was not chosen, and refuses a huge one unread', async () => {
    const { files, id, path, dataFolder } = songFile()
    await expect(new ChosenFiles(dataFolder).read(id)).rejects.toThrow('has not been given')
    await expect(files.saveSong({ id: path, name: 'a', stamp: null }, bytes('a'))).rejects.toThrow('has not been given')
    fs.truncateSync(path, MAX_FILE_BYTES + 1)
    await expect(files.read(id)).rejects.toThrow('larger than 64 MB')
  })
})

describe.skipIf(isWindows)('a process that saves', () => {
  const SONGS = [bytes('old song\n'.repeat(70_000)), bytes('the new song\n'.repeat(70_000))]
  let saver: string
  let sources: string[]

  beforeAll(async () => {
    const outDir = fs.mkdtempSync(join(tmpdir(), 'gatebit-saver-'))
    const rolldownOptions = { input: join(import.meta.dirname, 'saver.ts'), output: { entryFileNames: 'saver.mjs' } }
    await build({
      configFile: false,
      logLevel: 'error',
      resolve: { alias },
      ssr: { noExternal: true },
      build: { ssr: true, outDir, rolldownOptions },
    })
    saver = join(outDir, 'saver.mjs')
    sources = SONGS.map((_, index) => join(outDir, `song${index}`))
    sources.forEach((source, index) => fs.writeFileSync(source, SONGS[index]))
    return () => fs.rmSync(outDir, { recursive: true })
  })

  /** Which of the songs the file holds after the kill, or -1. */
  async function killAfter(delayMs: number, mode: string, { dataFolder, path }: ReturnType<typeof songFile>) {
    const child = spawn(process.execPath, [saver, mode, dataFolder, path, ...sources])
    await once(child.stdout, 'data')
    await sleep(delayMs)
    child.kill('SIGKILL')
    expect((await once(child, 'exit'))[1]).toBe('SIGKILL')
    const found = fs.readFileSync(path)
    return SONGS.findIndex((song) => song.equals(found))
  }

  const moments = fc.sample(fc.noBias(fc.integer({ min: 0, max: 80 })), 100)

  it('leaves the old or the new song whole when killed at 100 random moments', async () => {
    const file = songFile(SONGS[0].toString())
    const found = new Set<number>()
    const leftovers = new Set<string>()
    for (const delayMs of moments) {
      found.add(await killAfter(delayMs, 'repeatedly', file))
      for (const name of fs.readdirSync(file.folder)) if (name.endsWith('.part')) leftovers.add(name)
    }
    expect(found).not.toContain(-1)
    expect(leftovers.size, 'kills that came in the middle of a write').toBeGreaterThan(0)

    await writeFileAtomically(file.path, SONGS[0])
    expect(fs.readdirSync(file.folder)).toEqual(['sång.gatebit'])
  })

  it('is caught out by the same kills if it writes in place', async () => {
    const file = songFile(SONGS[0].toString())
    let isTorn = false
    for (const delayMs of moments) isTorn ||= (await killAfter(delayMs, 'carelessly', file)) < 0
    expect(isTorn).toBe(true)
  })

  it.each([
    ['a read-only folder', 0o555, 0o666, 'unlimited', 'you do not have permission'],
    ['a read-only file', 0o777, 0o444, 'unlimited', 'you do not have permission'],
    ['a disk that takes only part of the file', 0o777, 0o666, '64', 'the file is larger than this disk allows'],
  ])('says so and keeps the old file, given %s', (_what, folderMode, fileMode, sizeLimit, cause) => {
    const { folder, path, dataFolder } = songFile()
    fs.chmodSync(path, fileMode)
    fs.chmodSync(folder, folderMode)
    const command = [process.execPath, saver, 'once', dataFolder, path, sources[1]]
    const said = execFileSync('sh', ['-c', `ulimit -f ${sizeLimit}; exec "$@"`, 'sh', ...command], { encoding: 'utf8' })
    fs.chmodSync(folder, 0o700)
    expect(said).toBe(`InputError: ${path} could not be written: ${cause}\n`)
    expect([textOf(path), fs.readdirSync(folder)]).toEqual(['old', ['sång.gatebit']])
  })
})
