// Seeded programs that use most of ACME's language. Most are valid; the rest must be refused by both assemblers.
import { OPCODES, OPERAND_SYNTAX } from '@core/asm'
import { range } from '@core/common/numbers'

export class Dice {
  constructor(private state: number) {}

  below(limit: number) {
    this.state = (this.state + 0x9e3779b9) | 0
    let mixed = Math.imul(this.state ^ (this.state >>> 16), 0x85ebca6b)
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35)
    return ((mixed ^ (mixed >>> 16)) >>> 0) % limit
  }

  pick<Item>(items: readonly Item[]) {
    return items[this.below(items.length)]
  }

  word(words: string) {
    return this.pick(words.split(' '))
  }

  oneOf(...makers: (() => string)[]) {
    return this.pick(makers)()
  }

  some(most: number, make: () => string, separator = ', ') {
    return range(1 + this.below(most))
      .map(make)
      .join(separator)
  }
}

const INSTRUCTIONS = [...OPCODES.values()].flatMap(({ mnemonic, modes }) =>
  Object.entries(OPERAND_SYNTAX).flatMap(([mode, syntax]) => (mode in modes ? [{ mnemonic, syntax }] : [])),
)

const OPERATORS = '+ - * + - * & | xor AND or << >> >>> lsl asr LSR < <= > >= = == != <> ><'

export function randomProgram(seed: number) {
  return new Writer(new Dice(seed)).program()
}

class Writer {
  /** Symbols that have their value in the first pass. */
  private early = ['early0', 'early1', 'early2', 'counter']
  /** Defined at the end, some through one another. */
  private late = ['late0', 'late1', 'late2', 'late3', 'lateLabel']
  private macros: string[] = []
  private names = 0

  constructor(private dice: Dice) {}

  program() {
    const { dice } = this
    const lines = [`!cpu ${dice.word('6510 nmos6502')}`, `* = ${dice.word('$1000 $0801 $c0 $02 $e000')}`]
    lines.push(
      `early0 = ${dice.below(200)}`,
      `early1 = ${this.address()}`,
      `early2${dice.word('+2  ')} = ${dice.below(99)}`,
    )
    lines.push('!set counter = 3', '!set varying = 7')
    for (let count = dice.below(4); count > 0; count--) lines.push(this.macro())
    lines.push(this.statements(24, 3))
    if (dice.below(3) === 0)
      lines.push(`* = * + ${dice.below(40)}`, `!initmem ${dice.below(256)}`, this.statements(4, 1))
    lines.push('lateLabel rts', 'late0 = late1 + 1', `late1 = ${dice.word('late2 <late2 late2>1')}`)
    lines.push(`late2 = ${dice.below(99)}`, `late3 = ${this.address()}`)
    return `${lines.join('\n')}\n`
  }

  private macro() {
    const name = `macro${this.names++}`
    const parameter = this.dice.word('.value @value')
    const usesParameter = `${this.dice.word('lda sta ldx inc')} ${parameter}`
    const body = [
      usesParameter,
      '.again',
      this.statements(4, 2),
      'jmp .again',
      '!set .result = .flag + 1',
      '!byte .flag',
    ]
    this.macros.push(name)
    return `!macro ${name} ${parameter}, .flag, ~.result {\n${body.join('\n')}\n}`
  }

  private statements(most: number, depth: number): string {
    return this.dice.some(most, () => this.statement(depth), '\n')
  }

  private statement(depth: number): string {
    const { dice } = this
    const kind = dice.below(depth > 0 ? 10 : 8)
    if (kind < 3)
      return ` ${dice.some(2, () => this.instruction(), ' : ')}${dice.pick(['', ' ; a } "remark', ' // {'])}`
    if (kind < 5) return this.data()
    if (kind < 7) return this.symbols()
    if (kind > 7) return this.block(() => `{\n${this.statements(3, depth - 1)}\n}`)
    if (this.macros.length === 0) return ' nop'
    return ` +${dice.pick(this.macros)} ${this.operand()}, ${dice.below(3)}, ~counter`
  }

  private block(body: () => string) {
    const { dice } = this
    const condition = () => this.expression(2, this.early)
    const counter = `.i${this.names++}`
    // A label in a loop would be defined twice, but for a zone of its own.
    const loopBody = () => `{ !byte ${counter}\n!zone ${body()} }`
    return dice.oneOf(
      () => `!if ${condition()} ${body()}`,
      () => `!if ${condition()} ${body()} else ${body()}`,
      () => `!if ${condition()} ${body()} else if ${condition()} ${body()} else ifdef early0 ${body()}`,
      () => `!${dice.word('ifdef ifndef')} ${dice.word('early1 missing')} ${body()} else ${body()}`,
      () => `!for ${counter}, ${dice.below(4)}, ${dice.below(4)} ${loopBody()}`,
      () => `!for ${counter} in ${dice.word('"ab" [1,late2] []')} ${loopBody()}`,
      () => `!set ${counter} = 0\n!do { !set ${counter} = ${counter} + 1\n!zone ${body()} } until ${counter} > 1`,
      () => `!set ${counter} = 2\n!while ${counter} { !set ${counter} = ${counter} - 1\n!zone ${body()} }`,
      () => `!zone title ${body()}`,
      () => `!pseudopc ${dice.word('$10 $f8 $0400 *+3')} { ${counter} !word &${counter}, &*\n!zone ${body()} }`,
      () => `!convtab ${dice.word('pet scr raw')} ${body()}`,
      () => `!xor ${dice.below(256)} ${body()}`,
    )
  }

