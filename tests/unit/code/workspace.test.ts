import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { assemble } from '@core/asm'
import { changedPlayerFiles, resetPlayer, setPlayerFile } from '@core/edit/playerSource'
import { buildExport } from '@core/export/build'
import { profileBinary } from '@core/export/profile'
import { bytesByLine } from '@core/export/profileLines'
import { STOCK_PLAYER } from '@core/player'
import { LIMITS, type Song } from '@core/song'
import { reportCode, reportProfile } from '@renderer/build/codeReport'
import { changeBetween } from '@renderer/features/code/editor/textChange'
import { describeSidRegister } from '@renderer/features/code/language/sidRegisters'
import { leftOutRuns } from '@renderer/features/code/leftOut'
import { gridSong } from '../../support/gridSong'

const SONG = gridSong(['C-4 01,...,E-4 02 H4700,...'])
const PLAYER = STOCK_PLAYER.files['player.asm']
const LINE_AFTER_PLAY = PLAYER.split('\n').indexOf('play') + 2
const withLine = (line: string) =>
  setPlayerFile(
    SONG,
    STOCK_PLAYER,
    'player.asm',
    PLAYER.replace(/^play$/m, () => `play\n${line}`),
  )
const request = (song: Song) => ({ song, options: {}, target: 'sidFile' as const, subtune: 0 })

describe('a song’s own player', () => {
  test('holds every file, and is gone again once it equals the stock', () => {
    const song = withLine(' nop')
    expect(song.customPlayer!.dataFormat).toBe(STOCK_PLAYER.dataFormat)
    expect(Object.keys(song.customPlayer!.files)).toEqual(Object.keys(STOCK_PLAYER.files))
    expect(changedPlayerFiles(song.customPlayer!, STOCK_PLAYER)).toEqual(['player.asm'])
    expect(setPlayerFile(song, STOCK_PLAYER, 'player.asm', PLAYER)).toEqual(SONG)
    expect(setPlayerFile(SONG, STOCK_PLAYER, 'player.asm', PLAYER)).toBe(SONG)
    expect(resetPlayer(song)).toEqual(SONG)
  })

  test('is kept whole when the stock player has moved on', () => {
    const newer = { dataFormat: 2, files: { ...STOCK_PLAYER.files, 'init.asm': '; new' } }
    expect(setPlayerFile(withLine(' nop'), newer, 'player.asm', PLAYER).customPlayer).toEqual(STOCK_PLAYER)
  })

  test('refuses what a song file could not hold', () => {
    expect(() => withLine(';'.repeat(LIMITS.playerFileLength))).toThrow('player.asm can hold')
    expect(() => setPlayerFile(SONG, STOCK_PLAYER, 'song.asm', '')).toThrow('no file called song.asm')
  })
})

describe('the workspace’s reports', () => {
  test('have each error once, with those of the other build and of the shell', () => {
    expect(reportCode(request(SONG)).diagnostics).toEqual([])
    const here = [{ file: 'player.asm', line: LINE_AFTER_PLAY, severity: 'error' }]
    expect(reportCode(request(withLine(' lda nowhere'))).diagnostics).toMatchObject(here)
    expect(reportCode(request(withLine('!if FOR_SID_FILE = 0 { lda nowhere }'))).diagnostics).toMatchObject(here)
    expect(reportCode(request(withLine('!source "other.asm"'))).diagnostics).toMatchObject(here)
    const shell = setPlayerFile(SONG, STOCK_PLAYER, 'shell.asm', '* = $0801\n jmp nowhere')
    expect(reportCode(request(shell)).diagnostics).toMatchObject([{ file: 'shell.asm', line: 2 }])
  })

  test('find a name that a macro defines at the macro’s call', () => {
    const { assembly } = reportCode(request(withLine('!macro declare ~.name { .name = 7 }\n +declare ~mine'))).player
    const mine = { file: 'player.asm', line: LINE_AFTER_PLAY + 1, column: 12, value: 7 }
    expect(assembly.definitions.filter(({ name }) => name === 'mine')).toMatchObject([mine])
  })

  test('survive an empty player', () => {
    const song = setPlayerFile(SONG, STOCK_PLAYER, 'player.asm', '')
    expect(reportCode(request(song)).player.assembly.bytes).toHaveLength(0)
    expect(() => reportProfile(request(song))).toThrow('must begin at LOAD_ADDRESS')
  })

  test.each([
    [' jmp *', /hangs at \$1[\dA-F]{3}/],
    [' !byte 2', /crashed: opcode \$02 at \$1[\dA-F]{3}/],
  ])('name the line where "%s" stops the player', (line, message) => {
    const { fault } = reportProfile(request(withLine(line)))
    expect(fault).toEqual({ message: expect.stringMatching(message), file: 'player.asm', line: LINE_AFTER_PLAY })
  })

  test.each(['size', 'speed'] as const)('profile every cycle that an export for %s measures', (optimize) => {
    const { binary, peakCycles, meanCycles } = buildExport(withLine(' bit $d020'), 'sid', { optimize })
    const { total, files, lines } = profileBinary(binary, 0)
    const JSR_CYCLES = 6
    expect(total.peak + JSR_CYCLES).toBe(peakCycles)
    expect(total.mean + JSR_CYCLES).toBeCloseTo(meanCycles)
    expect([...files.values()].reduce((sum, { peak }) => sum + peak, 0)).toBe(total.peak)
    expect(lines.get('player.asm')!.get(LINE_AFTER_PLAY)).toEqual({ mean: 4, peak: 4 })
  })
})

test('a macro call has the bytes of its expansion, and lines that are left out are found', () => {
  const lines = ['* = $1000', '!macro twice {', ' inx', ' iny', '}', ' +twice', '!if 0 {', ' nop', '; Why', ' nop']
  lines.push('} else {', ' +twice', '}')
  const assembly = assemble(lines.join('\n'), { fileName: 'a' })
  expect(Object.fromEntries(bytesByLine(assembly).get('a')!)).toEqual({
    3: { address: 0x1000, byteCount: 2, bytes: [0xe8] },
    4: { address: 0x1001, byteCount: 2, bytes: [0xc8] },
    6: { address: 0x1000, byteCount: 2, bytes: [0xe8, 0xc8] },
    12: { address: 0x1002, byteCount: 2, bytes: [0xe8, 0xc8] },
  })
  expect(leftOutRuns(lines, assembly.lineScopes.get('a'))).toEqual([[8, 10]])
})

test('SID registers are named on each of the song’s chips', () => {
  expect(describeSidRegister(0xd40b, [0xd400])).toContain('SID: voice 2 control')
  expect(describeSidRegister(0xde1c, [0xd400, 0xde00])).toContain('SID 2: voice 3’s envelope')
  expect(describeSidRegister(0xd41d, [0xd400])).toBeUndefined()
})

test('the change between two texts turns the one into the other', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', '\n') })
  fc.assert(
    fc.property(text, text, (before, after) => {
      const change = changeBetween(before, after)
      return (
        change.start <= change.end && before.slice(0, change.start) + change.text + before.slice(change.end) === after
      )
    }),
  )
})
