const QUESTION_MARK = 0x3f

/** Signs that the C64 keeps elsewhere than ASCII does, and near relatives of those it lacks. */
const SIGNS: Readonly<Record<string, number>> = {
  '@': 0x00,
  '[': 0x1b,
  '£': 0x1c,
  ']': 0x1d,
  '^': 0x1e,
  '↑': 0x1e,
  '←': 0x1f,
  '|': 0x5d,
  _: 0x64,
}

const SPELLINGS: readonly [RegExp, string][] = [
  [/[‘’‚`]/g, "'"],
  [/[“”„]/g, '"'],
  [/[‐–—−~]/g, '-'],
  [/\{/g, '('],
  [/\}/g, ')'],
  [/\\/g, '/'],
  [/©/g, '(C)'],
  [/ß/g, 'ss'],
  [/æ/g, 'ae'],
  [/Æ/g, 'AE'],
  [/ø/g, 'o'],
  [/Ø/g, 'O'],
  [/ł/g, 'l'],
  [/Ł/g, 'L'],
  [/[\p{M}\p{Cf}]/gu, ''],
  [/[\s\p{Cc}]/gu, ' '],
]

function screenCode(character: string): number {
  const code = character.codePointAt(0) ?? 0
  if (character >= 'a' && character <= 'z') return code - 0x60
  if (code <= 0x5a && character !== '@') return code
  return SIGNS[character] ?? QUESTION_MARK
}

/** Text for the C64's font with small letters. Accents are dropped, and what has no likeness becomes "?". */
export function screenCodes(text: string, maxLength: number): number[] {
  const plain = SPELLINGS.reduce((result, [from, to]) => result.replace(from, to), text.normalize('NFKD'))
  return [...plain.trim()].slice(0, maxLength).map(screenCode)
}
