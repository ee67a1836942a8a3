// Every kind of edit, aimed at random places of a song.
import * as arrangement from '@core/edit/arrangement'
import * as patterns from '@core/edit/arrangementPatterns'
import { sectionBetween } from '@core/edit/arrangementTracks'
import * as block from '@core/edit/block'
import { interpolateRegion } from '@core/edit/blockInterpolate'
import { layoutOf, writeCells } from '@core/edit/cells'
import * as cleanup from '@core/edit/cleanup'
import { copyRegion, parseClip, pasteClip } from '@core/edit/clipboard'
import { duplicateInstrument, moveInstrument, removeInstrument } from '@core/edit/instruments'
import { recordNote } from '@core/edit/record'
import { deleteRows, insertRows } from '@core/edit/rows'
import { Column, regionBetween } from '@core/edit/selection'
import * as settings from '@core/edit/songSettings'
import * as subtunes from '@core/edit/subtunes'
import { EFFECT_KINDS, makeEffect, type Song, trackCount } from '@core/song'
import type { Dice } from '../../support/randomSong'

const indexIn = (list: readonly unknown[], dice: Dice) => dice.between(0, list.length - 1)

export function randomPlace(song: Song, dice: Dice, subtune = indexIn(song.subtunes, dice)) {
  const track = dice.between(0, trackCount(song) - 1)
  const row = dice.between(0, Math.max(0, layoutOf(song, subtune, track).rowCount - 1))
  return { subtune, track, row, column: dice.between(0, Column.last) }
}

export function randomSection(song: Song, dice: Dice, chanceOfOneEntry = 0.5) {
  const anchor = randomPlace(song, dice)
  const head = dice.chance(chanceOfOneEntry) ? anchor : randomPlace(song, dice, anchor.subtune)
  return sectionBetween(song, anchor.subtune, anchor, head)
}

/** Edits that the dice choose the details of, by name. */
export function randomEdits(song: Song, dice: Dice): Record<string, () => Song> {
  const section = randomSection(song, dice)
  const at = randomPlace(song, dice)
  const region = regionBetween(at.subtune, at, randomPlace(song, dice, at.subtune))
  const instrument = indexIn(song.instruments, dice)
  const trackOffset = dice.between(-section.spans[0].track, trackCount(song) - 1 - section.spans.at(-1)!.track)
  const isOn = dice.chance(0.5)
  const effect = makeEffect(dice.pick(EFFECT_KINDS), dice.between(0, 0xffff))
  return {
    insert: () => arrangement.insertEmptyPatterns(song, section).song,
    duplicate: () => arrangement.duplicateEntries(song, section).song,
    remove: () => arrangement.removeEntries(song, section),
    nudge: () => arrangement.nudgeEntries(song, section, isOn ? 1 : -1).song,
    drop: () => arrangement.dropEntries(song, section, { trackOffset, row: at.row, copy: isOn }).song,
    pasteEntries: () =>
      arrangement.pasteEntries(song, at.subtune, at.track, at.row, arrangement.copyEntries(song, section)).song,
    changeEntries: () =>
      arrangement.changeEntries(song, section, () => ({
        pattern: indexIn(song.patterns, dice),
        transpose: dice.chance(0.1) ? 200 : dice.between(-12, 12),
        repeat: dice.between(0, 3),
      })),
    spellOut: () => arrangement.spellOutRepeats(song, section),
    loop: () => arrangement.loopToSection(song, section),
    stop: () => arrangement.setStopsAtEnd(song, section, isOn),
    makeUnique: () => patterns.makeUnique(song, section),
    split: () => patterns.splitPattern(song, at.subtune, at.track, at.row),
    join: () => patterns.joinPatterns(song, section),
    resize: () => patterns.resizePatterns(song, section, dice.between(0, 24)),
    name: () => patterns.namePatterns(song, section, 'x'.repeat(dice.between(0, 300))),
    color: () => patterns.colorPatterns(song, section, dice.between(0, 11)),
    addSubtune: () => subtunes.addSubtune(song, at.subtune),
    duplicateSubtune: () => subtunes.duplicateSubtune(song, at.subtune),
    removeSubtune: () => subtunes.removeSubtune(song, at.subtune),
    moveSubtune: () => subtunes.moveSubtune(song, at.subtune, section.subtune),
    nameSubtune: () => subtunes.nameSubtune(song, at.subtune, `Level ${at.row}`),
    tempo: () => subtunes.setStartTempo(song, at.subtune, [dice.between(0, 300), dice.between(0, 12)]),
    chips: () => settings.setChipCount(song, dice.between(1, 3)),
    address: () =>
      settings.changeChip(song, song.chips.length - 1, { address: dice.pick(settings.EXTRA_CHIP_ADDRESSES) }),
    sampleTrack: () => settings.setSampleTrack(song, isOn),
    speed: () => settings.setCallsPerFrame(song, dice.pick([0.5, 1, 2, 16])),
    unusedPatterns: () => cleanup.removeUnusedPatterns(song),
    equalPatterns: () => cleanup.mergeEqualPatterns(song),
    unusedInstruments: () => cleanup.removeUnusedInstruments(song),
    unusedTables: () => cleanup.removeUnusedTables(song),
    unusedSamples: () => cleanup.removeUnusedSamples(song),
    type: () => writeCells(song, at.subtune, [{ ...at, patch: { note: dice.between(0, 95), instrument, effect } }]),
    record: () => recordNote(song, at, dice.between(0, 95), instrument, dice.between(0, 3)),
    clear: () => block.clearRegion(song, region),
    transpose: () => block.transposeRegion(song, region, dice.between(-12, 12)),
    reverse: () => block.reverseRegion(song, region),
    expand: () => block.expandRegion(song, region),
    shrink: () => block.shrinkRegion(song, region),
    interpolate: () => interpolateRegion(song, region),
    replaceInstrument: () => block.replaceInstrumentInSong(song, null, instrument),
    insertRows: () => insertRows(song, region),
    deleteRows: () => deleteRows(song, region),
    paste: () => pasteClip(song, randomPlace(song, dice), parseClip(copyRegion(song, region)), isOn).song,
    duplicateInstrument: () => duplicateInstrument(song, instrument),
    moveInstrument: () => moveInstrument(song, instrument, indexIn(song.instruments, dice)),
    removeInstrument: () => removeInstrument(song, instrument),
  }
}
