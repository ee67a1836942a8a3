// Turns an instruction into bytes, choosing between zero-page and absolute addressing as ACME does.
import type { Assembler } from './assembler'
import type { ModeFacts } from './opcodes'
import type { Action, Expression } from './syntax'
import {
  FITS_BYTE,
  FORCE_16,
  FORCE_24,
  FORCE_8,
  FORCE_ANY,
  GUESSED,
  formatAddress,
  isKnown,
  type NumberValue,
} from './values'

/** The one-byte and two-byte forms of an operand. At least one exists. */
export interface Forms {
  readonly short: ModeFacts | undefined
  readonly long: ModeFacts | undefined
}

const JMP_INDIRECT = 0x6c
const UNSTABLE_UNLESS_ZERO = [0x8b, 0xab]

export function implied({ opcode }: ModeFacts): Action {
  return ({ output }) => output.write(opcode)
}

export function branch({ opcode }: ModeFacts, operand: Expression): Action {
  return (assembler) => {
    const target = assembler.integer(operand)
    // The program counter wraps round, so a branch can cross from $FFFF to $0000.
    const distance = isKnown(target) ? ((target.number - assembler.output.pc - 2) << 16) >> 16 : 0
    const excess = Math.max(distance - 127, -128 - distance)
    if (target.number < 0 || target.number > 0xffff) assembler.error(operand, `${target.number} is not an address`)
    else if (excess > 0) {
      const way =
        distance > 0 ? `${distance} bytes ahead, and the limit is 127` : `${-distance} bytes back, and the limit is 128`
      assembler.error(
        operand,
        `Branch out of range by ${excess} ${excess === 1 ? 'byte' : 'bytes'}: the target is ${way}`,
      )
    }
    assembler.output.write(opcode)
    assembler.output.write(distance)
  }
}

/** `forced` is the form that a postfix on the mnemonic asks for. */
export function withOperand(
  forms: Forms,
  forced: ModeFacts | undefined,
  operand: Expression,
  isPointer: boolean,
): Action {
  return (assembler) => {
    const value = assembler.integer(operand)
    const mode = forced ?? chooseForm(assembler, forms, operand, value)
    const { number } = value
    assembler.checkFits(operand, value, mode.bytes - 1)
    if (isPointer && (number & 0xff) === 0xff) {
      const what = mode.opcode === JMP_INDIRECT ? 'The 6502 reads' : 'This pointer wraps round and takes'
      assembler.warn(operand, `${what} the high byte from ${formatAddress(mode.bytes > 2 ? number & 0xff00 : 0)}`)
    } else if (number !== 0 && UNSTABLE_UNLESS_ZERO.includes(mode.opcode)) {
      assembler.warn(operand, 'This instruction is unstable unless its operand is 0')
    }
    assembler.output.write(mode.opcode)
    assembler.output.write(number)
    if (mode.bytes > 2) assembler.output.write(number >> 8)
  }
}

function chooseForm(assembler: Assembler, { short, long }: Forms, operand: Expression, value: NumberValue): ModeFacts {
  const widest = (long ?? short) as ModeFacts
  const { hints, number } = value
  if (hints & FORCE_ANY) {
    const wanted = hints & FORCE_24 ? FORCE_24 : hints & FORCE_16 ? FORCE_16 : FORCE_8
    const form = wanted === FORCE_8 ? short : wanted === FORCE_16 ? long : undefined
    if (!form) {
      const bits = wanted === FORCE_24 ? 24 : 8 * wanted
      assembler.error(
        operand,
        `Leading zeros or a postfix make this value ${bits} bits wide, which is not possible here`,
      )
    }
    return form ?? widest
  }
  if (!short || !long) return widest
  if (hints & GUESSED) {
    if (hints & FITS_BYTE) return short
    if (isKnown(value) && number >= 0 && number < 0x100) {
      assembler.warn(
        operand,
        'Absolute addressing for a zero-page address; define it before its first use, or add +1 to the mnemonic',
      )
    }
    return long
  }
  if (number < 0) assembler.error(operand, `${number} is not an address`)
  return number < 0x100 ? short : long
}
