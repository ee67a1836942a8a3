import fc from 'fast-check'
import { createPinia, setActivePinia } from 'pinia'
import { beforeEach, describe, expect, it } from 'vitest'
import { InputError } from '@core/common/errors'
import { clamp } from '@core/common/numbers'
import { layoutOf } from '@core/edit/cells'
import { addSubtune } from '@core/edit/subtunes'
import { createSong, type Song, validateSong } from '@core/song'
import { useEditorStore } from '@renderer/stores/editor'
import { useMessages } from '@renderer/stores/messages'
import { useSongStore } from '@renderer/stores/song'
import { Dice, randomSong } from '../../support/randomSong'
import { randomEdits, randomPlace } from '../arrangement/randomEdits'

beforeEach(() => void setActivePinia(createPinia()))

const retitle = (title: string, mergeKey?: string) =>
  useSongStore().edit('Title', (song) => ({ ...song, title }), { mergeKey })

describe('undo', () => {
  it('takes back random edits of every kind, each of which leaves a valid song and a cursor within it', () => {
    const [songs, editor] = [useSongStore(), useEditorStore()]
    const idle = new Set(Object.keys(randomEdits(createSong(), new Dice(1))))
    const check = (seed: number) => {
      const dice = new Dice(seed)
      songs.load(randomSong(seed))
      // Copies, so that an edit which changed an earlier song in place would be noticed.
      const states: Song[] = [structuredClone(songs.song)]
      for (let count = 0; count < 25; count++) {
        editor.goTo(randomPlace(songs.song, dice))
        const [name, change] = dice.pick(Object.entries(randomEdits(songs.song, dice)))
        if (!songs.edit(name, change)) continue
        idle.delete(name)
        expect(() => validateSong(songs.song), name).not.toThrow()
        const { rowCount } = layoutOf(songs.song, editor.subtune, editor.cursor.track)
        expect(editor.cursor.row).toBe(clamp(editor.cursor.row, 0, Math.max(0, rowCount - 1)))
        states.push(structuredClone(songs.song))
      }
      const last = songs.song
      for (const state of states.toReversed()) {
        expect(JSON.stringify(songs.song)).toBe(JSON.stringify(state))
        songs.undo()
      }
      expect([songs.canUndo, songs.isDirty]).toEqual([false, false])
      while (songs.canRedo) songs.redo()
      expect(songs.song).toBe(last)
    }
    fc.assert(fc.property(fc.noShrink(fc.integer()), check), { numRuns: 80 })
    expect([...idle]).toEqual([])
  })

  it('goes back 20,000 steps', () => {
    const songs = useSongStore()
    for (let step = 0; step < 20_000; step++) retitle(`${step}`)
    for (let step = 1; step < 20_000; step++) songs.undo()
    expect(songs.song.title).toBe('0')
  })

  it('makes one step of a drag', () => {
    const songs = useSongStore()
    for (const title of ['a', 'b']) retitle(title, 'drag')
    songs.endMerge()
    for (const title of ['c', 'd']) retitle(title, 'drag')
    songs.undo()
    expect(songs.song.title).toBe('b')
    songs.undo()
    expect(songs.canUndo).toBe(false)
  })

  it('survives saving, and knows the saved song when it meets it again', () => {
    const songs = useSongStore()
    retitle('saved', 'typing')
    songs.markSaved(songs.song)
    retitle('later', 'typing')
    const dirtiness = [songs.isDirty]
    for (const move of [songs.undo, songs.undo, songs.redo]) {
      move()
      dirtiness.push(songs.isDirty)
    }
    expect(dirtiness).toEqual([true, false, true, false])
  })

  it('moves the view to what it changed, in both directions', async () => {
    const [songs, editor] = [useSongStore(), useEditorStore()]
    editor.goTo({ track: 2, row: 40 })
    songs.edit('Add subtune', (song) => addSubtune(song, 0))
    editor.goTo({ subtune: 1, track: 0, row: 0 })
    await Promise.resolve()
    editor.view = 'chip'
    songs.undo()
    expect(editor.place).toMatchObject({ view: 'patterns', subtune: 0, cursor: { track: 2, row: 40 } })
    songs.redo()
    expect(editor.subtune).toBe(1)
  })

  it('turns a refused edit into a message and no step', () => {
    const songs = useSongStore()
    songs.edit('Refused', () => {
      throw new InputError('No room.')
    })
    expect(useMessages().shown).toMatchObject([{ kind: 'error', text: 'No room.' }])
    expect([songs.canUndo, songs.isDirty]).toEqual([false, false])
  })
})
