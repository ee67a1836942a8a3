import { range } from '@core/common/numbers'

/** Sources that must be stopped by a limit, and the message that says which. `!source` gives the same source again. */
export const RUNAWAYS: [name: string, source: string, message: RegExp][] = [
  ['a macro that calls itself', '!macro m { +m : +m }\n+m', /nested more than 64 deep/],
  ['a macro that doubles', '!macro m .n { !if .n { +m .n - 1 : +m .n - 1 } }\n+m 50', /limit of \d+ steps/],
  ['an empty endless loop', '!do { }', /limit of \d+ steps/],
  ['a loop of 2^62 turns', '!for i, 1, 1 << 62 { }', /limit of \d+ steps/],
  ['a loop that counts beyond 2^53', '!for i, 1 << 60, 1 << 61 { }', /limit of \d+ steps/],
  ['a loop of wide arithmetic', '!set x = 3\n!do { !set x = x * x * 7 + 3 ^ 4000000000000 }', /limit of \d+ steps/],
  ['a loop of wide products', '!set x = 3\n!do { !set x = !x * 7 * x + 1 }', /limit of \d+ steps/],
  ['a loop of zones', '!do { !zone : .a : + }', /limit of \d+ steps/],
  ['a loop of anonymous labels', '* = 0\n!do { + }', /limit of \d+ steps/],
  ['a loop of unknown symbols', '!do { !set x = later + later }', /limit of \d+ steps/],
  ['a loop that overwrites one byte', '!do { * = 0, overlay : nop }', /limit of \d+ steps/],
  ['a loop that overwrites memory', '!do { * = 0 : !fill 65536 }', /limit of \d+ steps/],
  ['a loop of warnings', '!for i, 1, 1 << 40 { !warn i }', /limit of \d+ steps/],
  ['a loop of one error', '!do { !fill -1 }', /limit of \d+ steps/],
  ['a loop of errors', '!for i, 1, 1 << 40 { !error i }', /after 1000 errors/],
  ['a loop of impossible alignments', '* = 0\n!do { !align 1, 2 }', /limit of \d+ steps/],
  ['a string that doubles', '!set s = "a"\n!for i, 1, 99 { !set s = s + s }', /limited to 65536 items/],
  ['a list that doubles', '!set l = []\n!for i, 1, 99 { !set l = [l, l] }', /limited to 65536 items/],
  ['a list that deepens', '!set l = []\n!for i, 1, 99 { !set l = [l] }', /nested only 64 deep/],
  ['a file that includes itself', '!source "self"\n!source "self"', /nested more than 64 deep/],
  [
    'a chain of symbols',
    `${range(5000)
      .map((index) => `s${index} = s${index + 1}\n`)
      .join('')}s5000 = 1`,
    /after 100 passes|limit of \d+ steps/,
  ],
  [
    'a shorter chain',
    `${range(200)
      .map((index) => `s${index} = s${index + 1}\n`)
      .join('')}s200 = 1`,
    /after 100 passes/,
  ],
  ['deep blocks', '!if 1 {'.repeat(100_000) + '}'.repeat(100_000), /nested more than 256 deep/],
  ['deep bare conditions', `${'!ifndef a '.repeat(100_000)}nop`, /nested more than 256 deep|limit of \d+ steps/],
  ['deep brackets', `lda #${'('.repeat(100_000)}`, /limited to 1000 operators/],
  ['deep lists', `x = ${'['.repeat(100_000)}`, /limited to 1000 operators/],
  ['a long sum', `x = 1${' + 1'.repeat(100_000)}`, /limited to 1000 operators/],
  ['many signs', `x = ${'-- '.repeat(100_000)}1`, /limited to 1000 operators/],
  ['a huge fill', '* = 0\n!fill 2000000000', /past \$FFFF/],
  ['endless code', '* = 0\n!do { nop }', /past \$FFFF/],
  ['a million statements', 'a:'.repeat(1_000_000), /limit of \d+ steps/],
  ['a million faults', '?\n'.repeat(1_000_000), /after 1000 errors|limit of \d+ steps/],
  ['a million values on a line', `!byte 1${',1'.repeat(1_900_000)}`, /past \$FFFF|limit of \d+ steps/],
  ['a million symbols on a line', `!byte a${',a'.repeat(1_900_000)}`, /limit of \d+ steps/],
  ['a million escapes', `!text "${'\\n'.repeat(1_900_000)}"`, /past \$FFFF|limited to 65536/],
  ['a million open braces', '{'.repeat(3_900_000), /limit of \d+ steps/],
  ['a million empty blocks', '{}'.repeat(1_900_000), /limit of \d+ steps/],
  [
    'a long chain of conditions',
    `!ifdef a {}${' else ifdef a {}'.repeat(240_000)} else { !do { } }`,
    /limit of \d+ steps/,
  ],
  ['a loop over long names', `!do { !set ${'n'.repeat(1_000_000)} = 1 }`, /limited to 255 characters/],
  ['a loop over long text', `!do { !warn "${'n'.repeat(60_000)}" }`, /limit of \d+ steps/],
  ['too much source', ' '.repeat(30_000_000), /limit of 4000000 characters/],
]
