import { describe, expect, it } from 'vitest'
import { TunePlayer } from '@core/c64'
import { TIMING } from '@core/common/hardware'
import { range } from '@core/common/numbers'
import { addSoundEffect, changeSoundEffect, moveSoundEffect, removeSoundEffect } from '@core/edit/soundEffects'
import { buildExport } from '@core/export/build'
import { frequencyTable, LIMITS, type Song, validateSong } from '@core/song'
import { effectFigures, effectLetter, newSoundEffect } from '@renderer/features/sound-effects/figures'
import { rowsText } from '../../support/extrasSong'
import { gridSong } from '../../support/gridSong'
import { programTune, recordingPort } from '../../support/testTune'

const FRAME = TIMING.pal.cyclesPerFrame
const MUSIC = gridSong([rowsText(16, { 0: 'C-2 01', 8: 'G-2' })])

const withEffects = (count: number) =>
  range(count).reduce<Song>(
    (song, index) => addSoundEffect(song, { ...newSoundEffect(song, index % 3), note: 60 + index }),
    MUSIC,
  )

describe('the list of sound effects', () => {
  it('is edited, reordered and limited', () => {
    const song = withEffects(3)
    const notes = ({ soundEffects }: Song) => soundEffects.map(({ note }) => note)
    expect(notes(moveSoundEffect(song, 0, 2))).toEqual([61, 62, 60])
    expect(notes(removeSoundEffect(song, 1))).toEqual([60, 62])
    expect(notes(changeSoundEffect(song, 1, { note: 5 }))).toEqual([60, 5, 62])
    expect(changeSoundEffect(song, 1, { note: 61 })).toBe(song)
    expect(moveSoundEffect(song, 2, 3)).toBe(song)
    expect(() => withEffects(LIMITS.soundEffects + 1)).toThrow('26 sound effects at most')
  })

  it.each([0.5, 1, 16])('makes a valid effect of the slowest release at speed %f', (callsPerFrame) => {
    const instruments = [{ ...MUSIC.instruments[0], envelope: { attack: 0, decay: 0, sustain: 15, release: 15 } }]
    const song = { ...MUSIC, callsPerFrame, instruments }
    expect(() => validateSong(addSoundEffect(song, newSoundEffect(song, 0)))).not.toThrow()
  })
})

describe('a sound effect in the export', () => {
  it('costs the bytes that the editor shows', () => {
    // Priorities that are all alike are stored once.
    const [two, three] = [2, 3].map((count) => changeSoundEffect(withEffects(count), 0, { priority: 2 }))
    const added = buildExport(three, 'bin').file.length - buildExport(two, 'bin').file.length
    expect(added).toBe(effectFigures(three, three.soundEffects[2]).bytes)
  })

  it('is fired by its letter in the .prg, on the voice that Space chooses, unless a higher priority has it', () => {
    const song = changeSoundEffect(withEffects(LIMITS.soundEffects), 1, { priority: 9 })
    const { port, writes } = recordingPort()
    const c64 = new TunePlayer(programTune(buildExport(song, 'prg').file), 0, port)
    c64.run(40 * FRAME)
    const frequencies = frequencyTable(song.tuning, 'pal')
    /** The effects that begin, as their letter and voice. */
    function press(...keys: string[]) {
      writes.length = 0
      for (const key of keys)
        for (const isDown of [true, false]) {
          c64.setKey(key.toLowerCase(), isDown)
          c64.run(4 * FRAME)
        }
      c64.run(40 * FRAME)
      return writes.flatMap(({ register, value }, at) => {
        const index = frequencies.indexOf(256 * value + writes[at - 1]?.value) - 60
        return register < 21 && register % 7 === 1 && index >= 0 ? [[effectLetter(index), (register - 1) / 7]] : []
      })
    }
    const [[, voice]] = press('A')
    const next = (Number(voice) + 1) % 3
    expect(press('A')).toEqual([['A', voice]])
    expect(press('space', 'Z')).toEqual([['Z', next]])
    expect(press('A', 'B', 'C').map(([letter]) => letter)).toEqual(['A', 'B'])
  })
})
