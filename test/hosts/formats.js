// CommonJS specs with a block and a lexer, for each host that loads modules one by one.
import { spec } from './hosts.js'

const WORDS = `lexer({ word: /[a-z]+/, space: { match: ' ', skip: true } })`
const SCAN = spec(`"a" { return words.tokenize('a b').length }`)
const typed = (head) => `${head}\nconst words = ${WORDS}\n${SCAN}`
const assigning = (head) =>
  typed(head)
    .replace(/: (?:string|unknown)/g, '')
    .replace('export', 'exports.scan =')

/** In each of these, `scan('a')` gives 2. */
export const COMMONJS = {
  'destructured.re.cjs': assigning(`#!/usr/bin/env node\nconst { lexer } = require('re2ts/runtime')`),
  'sloppy.re.cjs': assigning(`var runtime = require('re2ts/runtime'), lexer = runtime.lexer
    with ({ import: '\\033' }) leaked = () => import('node:path')`),
  'equals.re.cts': typed(`import runtime = require('re2ts/runtime')\nconst { lexer } = runtime`),
  'imported.re.cts': typed(`import { lexer } from 're2ts/runtime'`),
}

const NAMES = Object.keys(COMMONJS)

/** Scripts that print `PRINTED`, by loading all of those or by being one. */
export const LOADERS = {
  'imports.mjs': `${NAMES.map((name, i) => `import { scan as scan${i} } from './${name}'`).join('\n')}
    console.log(${NAMES.map((_, i) => `scan${i}('a')`)})`,
  'requires.cjs': `console.log(${NAMES.map((name) => `require('./${name}').scan('a')`)})`,
  ...Object.fromEntries(
    ['destructured.re.cjs', 'equals.re.cts'].map((name) => [
      `main-${name}`,
      `${COMMONJS[name].replace('export ', 'exports.scan = ')}if (require.main === module) console.log(...Array(${NAMES.length}).fill(exports.scan('a')))`,
    ]),
  ),
}

export const PRINTED = `${NAMES.map(() => 2).join(' ')}\n`
