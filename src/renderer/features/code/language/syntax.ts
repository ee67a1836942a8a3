// ACME's syntax, as far as colouring and picking out words needs it.
import { OPCODES } from '@core/asm'
import type { languages } from '../editor/monaco'

export const LANGUAGE = 'acme'

export const CONFIGURATION: languages.LanguageConfiguration = {
  comments: { lineComment: ';' },
  brackets: [
    ['{', '}'],
    ['(', ')'],
    ['[', ']'],
  ],
  wordPattern: /[!.@$]?\w+/g,
}

export const TOKENS: languages.IMonarchLanguage = {
  opcodes: [...OPCODES.keys()].flatMap((mnemonic) => [mnemonic, mnemonic.toUpperCase()]),
  tokenizer: {
    root: [
      [/;.*/, 'comment'],
      [/"(?:[^"\\]|\\.)*"?|'(?:[^'\\]|\\.)*'?/, 'string'],
      [/![a-zA-Z]\w*|!\d\d/, 'directive'],
      [/\+[a-zA-Z_]\w*/, 'macro'],
      [/\$[\da-fA-F]+|%[01.#]+|0x[\da-fA-F]+|\d+(?:\.\d+)?/, 'number'],
      [/^[A-Z][A-Z\d_]{3,}\b/, 'constant'],
      [/^(?:[-+]+|[.@]?[a-zA-Z_]\w*)/, { cases: { '@opcodes': 'opcode', '@default': 'label' } }],
      [/[A-Z][A-Z\d_]+\b/, { cases: { '@opcodes': 'opcode', '@default': 'constant' } }],
      [/[.@]?[a-zA-Z_]\w*/, { cases: { '@opcodes': 'opcode', '@default': '' } }],
      [/[-+*/%&|^<>=!#,(){}[\]]/, 'operator'],
    ],
  },
}
