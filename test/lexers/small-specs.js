// Specs for `re2ts/small` whose lexer needs both `lookahead` and `stack` of `re2ts/features`.

export const STATES = `{
  code: { key: /[a-z]+(?= *:)/, name: /[a-z]+/, space: { match: ' ', skip: true }, open: { match: '"', push: 'text' } },
  text: { close: { match: '"', pop: true }, text: /[^"]+/ },
}`

/** What `scan()` gives in each spec here. */
export const SCANNED = 'key error name open text close open code>text'

const SCAN = `() => {
  const tokens = words.tokenize('a  : b "c" "')
  return [...Array.from(tokens, ({ type }) => type), tokens.state].join(' ')
}`
const inModule = (head, lexer) => `${head}\nconst words = ${lexer}.states(${STATES})\nexport const scan = ${SCAN}\n`
const inScript = (head, lexer) => inModule(head, lexer).replace('export const scan', 'exports.scan')

export const IMPORTING = {
  'named.re.ts': inModule(`import { lexer } from 're2ts/small'`, 'lexer'),
  'namespace.re.js': inModule(`import * as small from 're2ts/small'`, 'small.lexer'),
}

export const AWAITING = {
  'awaited.re.ts': inModule(`const { lexer } = await import('re2ts/small')`, 'lexer'),
  'awaited-inline.re.js': inModule('', `(await import('re2ts/small')).lexer`),
}

export const REQUIRING = {
  'required.re.cjs': inScript(`#!/usr/bin/env node\nconst { lexer } = require('re2ts/small')`, 'lexer'),
  'declarators.re.cjs': inScript(`var one = 1, small = require('re2ts/small'), lexer = small.lexer`, 'lexer'),
  'required-inline.re.cjs': inScript('', `require('re2ts/small').lexer`),
  'equals.re.cts': inModule(`import small = require('re2ts/small')`, 'small.lexer'),
}

/** Gives the same tokens as `STATES`, in tables of the third format. */
export const WITH_ACTIONS = `{
  code: { key: /[a-z]+(?= *:)/, name: /[a-z]+/, space: { match: ' ', skip: true }, open: { match: /(["'])/, push: 'text', remember: 1 } },
  text: { close: { match: /(.)/, recall: 1, pop: true }, rest: { fallback: true, join: 'text' } },
}`

/** What `scan()` gives with those states. */
export const SCANNED_WITH_ACTIONS = `${SCANNED}?"`

/** Each of these specs with those states, once for each entry. */
export const specsWithActions = (specs) =>
  Object.fromEntries(
    ['runtime', 'small'].flatMap((entry) =>
      Object.entries(specs).map(([name, spec]) => [
        `${entry}-${name}`,
        spec.replace(STATES, WITH_ACTIONS).replace('re2ts/small', `re2ts/${entry}`),
      ]),
    ),
  )

/** A module that prints `scan()` of each of these files, a line each. */
export const printing = (names) =>
  names.map((name, i) => `import * as m${i} from './${name}'\nconsole.log(m${i}.scan())\n`).join('')
