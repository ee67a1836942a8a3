// The 6510's interpreter. It is one function, so that the registers stay in local variables. The enums are in this
// file because only then are they compiled to literals, and the switches to jump tables.
import * as arithmetic from './arithmetic'
import { HOST_ADDRESS, IRQ_VECTOR, type Cpu } from './cpu'
import * as opcodes from './opcodes'

enum Mode {
  imp,
  imm,
  zp,
  zpx,
  zpy,
  abs,
  abx,
  aby,
  izx,
  izy,
  ind,
}

enum Modification {
  none,
  asl,
  rol,
  lsr,
  ror,
  inc,
  dec,
}

enum Operation {
  nop,
  lda,
  ldx,
  ldy,
  lax,
  sta,
  stx,
  sty,
  sax,
  ora,
  and,
  eor,
  adc,
  sbc,
  cmp,
  cpx,
  cpy,
  bit,
  inx,
  iny,
  dex,
  dey,
  txa,
  tya,
  tsx,
  txs,
  clc,
  sec,
  clv,
  flag,
  pha,
  pla,
  php,
  plp,
  branch,
  jmp,
  jsr,
  rts,
  rti,
  brk,
  anc,
  alr,
  arr,
  sbx,
  las,
  jam,
}

const { ALWAYS_SET, BREAK, DECIMAL, NO_IRQ } = arithmetic
const { CYCLES_SHIFT, MODE_MASK, MODIFICATION_SHIFT, OPERATION_SHIFT, READS, WRITES } = opcodes
const DECODED = opcodes.decodeOpcodes(Mode, Operation, Modification)

// N and Z are kept as the last result. Bit 8 is a second sign bit, for when both flags are set.
const resultOf = (status: number): number => ((status & 0x80) << 1) | (~status & 0x02)
const statusOf = (modes: number, result: number, overflow: number, carry: number): number =>
  modes | ALWAYS_SET | ((result | (result >> 1)) & 0x80) | (overflow << 6) | (result & 0xff ? 0 : 0x02) | carry

/**
 * Runs whole instructions until `untilCycle` is reached. It ends sooner when the bus asks for that, when an interrupt
 * may have become possible, on a return to `HOST_ADDRESS`, and on the two faults that it reports.
 */
