// Lexers of things that real languages have.

/** Lua's long strings, each as one token. */
export const LONG_STRINGS = {
  code: {
    string: { match: /\[(=*)\[/, push: 'long', remember: 1 },
    name: { match: /\w+/ },
    space: { match: /\s+/, skip: true },
  },
  long: {
    close: { match: /\](?<kept>=*)\]/, recall: 1, pop: true, join: 'string' },
    unclosed: { match: /$/, pop: true, type: 'error' },
    text: { fallback: true, join: 'string' },
  },
}

const same = { match: /(?<kept> *)(?=\S)/, recall: 1, next: 'code', skip: true }
const dedent = { match: '', pop: true }

/** Each level remembers its own indentation. */
export const INDENTATION = {
  line: {
    blank: { match: / *\n| +$/, skip: true },
    same,
    indent: { match: /((?<kept> *) +)(?=\S)/, recall: 2, remember: 1, next: 'back', push: 'code' },
    dedent,
  },
  back: { same, misplaced: { match: /(?<kept> *) +(?=\S)/, recall: 1, type: 'error', next: 'code' }, dedent },
  code: { newline: { match: /\n|$/, next: 'line' }, name: { match: /\w+/ } },
}