  private symbols() {
    const name = `.name${this.names++}`
    const use = () => ` ${this.dice.word('lda ldy dec cmp')} ${name}`
    return this.dice.oneOf(
      () => `${name} = ${this.operand()}\n${use()}`,
      () => `${use()}\n${name} = ${this.operand()}\n${use()}`,
      () => ` sta ${name}\n${name} = * + 1\n lda #0\n${use()}`,
      () => `${name}:${use()}\n bne ${name}`,
      () => `!set varying = ${this.operand()}\n lda varying`,
      () => `!set counter = counter + 1 & 15`,
      () => `-${this.dice.word(' -')} dex\n- bne +\n bpl -\n beq ++\n+ ${this.instruction()}\n++`,
    )
  }

  private data() {
    const { dice } = this
    const any = () => this.expression(4, [...this.early, ...this.late, '*'])
    const text = () =>
      dice.pick(['"Hello, World"', '"[a;z:@]{_`"', '"\\"\\n\\\\"', "'q'", '13', '"a" + "B"', '"xyz"[-1]'])
    return dice.oneOf(
      () => `!${dice.word('byte by 8 08 BYTE')} ${dice.some(4, () => `${dice.word('< > ^')}(${any()})`)}`,
      () => `!${dice.word('word 16 le16 be16 24 be24')} ${dice.some(3, () => `(${any()}) & $ffff`)}`,
      () => `!${dice.word('32 be32')} ${dice.some(3, any)}`,
      () => `!32 (${any()}) >>> 32`,
      () => `!${dice.pick(['text', 'pet', 'scr', 'raw', 'scrxor $80,'])} ${dice.some(3, text)}`,
      () => `!fill ${dice.below(6)}${dice.pick(['', ', late2', ', -1'])}`,
      () =>
        dice.pick(['!align 3, 1', '!align 7, 0, 9', '!skip 2', '!hex 01 abCD', '!word [1, [late3, 2]], len("abc")']),
    )
  }

  private instruction() {
    const { dice } = this
    const { mnemonic, syntax } = dice.pick(INSTRUCTIONS)
    const name = dice.below(8) === 0 ? mnemonic.toUpperCase() : mnemonic
    if (syntax === 'label') return `${name} * + ${dice.below(257) - 127}`
    if (syntax === '#n') return `${name} #${dice.word('< >')}(${this.expression(2, [...this.early, ...this.late])})`
    if (syntax.includes('zp')) {
      const postfix = syntax[0] === '(' ? '' : dice.word('+1 ')
      return `${name}${postfix} ${syntax.replace('zp', dice.word('early0 late2 late0+1 $fb <late3 >lateLabel'))}`
    }
    return `${name}${syntax && dice.below(6) === 0 ? '+2' : ''} ${syntax.replace('abs', () => this.operand())}`
  }

  private address() {
    return this.dice.word('$fb $00fb $0fb 251 00251 $ff $100 $d400 %00000011 %000000000011 &17 &0017 0x0012 <$1234 1=1')
  }

  /** From 0 to $FFFF, with every way of hinting at a width. */
  private operand() {
    const { dice } = this
    const term = () =>
      dice.below(3) === 0 ? this.address() : dice.pick([...this.early, ...this.late, 'varying', '*', "'a'"])
    return dice.oneOf(
      term,
      term,
      () => `${dice.word('< > ^')}${term()}`,
      () => `${term()} ${dice.word('& | xor > == !=')} ${term()}`,
      () => `(${term()}) ${dice.word('+ / >> mod')} ${1 + dice.below(3)}`,
      () => `${dice.word('int float addr')}(${term()})`,
    )
  }

  private expression(depth: number, symbols: string[]): string {
    const { dice } = this
    const inner = () => this.expression(depth - 1, symbols)
    if (depth === 0 || dice.below(6) === 0) {
      return dice.oneOf(
        () => dice.pick(symbols),
        () => `${dice.below(12)}`,
        () => `${dice.below(2 ** 32)}`,
        () => `${dice.below(99)}.${dice.below(999)}`,
        () => dice.word("$ff $8000 $7fffffff $123456789abcdef %#..#.... &777 'A' 0b1010"),
      )
    }
    return dice.oneOf(
      () => `${inner()} ${dice.word(OPERATORS)} ${inner()}`,
      () => `${inner()} ${dice.word(OPERATORS)} ${inner()}`,
      () => `(${inner()} ${dice.word(OPERATORS)} ${inner()})`,
      () => `${inner()} ${dice.word('/ div % MOD')} ${dice.word('2 3 7 2.5')}`,
      // Large powers of floats are left out: maths libraries differ in their last bit.
      () => `${inner()} ^ 2`,
      () => `${dice.word('- ! < > ^ not')} ${inner()}`,
      () => `${dice.word('int float')}(${inner()})`,
      () => `int(${dice.word('sin cos arctan')}(${inner()}) * 999.5)`,
    )
  }
}