export function execute(cpu: Cpu, untilCycle: number): 'break' | 'jam' | undefined {
  const { ram, bus, profile, cycle: startCycle } = cpu
  let { a, x, y, stack, pc, busReadBlocks, busWriteBlocks } = cpu
  let modes = cpu.status & (NO_IRQ | DECIMAL)
  let result = resultOf(cpu.status)
  let overflow = (cpu.status >> 6) & 1
  let carry = cpu.status & 1
  let budget = Math.min(Math.ceil(untilCycle - startCycle), 1 << 29) | 0
  let spent = 0
  let at = cpu.lastAddress
  let fault: 'break' | 'jam' | undefined
  cpu.mustYield = false

  while (spent < budget) {
    at = pc
    const inRam = pc < 0xfffe && ((busReadBlocks >> (pc >> 12)) & 1) + ((busReadBlocks >> ((pc + 2) >> 12)) & 1) === 0
    const bytes = inRam ? ram[pc] | (ram[pc + 1] << 8) | (ram[pc + 2] << 16) : cpu.fetch(pc)
    const decoded = DECODED[bytes & 0xff]
    const spentBefore = spent
    spent += decoded >> CYCLES_SHIFT

    // Without an operand the value is A, which makes TAX an LDX and TAY an LDY.
    let value = a
    let address = (bytes >> 8) & 0xff
    let index = 0
    pc += 2
    switch (decoded & MODE_MASK) {
      case Mode.imp:
        pc--
        break
      case Mode.imm:
        value = address
        break
      case Mode.zpx:
        address = (address + x) & 0xff
        break
      case Mode.zpy:
        address = (address + y) & 0xff
        break
      case Mode.abs:
      case Mode.abx:
      case Mode.aby:
        index = (decoded & MODE_MASK) === Mode.abs ? 0 : (decoded & MODE_MASK) === Mode.abx ? x : y
        address = bytes >> 8
        pc++
        break
      case Mode.izx:
        address = ram[(address + x) & 0xff] | (ram[(address + x + 1) & 0xff] << 8)
        break
      case Mode.izy:
        address = ram[address] | (ram[(address + 1) & 0xff] << 8)
        index = y
        break
      case Mode.ind:
        address = cpu.readVector(bytes >> 8)
    }
    pc &= 0xffff
    if ((decoded & WRITES) === 0) spent += ((address & 0xff) + index) >> 8
    address = (address + index) & 0xffff

    if (decoded & READS) {
      const fromBus = (busReadBlocks >> (address >> 12)) & 1
      value = fromBus ? bus.read(address, startCycle + spent - (decoded & WRITES ? 3 : 1)) & 0xff : ram[address]
      if (fromBus && cpu.mustYield) budget = 0
    }

    const unmodified = value
    const modification = (decoded >> MODIFICATION_SHIFT) & 7
    if (modification !== Modification.none) {
      if (modification >= Modification.inc) value += modification === Modification.inc ? 1 : -1
      else if (modification <= Modification.rol) {
        value = (value << 1) | (modification === Modification.rol ? carry : 0)
        carry = value >> 8
      } else {
        value = (value >> 1) | (modification === Modification.ror ? carry << 7 : 0)
        carry = unmodified & 1
      }
      result = value &= 0xff
    }

    const operation = (decoded >> OPERATION_SHIFT) & 0x3f
    switch (operation) {
      case Operation.lda:
        result = a = value
        break
      case Operation.ldx:
        result = x = value
        break
      case Operation.ldy:
        result = y = value
        break
      case Operation.lax:
        result = a = x = value
        break
      case Operation.stx:
        value = x
        break
      case Operation.sty:
        value = y
        break
      case Operation.sax:
        value = a & x
        break
      case Operation.ora:
        result = a |= value
        break
      case Operation.and:
        result = a &= value
        break
      case Operation.eor:
        result = a ^= value
        break
      case Operation.adc:
      case Operation.sbc:
      case Operation.arr:
        if (modes & DECIMAL || operation === Operation.arr) {
          const calculate =
            operation === Operation.adc
              ? arithmetic.addDecimal
              : operation === Operation.sbc
                ? arithmetic.subtractDecimal
                : arithmetic.andRotate
          const outcome = calculate(a, value, modes | carry)
          a = outcome & 0xff
          result = resultOf(outcome >> 8)
          overflow = (outcome >> 14) & 1
          carry = (outcome >> 8) & 1
        } else {
          const addend = operation === Operation.adc ? value : value ^ 0xff
          const sum = a + addend + carry
          overflow = (((a ^ sum) & (addend ^ sum)) >> 7) & 1
          carry = sum >> 8
          result = a = sum & 0xff
        }
        break
      case Operation.cmp:
      case Operation.cpx:
      case Operation.cpy:
      case Operation.sbx: {
        const register =
          operation === Operation.cmp ? a : operation === Operation.cpx ? x : operation === Operation.cpy ? y : a & x
        carry = register >= value ? 1 : 0
        result = (register - value) & 0xff
        if (operation === Operation.sbx) x = result
        break
      }
      case Operation.bit:
        result = (a & value) | ((value & 0x80) << 1)
        overflow = (value >> 6) & 1
        break
      case Operation.inx:
        result = x = (x + 1) & 0xff
        break
      case Operation.iny:
        result = y = (y + 1) & 0xff
        break
      case Operation.dex:
        result = x = (x - 1) & 0xff
        break
      case Operation.dey:
        result = y = (y - 1) & 0xff
        break
      case Operation.txa:
        result = a = x
        break
      case Operation.tya:
        result = a = y
        break
      case Operation.tsx:
        result = x = stack
        break
      case Operation.txs:
        stack = x
        break
      case Operation.clc:
        carry = 0
        break
      case Operation.sec:
        carry = 1
        break
      case Operation.clv:
        overflow = 0
        break
      case Operation.flag: {
        // CLI, SEI, CLD and SED: bit 7 of the opcode picks the flag and bit 5 is its value.
        const flag = bytes & 0x80 ? DECIMAL : NO_IRQ
        modes = bytes & 0x20 ? modes | flag : modes & ~flag
        budget = 0
        break
      }
      case Operation.pha:
      case Operation.php:
        ram[0x100 | stack] = operation === Operation.pha ? a : statusOf(modes, result, overflow, carry) | BREAK
        stack = (stack - 1) & 0xff
        break
      case Operation.pla:
        result = a = ram[0x100 | (stack = (stack + 1) & 0xff)]
        break
      case Operation.plp:
      case Operation.rti:
        value = ram[0x100 | (stack = (stack + 1) & 0xff)]
        modes = value & (NO_IRQ | DECIMAL)
        result = resultOf(value)
        overflow = (value >> 6) & 1
        carry = value & 1
        budget = 0
        if (operation === Operation.plp) break
        pc = ram[0x100 | ((stack + 1) & 0xff)] | (ram[0x100 | (stack = (stack + 2) & 0xff)] << 8)
        break
      case Operation.branch: {
        // Bits 7 and 6 of the opcode pick N, V, C or Z, and bit 5 is the value that takes the branch.
        const flag =
          bytes & 0x80
            ? bytes & 0x40
              ? result & 0xff
                ? 0
                : 1
              : carry
            : bytes & 0x40
              ? overflow
              : result > 0x7f
                ? 1
                : 0
        if (flag !== ((bytes >> 5) & 1)) break
        address = (pc + ((value << 24) >> 24)) & 0xffff
        spent += (address ^ pc) > 0xff ? 2 : 1
        pc = address
        break
      }
      case Operation.jmp:
        // A jump to itself can only wait for the end of the budget.
        if (address === at && (decoded & MODE_MASK) === Mode.abs && spent < budget)
          spent = budget + ((3 - ((budget - spent) % 3)) % 3)
        pc = address
        break
      case Operation.jsr:
        ram[0x100 | stack] = (pc - 1) >> 8
        ram[0x100 | ((stack - 1) & 0xff)] = pc - 1
        stack = (stack - 2) & 0xff
        pc = address
        break
      case Operation.rts:
        pc = (ram[0x100 | ((stack + 1) & 0xff)] + (ram[0x100 | (stack = (stack + 2) & 0xff)] << 8) + 1) & 0xffff
        if (pc === HOST_ADDRESS) budget = 0
        break
      case Operation.anc:
        result = a &= value
        carry = a >> 7
        break
      case Operation.alr:
        carry = a & value & 1
        result = a = (a & value) >> 1
        break
      case Operation.las:
        result = a = x = stack &= value
        break
      case Operation.brk:
      case Operation.jam:
        fault = operation === Operation.brk ? 'break' : 'jam'
        budget = 0
    }

    if (decoded & WRITES) {
      if (address > 1 && ((busWriteBlocks >> (address >> 12)) & 1) === 0) ram[address] = value
      else {
        // A modifying instruction first writes back what it read, which is how INC $D019 acknowledges an interrupt.
        if (decoded & READS) bus.write(address, unmodified, startCycle + spent - 2)
        bus.write(address, value, startCycle + spent - 1)
        busReadBlocks = cpu.busReadBlocks
        busWriteBlocks = cpu.busWriteBlocks
        if (cpu.mustYield) budget = 0
      }
    }
    if (profile !== undefined) profile[at] += spent - spentBefore
  }

  cpu.a = a
  cpu.x = x
  cpu.y = y
  cpu.stack = stack
  cpu.status = statusOf(modes, result, overflow, carry)
  cpu.pc = pc
  cpu.lastAddress = at
  cpu.cycle = startCycle + spent
  if (fault === 'break') cpu.takeVector(IRQ_VECTOR, BREAK)
  return fault
}
