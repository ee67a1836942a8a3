// Stand-ins for the few KERNAL entry points that tunes use, at the addresses that tunes jump to.
// The rest of the ROMs is filled with an opcode that stops the processor, so a call into them is noticed.

const JAM = 0x02
const RTS = 0x60
const SAVE_REGISTERS = [0x48, 0x8a, 0x48, 0x98, 0x48] // PHA, TXA, PHA, TYA, PHA
const RESTORE_AND_RETURN = [0x68, 0xa8, 0x68, 0xaa, 0x68, 0x40] // PLA, TAY, PLA, TAX, PLA, RTI

const word = (value: number): number[] => [value & 0xff, value >> 8]
const jump = (address: number): number[] => [0x4c, ...word(address)]
const jumpThrough = (vector: number): number[] => [0x6c, ...word(vector)]
const load = (address: number): number[] => [0xad, ...word(address)]
const wait = (cycles: number): number[] => Array<number>(cycles / 2).fill(0xea)

const IRQ_ENTRY = 0xff48
const NMI_ENTRY = 0xfe43
const DEFAULT_IRQ = 0xea31
const DEFAULT_NMI = 0xfe47

const ROUTINES: readonly [address: number, code: readonly number[]][] = [
  // As long as the real entry, which also tells a BRK from an IRQ.
  [IRQ_ENTRY, [...SAVE_REGISTERS, ...wait(8), 0x24, 0x00, ...jumpThrough(0x0314)]],
  [DEFAULT_IRQ, [...jump(0xea7e), ...jump(0xea7e)]],
  [0xea7b, [...jump(0xea7e), ...load(0xdc0d), ...RESTORE_AND_RETURN]],
  [NMI_ENTRY, [0x78, ...jumpThrough(0x0318)]],
  [DEFAULT_NMI, [...SAVE_REGISTERS, ...load(0xdd0d), ...jump(0xfebc)]],
  [0xfebc, RESTORE_AND_RETURN],
  // Clearing the screen, scanning the keys and printing make no sound.
  [0xe544, [RTS]],
  [0xff9f, [RTS]],
  [0xffd2, [RTS]],
  [0xfffa, word(NMI_ENTRY)],
  [0xfffe, word(IRQ_ENTRY)],
]

/** Indexed by address. */
export const ROM = new Uint8Array(0x10000).fill(JAM)
for (const [address, code] of ROUTINES) ROM.set(code, address)

/** What the KERNAL leaves in RAM after a reset. */
export function setKernalVariables(ram: Uint8Array, isPal: boolean): void {
  ram[0x02a6] = isPal ? 1 : 0
  ram.set(word(DEFAULT_IRQ), 0x0314)
  ram.set(word(DEFAULT_NMI), 0x0318)
}
