// The .sid file: a big-endian header in front of C64 machine code.
import { readTag, writeTag } from '@core/common/ascii'
import { InputError } from '@core/common/errors'
import { FIRST_CHIP_ADDRESS, isExtraChipAddress, type ChipModel, type Clock } from '@core/common/hardware'
import { clamp, hex } from '@core/common/numbers'
import { decodeText } from '@core/common/text'
import { encodeWindows1252 } from './windows1252'

/** The content of a .sid file. The built-in C64 takes it as a `Tune`. */
export interface Psid {
  /** An RSID sets up its own interrupts, so its play address and speed bits are 0. */
  readonly isRsid?: boolean
  /** Without a load address in front. */
  readonly bytes: Uint8Array
  readonly loadAddress: number
  readonly initAddress: number
  readonly playAddress: number
  readonly subtuneCount: number
  /** The one that a player starts with, from 0. */
  readonly firstSubtuneIndex?: number
  /** A bit for each subtune: set if CIA 1's timer calls play, clear if the vertical blank does. */
  readonly speedBits?: number
  readonly clock: Clock
  /** One to three, beginning with $D400. */
  readonly chipAddresses: readonly number[]
  readonly chipModels: readonly ChipModel[]
  readonly title: string
  readonly author: string
  readonly release: string
}

const At = {
  version: 0x04,
  dataOffset: 0x06,
  load: 0x08,
  init: 0x0a,
  play: 0x0c,
  subtunes: 0x0e,
  firstSubtune: 0x10,
  speed: 0x12,
  title: 0x16,
  author: 0x36,
  release: 0x56,
  flags: 0x76,
  extraChips: 0x7a,
} as const

const VERSION_1_HEADER_BYTES = 0x76
const HEADER_BYTES = 0x7c
const TEXT_BYTES = 32
const MAX_SUBTUNES = 256
const MUS_FLAG = 0x01
const BASIC_FLAG = 0x02
const CLOCK_SHIFT = 2
const LOWEST_RSID_ADDRESS = 0x07e8
const modelShift = (chip: number): number => 4 + 2 * chip

export const isPsid = (bytes: Uint8Array): boolean => ['PSID', 'RSID'].includes(readTag(bytes, 0))

export function readPsid(file: Uint8Array): Required<Psid> {
  if (!isPsid(file)) throw new InputError('This is not a .sid file: it does not begin with PSID or RSID.')
  if (file.length <= VERSION_1_HEADER_BYTES) throw new InputError('The .sid file is cut off in its header.')
  const view = new DataView(file.buffer, file.byteOffset, file.length)
  const isRsid = readTag(file, 0) === 'RSID'
  const version = view.getUint16(At.version)
  if (version < 1 || version > 4) throw new InputError(`This is a .sid file of version ${version}; 1 to 4 can be read.`)

  let start = view.getUint16(At.dataOffset)
  if (start < (version === 1 ? VERSION_1_HEADER_BYTES : HEADER_BYTES))
    throw new InputError('The .sid file is damaged: its data is said to begin inside its header.')
  let loadAddress = view.getUint16(At.load)
  if (file.length <= start + (loadAddress === 0 ? 2 : 0))
    throw new InputError('The .sid file is cut off: it has no code.')
  if (loadAddress === 0) {
    loadAddress = view.getUint16(start, true)
    start += 2
  }
  checkFits(loadAddress, file.length - start)

  const flags = version === 1 ? 0 : view.getUint16(At.flags)
  if (flags & MUS_FLAG)
    throw new InputError("The file holds Compute!'s Sidplayer data, which has no player of its own.")
  if (isRsid && flags & BASIC_FLAG) throw new InputError('The tune is a BASIC program; the built-in C64 has no BASIC.')

  const extraChips = [...file.subarray(At.extraChips, At.extraChips + Math.max(0, version - 2))]
  const extraAddresses = extraChips.map((middle) => 0xd000 | (middle << 4)).filter(isExtraChipAddress)
  const chipAddresses = [FIRST_CHIP_ADDRESS, ...new Set(extraAddresses)]
  // A model that is unknown, or either, is the first chip's. The first chip's is then the 6581.
  const modelOf = (chip: number): ChipModel =>
    ([undefined, '6581', '8580'] as const)[(flags >> modelShift(chip)) & 3] ?? (chip > 0 ? modelOf(0) : '6581')
  const subtuneCount = clamp(view.getUint16(At.subtunes), 1, MAX_SUBTUNES)
  const firstSubtune = view.getUint16(At.firstSubtune)
  return {
    isRsid,
    bytes: new Uint8Array(file.subarray(start)),
    loadAddress,
    initAddress: view.getUint16(At.init) || loadAddress,
    playAddress: isRsid ? 0 : view.getUint16(At.play),
    subtuneCount,
    firstSubtuneIndex: firstSubtune >= 1 && firstSubtune <= subtuneCount ? firstSubtune - 1 : 0,
    speedBits: view.getUint32(At.speed),
    clock: ((flags >> CLOCK_SHIFT) & 3) === 2 ? 'ntsc' : 'pal',
    chipAddresses,
    chipModels: chipAddresses.map((_, chip) => modelOf(chip)),
    title: readField(file.subarray(At.title)),
    author: readField(file.subarray(At.author)),
    release: readField(file.subarray(At.release)),
  }
}

