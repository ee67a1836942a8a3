import { Register } from '@core/common/hardware'
import { range } from '@core/common/numbers'
import { buildExport } from '@core/export/build'
import { type Psid, writePsid } from '@core/formats/psid'
import { describe, expect, it } from 'vitest'
import { centsFrom } from '../../support/listen'
import { randomSong } from '../../support/randomSong'
import { tuneOf } from '../../support/testTune'
import { A4, pattern, Rig, songOf } from './rig'

const fileOf = (source: string, fields?: Partial<Psid>) => writePsid(tuneOf(source, fields)).bytes
const song = songOf([pattern(256, { 0: 'A-3 01' })])

/** Holds a triangle of 440 Hz, or 880 in its second subtune. Each call writes its number and `mark` to voice 2. */
const counter = (mark = 0) =>
  fileOf(
    `init tax : lda low,x : sta $d400 : lda high,x : sta $d401
       lda #$f0 : sta $d406 : lda #$11 : sta $d404 : rts
     play inc calls : lda calls : sta $d407 : lda #${mark} : sta $d408 : rts
     calls !byte 0
     low !byte $45, $89
     high !byte $1d, $3a`,
    { subtuneCount: 2 },
  )
const [CALLS, MARK] = [7, 8]

describe('somebody’s tune', () => {
  const playing = (psid: Uint8Array, subtune = 0) => new Rig(song).send({ type: 'playTune', take: 1, psid, subtune })

  it.each([0, 1])('plays subtune %i', (subtune) => {
    const rig = playing(counter(), subtune)
    expect(centsFrom(440 << subtune, rig.run(0.4).left)).toBeLessThan(2)
    expect(rig.last.heard).toMatchObject({ source: 'tune', isPlaying: true, subtune })
  })

  it('has its own chips, so that jamming leaves it alone', () => {
    const rig = playing(counter()).noteOn(0, A4 - 12, 1)
    expect(centsFrom(220, rig.run(0.4).left)).toBeLessThan(2)
    expect(rig.registers[Register.control]).toBe(0x11)
  })

  it.each([
    ['init rts\nplay jmp play', /hangs at \$1001: its play routine does not return/, 0x1001],
    ['init nop : !byte 2\nplay rts', /crashed: opcode \$02 at \$1001/, 0x1001],
  ])('stops with the address if it fails', (source, message, address) => {
    const rig = playing(fileOf(source))
    rig.run(10)
    expect(rig.faults).toEqual([{ message: expect.stringMatching(message), address }])
    expect(rig.last).toMatchObject({ isLast: true, heard: { isPlaying: false } })
    expect(centsFrom(220, rig.play().run(0.3).left)).toBeLessThan(2)
  })
})

describe('playing the export', () => {
  const withExport = () => new Rig(song).send({ type: 'export', psid: counter(1) })

  it('plays the binary, while the playhead moves as the song’s would', () => {
    const rig = withExport().play()
    const { left, rows } = rig.run(1)
    expect(centsFrom(440, left)).toBeLessThan(2)
    expect(rows().filter((row) => row !== null)).toEqual(range(9))
    expect(rig.last.heard.source).toBe('export')
  })

  it.each([
    [1, false],
    [4, false],
    [0.5, false],
    [1, true],
  ])('shows the rows and writes of the sequencer at speed %d, with samples %s', (callsPerFrame, hasSampleTrack) => {
    const real = randomSong(3, { callsPerFrame, hasSampleTrack, chipCount: 1, richness: 0.3 })
    const [sequenced, exported] = [null, buildExport(real, 'sid').file].map((psid) => {
      const { rows, valuesOf, reports } = new Rig(real).send({ type: 'export', psid }).play({ row: 5 }).run(1)
      const pitches = valuesOf(7 + Register.frequencyLow).filter((value, index, all) => value !== all[index - 1])
      return { source: reports[0].heard.source, rows: rows().slice(0, 4), pitches }
    })
    expect([exported.source, exported.rows]).toEqual(['export', sequenced.rows])
    expect(sequenced.pitches.length).toBeGreaterThan(4)
    expect(exported.pitches.join()).toContain(sequenced.pitches.slice(1, -1).join())
  })

  it('fast-forwards to a row', () => {
    const { valuesOf, left, rows } = withExport().play({ row: 200 }).run(0.3)
    // Row 0 starts with the seventh call, so the eighth is the first to be made aloud.
    expect(valuesOf(CALLS)[0]).toBe((8 + 200 * 6) & 0xff)
    expect(rows()).toEqual([200, 201, 202])
    expect(centsFrom(440, left)).toBeLessThan(2)
  })

  it('hands over to a newer binary without losing or repeating a call', () => {
    const rig = withExport().play({ row: 200 })
    const { valuesOf, reports } = rig.send({ type: 'export', psid: counter(2) }).run(1)
    const calls = valuesOf(CALLS)
    expect(calls).toEqual(range(50).map((index) => (calls[0] + index) & 0xff))
    expect(valuesOf(MARK).join('')).toMatch(/^1+2+$/)
    expect(reports.every(({ heard }) => heard.chips[0].envelopes[0].level === 255)).toBe(true)
  })

  it('can be switched on and off while playing, and leaves loops to the sequencer', () => {
    const rig = new Rig(song).play({ row: 100 })
    rig.run(0.1)
    expect(centsFrom(440, rig.send({ type: 'export', psid: counter() }).run(0.3).left)).toBeLessThan(2)
    expect(centsFrom(220, rig.send({ type: 'export', psid: null }).run(0.3).left)).toBeLessThan(2)
    expect(rig.last.heard.tracks[0].row).toBe(104)
    expect(withExport().play({ row: 1, loopEnd: 2 }).run(0.1).reports[0].heard.source).toBe('song')
  })
})
