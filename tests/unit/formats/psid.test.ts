import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { InputError } from '@core/common/errors'
import { isPsid, readPsid, writePsid, type Psid } from '@core/formats/psid'

const tune: Required<Psid> = {
  isRsid: false,
  bytes: Uint8Array.of(0x60, 0xea, 0xea, 0x60),
  loadAddress: 0x1000,
  initAddress: 0x1000,
  playAddress: 0x1003,
  subtuneCount: 3,
  firstSubtuneIndex: 1,
  speedBits: 0x8000_0005,
  clock: 'ntsc',
  chipAddresses: [0xd400, 0xd420, 0xdf00],
  chipModels: ['8580', '6581', '8580'],
  title: 'Café – “€”',
  author: 'x'.repeat(32),
  release: '',
}
const fileOf = (changes: Partial<Psid> = {}) => writePsid({ ...tune, ...changes }).bytes
const hexOf = (bytes: Uint8Array) => Buffer.from(bytes).toString('hex')
function patched(offset: number, ...bytes: number[]) {
  const file = fileOf()
  file.set(bytes, offset)
  return file
}

describe('writePsid', () => {
  it('lays out the header', () => {
    const { bytes, notices } = writePsid(tune)
    expect(hexOf(bytes.subarray(0, 0x21))).toBe('505349440004007c0000100010030003000280000005436166e920962093809400')
    expect(hexOf(bytes.subarray(0x76))).toBe('0268000042f0001060eaea60')
    expect(notices).toEqual([])
  })

  it.each([1, 2, 3])('is read back with %i chips, in the lowest version', (count) => {
    const chips = { chipAddresses: tune.chipAddresses.slice(0, count), chipModels: tune.chipModels.slice(0, count) }
    expect(fileOf(chips)[5]).toBe(count + 1)
    expect(readPsid(fileOf(chips))).toEqual({ ...tune, ...chips })
  })

  it('gives an RSID no play address or speed', () => {
    expect(hexOf(fileOf({ isRsid: true }).subarray(0, 0x16))).toBe('525349440004007c0000100000000003000200000000')
  })

  it('says when text was cut or changed', () => {
    const { notices } = writePsid({ ...tune, title: 'Dvořák\n日🎵', author: 'y'.repeat(33), release: 'e\u0301' })
    expect(notices).toEqual([
      expect.stringMatching(/^The title has characters .* "Dvorák \?\?"\.$/),
      expect.stringMatching(/^The author was cut .* "y{32}"\.$/),
    ])
  })

  it.each([
    [{ loadAddress: 0xfffe }, /past the end/],
    [{ chipAddresses: [0xd400, 0xd800] }, /multiples of \$20/],
    [{ chipAddresses: [0xd400, 0xd420, 0xd420] }, /different/],
    [{ isRsid: true, loadAddress: 0xe000, initAddress: 0xe000 }, /cannot start at \$E000/],
  ])('refuses %j', (changes, message) => expect(() => fileOf(changes)).toThrow(message))
})

describe('readPsid', () => {
  it('reads version 1, with the load address in the header and no init address', () => {
    const file = Uint8Array.of(...patched(4, 0, 1, 0, 0x76, 0x20, 0, 0, 0).subarray(0, 0x76), 0x60)
    expect(readPsid(file)).toMatchObject({
      loadAddress: 0x2000,
      initAddress: 0x2000,
      clock: 'pal',
      chipModels: ['6581'],
    })
  })

  it("gives a chip of unknown model the first chip's, and ignores an invalid address", () => {
    expect(readPsid(patched(0x76, 0, 0x20, 0, 0, 0x42, 0x41)).chipModels).toEqual(['8580', '8580'])
  })

  it.each([
    [new Uint8Array(), /not a \.sid file/],
    [fileOf().subarray(0, 50), /cut off/],
    [fileOf().subarray(0, 0x7e), /no code/],
    [patched(5, 9), /version 9/],
    [patched(0x77, 1), /Sidplayer/],
  ])('explains bad file %#', (file, message) => expect(() => readPsid(file)).toThrow(message))

  it('reads a damaged file to something sound, or refuses it', () => {
    const damage = fc.array(fc.tuple(fc.oneof(fc.nat(0x15), fc.integer({ min: 0x76, max: 0x7d })), fc.nat(255)), {
      maxLength: 4,
    })
    fc.assert(
      fc.property(damage, fc.nat(16), (changes, cut) => {
        const file = fileOf()
        for (const [offset, value] of changes) file[offset] = value
        let read: Required<Psid>
        try {
          read = readPsid(file.subarray(0, file.length - cut))
        } catch (error) {
          return error instanceof InputError
        }
        return (
          isPsid(file) && read.loadAddress + read.bytes.length <= 0x10000 && read.firstSubtuneIndex < read.subtuneCount
        )
      }),
      { numRuns: Number(process.env.GATEBIT_FUZZ_RUNS ?? 3000) },
    )
  })
})