/** Writes the lowest version that holds the chips. The notices say which text had to be cut or changed. */
export function writePsid(psid: Psid): { bytes: Uint8Array<ArrayBuffer>; notices: string[] } {
  checkFits(psid.loadAddress, psid.bytes.length)
  checkChips(psid.chipAddresses)
  if (psid.isRsid) checkRsid(psid)

  const bytes = new Uint8Array(HEADER_BYTES + 2 + psid.bytes.length)
  const view = new DataView(bytes.buffer)
  writeTag(bytes, 0, psid.isRsid ? 'RSID' : 'PSID')
  view.setUint16(At.version, 1 + psid.chipAddresses.length)
  view.setUint16(At.dataOffset, HEADER_BYTES)
  view.setUint16(At.init, psid.initAddress)
  view.setUint16(At.play, psid.isRsid ? 0 : psid.playAddress)
  view.setUint16(At.subtunes, psid.subtuneCount)
  view.setUint16(At.firstSubtune, (psid.firstSubtuneIndex ?? 0) + 1)
  view.setUint32(At.speed, psid.isRsid ? 0 : (psid.speedBits ?? 0))
  let flags = (psid.clock === 'pal' ? 1 : 2) << CLOCK_SHIFT
  psid.chipAddresses.forEach((address, chip) => {
    flags |= (psid.chipModels[chip] === '8580' ? 2 : 1) << modelShift(chip)
    if (chip > 0) bytes[At.extraChips + chip - 1] = address >> 4
  })
  view.setUint16(At.flags, flags)
  view.setUint16(HEADER_BYTES, psid.loadAddress, true)
  bytes.set(psid.bytes, HEADER_BYTES + 2)
  const fields = ['title', 'author', 'release'] as const
  return { bytes, notices: fields.flatMap((name) => writeField(bytes.subarray(At[name]), name, psid[name])) }
}

/** A text that fills its field has no zero after it. */
function readField(from: Uint8Array): string {
  const field = from.subarray(0, TEXT_BYTES)
  return decodeText(field.includes(0) ? field.subarray(0, field.indexOf(0)) : field)
}

function writeField(to: Uint8Array, name: string, text: string): string[] {
  const { bytes, changed } = encodeWindows1252(text)
  to.set(bytes.subarray(0, TEXT_BYTES))
  const reasons = [
    ...(changed ? ['has characters that a .sid file cannot hold'] : []),
    ...(bytes.length > TEXT_BYTES ? [`was cut to the ${TEXT_BYTES} characters that a .sid file has room for`] : []),
  ]
  return reasons.length > 0 ? [`The ${name} ${reasons.join(', and ')}. It reads "${readField(to)}".`] : []
}

function checkFits(loadAddress: number, length: number): void {
  if (loadAddress + length > 0x10000)
    throw new InputError(`The tune's ${length} bytes at $${hex(loadAddress, 4)} run past the end of the C64's memory.`)
}

function checkChips([first, ...extra]: readonly number[]): void {
  if (
    first !== FIRST_CHIP_ADDRESS ||
    extra.length > 2 ||
    !extra.every(isExtraChipAddress) ||
    extra[0] === (extra[1] ?? 0)
  )
    throw new InputError(
      'A .sid file has its first chip at $D400, and up to two more at different multiples of $20 in $D420-$D7E0 or $DE00-$DFE0.',
    )
}

/** Players start an RSID with every ROM switched on, and refuse one that breaks these rules. */
function checkRsid({ loadAddress, initAddress }: Psid): void {
  if (loadAddress < LOWEST_RSID_ADDRESS || (initAddress >= 0xa000 && initAddress < 0xc000) || initAddress >= 0xd000)
    throw new InputError(
      `An RSID file cannot start at $${hex(initAddress, 4)}. Choose an address in $07E8-$9FFF or $C000-$CFFF.`,
    )
}
