// A heredoc starts on the line after `<<NAME`, and ends at a line
// that holds only that name. The opening remembers the name, and
// the closing recalls it. Click in the input to see the stack.

import { lexer } from 're2ts/runtime'

const variable = /\$\w+/
const command = {
  space: { match: /[ \t]+/, skip: true },
  comment: /#.*/,
  word: /[\w./-]+/,
  variable,
  operator: ['|', '<', '>', ';'],
} as const
const closing = { match: /^(\w+)$/m, recall: 1, pop: true } as const

export const shell = lexer.states({
  script: {
    ...command,
    newline: /\r?\n/,
    opening: { match: /<<(\w+)/, remember: 1, push: 'beforeText' },
    rawOpening: { match: /<<'(\w+)'/, remember: 1, push: 'beforeRaw', type: 'opening' },
  },

  // The rest of the opening line is still code. `next` keeps the name.
  beforeText: { ...command, newline: { match: /\r?\n/, next: 'text' } },
  beforeRaw: { ...command, newline: { match: /\r?\n/, next: 'raw' } },

  text: { closing, variable, body: { fallback: true } },
  raw: { closing, body: { fallback: true } },
})
