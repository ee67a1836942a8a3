import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { assemble } from '@core/asm'
import { decodeText } from '@core/common/text'
import { buildBinary, Entry, playerOptions, sectionsOf } from '@core/export/binary'
import { BINARY_FORMATS, buildExport, symbolFile } from '@core/export/build'
import { BinaryCaller } from '@core/export/runner'
import { verifyBinary } from '@core/export/verify'
import { wavLength } from '@core/export/wavLength'
import { readPsid } from '@core/formats/psid'
import { STOCK_PLAYER } from '@core/player'
import { songTiming } from '@core/sequencer'
import { callsPerSecond, createSong, type Song } from '@core/song'
import { gridSong } from '../../support/gridSong'
import { pairwise } from '../../support/pairwise'
import { randomSong, songArbitrary } from '../../support/randomSong'

const simple = gridSong(['C-4 01,E-4 .. S2A,G-4'])

describe('the player and the sequencer', () => {
  it.each(['size', 'speed'] as const)('write the same for random songs, built for %s', (optimize) => {
    fc.assert(
      fc.property(songArbitrary(), (song) => {
        const { mismatch, subtunes } = verifyBinary(buildBinary(song, playerOptions({ optimize }, 'sidFile')))
        expect(mismatch?.message).toBeUndefined()
        expect(subtunes[0].cycles.length).toBeGreaterThan(songTiming(song, 0).lengthFrames)
      }),
      { numRuns: Number(process.env.GATEBIT_FUZZ_RUNS ?? 400) / 10 },
    )
  })

  const combinations = pairwise({
    format: BINARY_FORMATS,
    optimize: ['size', 'speed'] as const,
    chipCount: [1, 2, 3],
    callsPerFrame: [0.5, 1, 3],
    richness: [0.3, 1],
    loadAddress: [0x0900, 0x1003, 0x9f00],
    zeroPage: [0x02, 0xe0],
  })

  it.each(combinations.map((options, seed) => ({ ...options, seed })))(
    'agree with %j',
    ({ seed, format, ...options }) => {
      const fitsUnderIo = options.loadAddress < 0x9f00 || options.optimize === 'size' || options.chipCount === 1
      const loadAddress = fitsUnderIo ? options.loadAddress : 0x7f00
      const song = randomSong(seed, { ...options, hasSampleTrack: options.callsPerFrame < 3 && seed % 3 === 0 })
      const { binary, file } = buildExport(song, format, { ...options, loadAddress })
      expect(binary.assembly.origin).toBe(loadAddress)
      expect(binary.zeroPageBytes).toBeLessThanOrEqual(options.optimize === 'size' ? 4 : 32)
      if (format === 'asm') expect(assemble(decodeText(file)).bytes).toEqual(binary.bytes)
      if (format === 'sid')
        expect(readPsid(file)).toMatchObject({ clock: song.clock, subtuneCount: song.subtunes.length })
    },
  )

  it('agree on a sample track whose loop inherits another sample from its own end', () => {
    const song = gridSong(['...', 'C-4,... 02'])
    const [{ tracks, ...subtune }] = song.subtunes
    const samples = [1, 2].map((level) => ({ name: '', rateHz: 4000, levels: new Uint8Array(50).fill(level) }))
    const sampleTrack = { loopTo: 0, entries: [{ pattern: 1, transpose: 0, repeat: 1 }] }
    const longVoice = { ...tracks[0], entries: [{ pattern: 0, transpose: 0, repeat: 20 }] }
    const subtunes = [{ ...subtune, tracks: [longVoice, tracks[1], tracks[2], sampleTrack] }]
    expect(buildExport({ ...song, hasSampleTrack: true, samples, subtunes }, 'sid').notices).toEqual([])
  })

  it('agree on a song with nothing in it', () => {
    for (const optimize of ['size', 'speed'] as const)
      expect(buildExport(createSong(), 'sid', { optimize }).peakCycles).toBeLessThan(80)
  })
})

describe('verification', () => {
  const damaged = (song: Song, symbol: string, offset: number) => {
    const binary = buildBinary(song, playerOptions({}, 'sidFile'))
    const bytes = binary.bytes.slice()
    bytes[binary.assembly.symbols.get(symbol)! + offset - binary.loadAddress] ^= 1
    return verifyBinary({ ...binary, bytes }).mismatch?.message
  }

  it('names the frame, voice and register of a difference', () => {
    expect(damaged(simple, 'frequencyHighs', 52)).toBe(
      'The export differs from the song in subtune 1 at frame 13: the song writes $15 to voice 1’s frequency high ($D401), ' +
        'but the export writes $14 to voice 1’s frequency high ($D401).',
    )
  })

  it('covers samples and sound effects', () => {
    const song = gridSong(['C-4 01,...,...,...'], [[0], [0], [0]])
    const [{ tracks, ...subtune }] = song.subtunes
    const withBoth = {
      ...song,
      hasSampleTrack: true,
      subtunes: [{ ...subtune, tracks: [...tracks, tracks[0]] }],
      samples: [{ name: '', rateHz: 6000, levels: Uint8Array.from({ length: 600 }, (_, index) => (index * 7) & 15) }],
      soundEffects: [{ name: '', instrument: 0, note: 60, priority: 1, heldFrames: 5, releaseFrames: 2 }],
    }
    expect(buildExport(withBoth, 'sid').notices).toEqual([])
    expect(damaged(withBoth, 'sample_0', 250)).toContain('$D418')
    expect(damaged(withBoth, 'sound_effect_0', 6)).toContain('voice 1')
  })

  it('is a notice for a song’s own player, and a hang names its line', () => {
    const withPlay = (code: string): Song => {
      const source = STOCK_PLAYER.files['player.asm'].replace('\nplay\n', `\nplay\n${code}\n`)
      return { ...simple, customPlayer: { ...STOCK_PLAYER, files: { ...STOCK_PLAYER.files, 'player.asm': source } } }
    }
    expect(buildExport(withPlay(' lda #1 : sta $d415'), 'sid').notices.join()).toMatch(/own player.*cutoff low/)
    expect(() => buildExport(withPlay(' jmp *'), 'sid')).toThrow(/hangs at \$1.*line \d+ of player.asm/)
    expect(() => buildExport(withPlay(' !binary "/etc/hostname"'), 'sid')).toThrow(/player.asm:\d+:\d+: error/)
  })
})

