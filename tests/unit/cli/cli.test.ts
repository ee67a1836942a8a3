import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { readGatebit, writeGatebit } from '@core/formats/gatebit'
import { readPsid } from '@core/formats/psid'
import { readWav } from '@core/formats/wavReader'
import { useCli } from '../../support/cli'
import { gridSong } from '../../support/gridSong'
import { hasShared, shared } from '../../support/outside'
import { tempFolder } from '../../support/tempFolder'
import { sngFile } from '../formats/sngFile'

const gatebit = useCli()

function workspace(
  content: string | Uint8Array = writeGatebit({ ...gridSong(['C-4 01,E-4,G-4,C-5']), title: 'Tune' }),
) {
  const folder = tempFolder()
  const at = (name: string) => join(folder, name)
  writeFileSync(at('song.txt'), content)
  return { song: at('song.txt'), at, files: () => readdirSync(folder).sort() }
}

describe('export', () => {
  it('writes each format by its extension in any case, with a symbol file for programmers', () => {
    const { song, at, files } = workspace()
    for (const name of ['a.SID', 'b.prg', 'c.bin', 'd.asm', 'e.gatebit'])
      expect(gatebit('export', song, '-o', at(name), '--address', '$2000')).toMatchObject({ status: 0, stderr: '' })
    expect(files()).toEqual(['a.SID', 'b.prg', 'c.bin', 'c.sym', 'd.asm', 'd.sym', 'e.gatebit', 'song.txt'])
    expect(readPsid(readFileSync(at('a.SID')))).toMatchObject({
      title: 'Tune',
      initAddress: 0x2000,
      playAddress: 0x2003,
    })
    expect(gatebit('asm', at('d.asm'), '-o', at('d.prg')).status).toBe(0)
    expect(readFileSync(at('d.prg'))).toEqual(Buffer.concat([Buffer.of(0, 0x20), readFileSync(at('c.bin'))]))
  })

  it('applies the options for what a GoatTracker file does not store', () => {
    const { song, at } = workspace(sngFile())
    gatebit(
      'export',
      song,
      '-o',
      at('a.gatebit'),
      '--speed',
      2,
      '--model',
      8580,
      '--clock',
      'ntsc',
      '--hard-restart',
      '0F18',
    )
    const { subtunes, instruments, ...settings } = readGatebit(readFileSync(at('a.gatebit')))
    expect(settings).toMatchObject({ callsPerFrame: 2, clock: 'ntsc', chips: [{ model: '8580' }] })
    expect([subtunes[0].tempo[0], instruments[0].restart.envelope.release]).toEqual([12, 8])
  })

  it('renders a song, its voices and its .sid to sound', () => {
    const { song, at } = workspace()
    gatebit('export', song, '-o', at('a.wav'), '--seconds', 1, '--rate', 48000, '--bits', 24, '--voices')
    gatebit('export', song, '-o', at('a.sid'))
    gatebit('export', at('a.sid'), '-o', at('b.wav'), '--seconds', 1, '--rate', 48000, '--bits', 24)
    expect(readFileSync(at('b.wav'))).toEqual(readFileSync(at('a.wav')))
    const peak = (name: string) =>
      readWav(readFileSync(at(name))).channels[0].reduce((max, sample) => Math.max(max, sample))
    expect(readWav(readFileSync(at('a.wav'))).channels[0]).toHaveLength(48_000)
    expect(peak('a-voice-1.wav')).toBeGreaterThan(0.05)
    expect(peak('a-voice-2.wav')).toBeLessThan(0.01)
  })
})

describe.skipIf(!hasShared())('a MIDI file', () => {
  it('keeps its length at another speed', () => {
    const seconds = (...options: string[]) =>
      JSON.parse(gatebit('info', shared('midi/tripletTest.mid'), '--json', ...options).stdout).lengthSeconds
    expect(seconds('--speed', '4', '--clock', 'ntsc') / seconds()).toBeCloseTo(1, 1)
  })
})

describe('trace and info', () => {
  it('say the same of a song and of its .sid', () => {
    const { song, at } = workspace()
    gatebit('export', song, '-o', at('a.sid'))
    const [ofSong, ofSid] = [song, at('a.sid')].map((path) => ({
      lines: gatebit('trace', path, '--frames', 600).stdout.trimEnd().split('\n'),
      info: JSON.parse(gatebit('info', path, '--json').stdout),
    }))
    expect(ofSong.lines).toHaveLength(600)
    expect(ofSong.lines[7]).toBe(`67 11 00 08 41 09 a8${' 00'.repeat(17)} 0f`)
    expect(ofSid.lines.map((line) => line.slice(0, 6) + line.slice(12))).toEqual(
      ofSong.lines.map((line) => line.slice(0, 6) + line.slice(12)),
    )
    expect(ofSong.info).toMatchObject({
      title: 'Tune',
      lengthSeconds: 0.6,
      loopSeconds: 0.48,
      bytes: ofSid.info.bytes,
      peakCycles: ofSid.info.peakCycles,
    })
    expect(gatebit('info', song).stdout).toMatch(/Cycles +\d+ at the peak/)
  })
})

describe('mistakes', () => {
  it.each([
    ['an empty file', '', 'empty'],
    ['a cut-off song', sngFile().subarray(0, 120), 'cut off'],
    ['a foreign file', '%PDF-1.4', 'not a song'],
  ])('%s ends with status 1, its name and no output', (_, content, cause) => {
    const { song, at, files } = workspace(content)
    const { status, stderr, stdout } = gatebit('export', song, '-o', at('a.sid'))
    expect([status, stdout, files()]).toEqual([1, '', ['song.txt']])
    expect(stderr).toMatch(new RegExp(`^[^\n]*song.txt: [^\n]*${cause}[^\n]*\n$`))
  })

  it('a tune that hangs leaves no partial sound file', () => {
    const { song, at, files } = workspace()
    gatebit('export', song, '-o', at('a.sid'))
    const file = readFileSync(at('a.sid'))
    file.set([0x4c, 0x03, 0x10], 0x7e + 3)
    writeFileSync(at('a.sid'), file)
    expect(gatebit('export', at('a.sid'), '-o', at('a.wav'))).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('hangs at $1003'),
    })
    expect(files()).toEqual(['a.sid', 'song.txt'])
  })

  it.each([
    [1, 'export SONG -o a.sid --subtune 2'],
    [1, 'export SONG -o a.sid --address D000'],
    [1, 'export SONG -o missing/a.sid'],
    [1, 'info missing.sng'],
    [1, 'asm SONG -o a.prg'],
    [2, 'export SONG'],
    [2, 'export SONG -o a.mp3'],
    [2, 'export SONG -o a.sid --speed 17'],
    [2, 'export SONG -o a.sid --optimize both'],
    [2, 'trace SONG --frames x'],
    [2, 'info SONG --what'],
  ])('status %i: %s', (status, line) => {
    const { song, at, files } = workspace()
    const result = gatebit(
      ...line.split(' ').map((word) => (word === 'SONG' ? song : /\.\w+$/.test(word) ? at(word) : word)),
    )
    expect([result.status, result.stdout, files()]).toEqual([status, '', ['song.txt']])
    expect(result.stderr).not.toMatch(/^$|\n +at /)
  })
})
