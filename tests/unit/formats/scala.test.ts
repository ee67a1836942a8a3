import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { parseScala } from '@core/formats/scala'
import { SAVED_AS } from './savedAs'

const five = readFileSync('tests/fixtures/formats/five.scl', 'utf8')
const parse = (text: string) => parseScala(Buffer.from(text))

it.each([...SAVED_AS, ['Latin-1 from DOS', (text: string) => Buffer.from(`${text}\x1a`, 'latin1')] as const])(
  'reads cents and ratios from a Scala file saved as %s',
  (_, save) => {
    expect(parseScala(save(five))).toEqual({
      name: 'Five notes, à la carte',
      cents: [203.91, 386.314, 701.955, 900, 1200].map((cents) => expect.closeTo(cents, 2)),
      rootNote: 48,
    })
  },
)

it('allows a blank description, blank lines and degrees below the root', () => {
  expect(parse('!\n\n2\n\n-5.0\n3/1 ! a twelfth')).toMatchObject({ name: '', cents: [-5, expect.closeTo(1901.955, 2)] })
  expect(parse('\n\nLate start\n1\n2/1')).toMatchObject({ name: 'Late start', cents: [1200] })
})

it.each([
  ['', 'the file is empty'],
  ['Only a title', 'not a Scala file'],
  ['x\nmany', 'line 2: "many" is not the number of notes'],
  ['x\n129', 'a scale needs 1 to 128'],
  ['x\n3\n3/2\n2/1', 'cut off: it lists 2 of its 3 notes'],
  ['x\n2\n701,955\n2/1', 'line 3: "701,955" has a decimal comma'],
  ['x\n2\n3/0\n2/1', 'line 3: "3/0" is neither cents'],
  ['x\n2\n13/\n2/1', 'line 3: "13/" is neither cents'],
  ['x\n1\n1/2', 'must lie above the root'],
])('refuses %j', (text, message) => {
  expect(() => parse(text)).toThrow(message)
})