describe('places in memory', () => {
  it.each([
    [{ loadAddress: 0xcf80 }, /\$CF80-\$D\w+, which reaches into the I\/O area/],
    [{ loadAddress: 0xff80 }, /\$FF80-\$10\w+, which is past the end of memory/],
    [{ loadAddress: 0x0100 }, /cannot load at \$0100/],
    [{ loadAddress: 0x0300 }, /vectors at \$0314/],
    [{ loadAddress: 0x9ffc }, /\$9FFC-\$A0\w+ would lie partly under BASIC/],
    [{ zeroPage: 0xfe }, /\$FE-\$0101/],
    [{ zeroPage: 0x01 }, /from \$02 to \$FC/],
  ])('refuses %j with the addresses', (options, message) => {
    expect(() => buildExport(simple, 'sid', options)).toThrow(message)
  })

  it.each([false, true])('runs on under BASIC, with sound effects (and samples: %s)', (hasSampleTrack) => {
    const soundEffects = [{ name: '', instrument: 0, note: 60, priority: 1, heldFrames: 5, releaseFrames: 2 }]
    const { binary } = buildExport({ ...randomSong(8, { hasSampleTrack }), soundEffects }, 'sid', {
      loadAddress: 0x9f80,
    })
    expect(binary.assembly.symbols.get('play')).toBeGreaterThan(0xa000)
  })

  it('accounts for every byte', () => {
    const { binary } = buildExport(randomSong(3, { richness: 1 }), 'bin')
    expect(sectionsOf(binary).reduce((sum, { length }) => sum + length, 0)).toBe(binary.bytes.length)
  })

  it('touches nothing but its own bytes, its zero page and the stack', () => {
    const { binary } = buildExport(randomSong(4, { richness: 1, hasSampleTrack: false }), 'sid', { zeroPage: 0x40 })
    const port = { write: () => undefined, read: () => 0 }
    const before = new BinaryCaller(
      buildExport({ ...createSong(), clock: binary.song.clock }, 'sid', { zeroPage: 0x40 }).binary,
      0,
      port,
    ).caller.memory
    const running = new BinaryCaller(binary, 0, port)
    for (let frame = 0; frame < 2000; frame++) running.play()
    const isOwn = (address: number) =>
      (address >= 0x40 && address < 0x44) ||
      address >> 8 === 1 ||
      (address >= 0x1000 && address < 0x1000 + binary.bytes.length)
    expect(
      [...running.caller.memory.keys()].filter((at) => running.caller.memory[at] !== before[at] && !isOwn(at)),
    ).toEqual([])
  })
})

describe('for programmers', () => {
  it('sets the volume, and shows the sync byte where the symbol file says', () => {
    const { binary } = buildExport(simple, 'bin')
    const { symbols } = assemble(symbolFile(binary))
    let volume = 0
    const running = new BinaryCaller(binary, 0, {
      write: (_, __, register, value) => void (register === 0x18 && (volume = value)),
      read: () => 0,
    })
    expect(symbols.get('music_set_volume')).toBe(0x1000 + Entry.setVolume)
    running.caller.call(symbols.get('music_set_volume')!, { a: 5 })
    const syncs = Array.from(
      { length: 13 },
      () => (running.play(), running.caller.memory[symbols.get('music_sync_byte')!]),
    )
    expect([volume, syncs[11], syncs[12]]).toEqual([5, 0, 0x2a])
  })

  it('keeps the user’s words out of the code', () => {
    const hostile = 'Å"}\n!byte 1\r* = 0\u2028曲'
    const soundEffects = [{ name: hostile, instrument: 0, note: 60, priority: 1, heldFrames: 1, releaseFrames: 0 }]
    const { file, binary } = buildExport({ ...simple, title: hostile, author: hostile, soundEffects }, 'asm')
    expect(assemble(decodeText(file)).bytes).toEqual(binary.bytes)
    expect(assemble(symbolFile(binary))).toMatchObject({ ok: true, bytes: new Uint8Array(0) })
  })
})

describe('notices and lengths', () => {
  it('says when a title did not fit, or a call outlasts its time', () => {
    expect(buildExport({ ...simple, title: 'x'.repeat(40) }, 'sid').notices.join()).toContain('cut to the 32')
    const heavy = randomSong(1, { richness: 1, chipCount: 3, callsPerFrame: 16, hasSampleTrack: false })
    expect(buildExport(heavy, 'sid').notices.join()).toContain('may drag')
  })

  it('finds a WAV’s length from the loop', () => {
    const timing = { lengthFrames: 500, loopFrames: 200, twicePlayedFrames: 700 }
    expect(wavLength(simple, timing, { loops: 3, fadeSeconds: 4 }).seconds).toBeCloseTo(
      900 / callsPerSecond(simple) + 4,
    )
    expect(wavLength(simple, { ...timing, loopFrames: 0 }, { loops: 3 }).seconds).toBeCloseTo(
      500 / callsPerSecond(simple) + 2,
    )
  })
})
