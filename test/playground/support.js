import { expect } from 'vitest'

/** A spec whose first rule is on line 6. */
export const specOf = (rules) => `export function* tokenize(yyinput: string) {
  let yycursor = 0
  for (;;) {
    const start = yycursor, token = (type: string) => ({ type, start, end: yycursor })
    /*!re2c
      ${rules}
      * { continue }
      $ { return }
    */
  }
}`
export const WORDS = specOf(`[a-z]+ { yield token('word'); continue }`)
export const eventually = (read) => expect.poll(read, { timeout: 90_000 })

/** A lexer whose rules are on lines 4 to 7, and 10 and 11. */
export const QUOTES = `import { lexer } from 're2ts/runtime'
export const quotes = lexer.states({
  code: {
    space: { match: / +|\\n/, skip: true },
    keyword: 'if',
    name: /[a-z]+/,
    open: { match: '"', push: 'string' },
  },
  string: {
    close: { match: '"', pop: true },
    text: /[^"]+/,
  },
})`
