import { compile } from 're2ts'
import { block, MOST_TOKENS, pullSpec } from './rules.js'

export const generate = (spec, options) => compile(spec, { filename: 'bench.re.js', ...options }).code

export const re2tsKinds = (set, options) => generate(pullSpec(set), options)

const list = (values) => JSON.stringify(values)

/** Declares `words`, the lexer of a token set. */
function declareLexer(set, options, { skipsSpace, entry = 'runtime' }) {
  const keyword = (text) => (set.ignoreCase ? `/${text}/i` : list(text))
  const rules = [
    ...set.keywords.map((text) => [text, keyword(text)]),
    ...set.patterns.map(({ name, pattern }) => [
      name,
      skipsSpace && name === 'SPACE' ? `{ match: ${pattern}, skip: true }` : pattern,
    ]),
    ...set.literals.map((text) => [text, list(text)]),
    ['OTHER', '/[^]/'],
  ]
  const spec = `import { lexer as declare } from 're2ts/${entry}'
const words = declare({
  ${rules.map(([name, rule]) => `${list(name)}: ${rule}`).join(',\n  ')},
})
`
  return generate(spec, options)
}

/** Declares `words`, a scan function for the helpers. */
function declareScanner(set, options, { skipsSpace }) {
  const skip = 'yyrecord.start = yyrecord.yycursor; continue'
  const action = (kind) => (skipsSpace && set.names[kind] === 'SPACE' ? skip : `return ${list(set.names[kind])}`)
  const rules = block(set, { config: 're2c:api = record;', action, atEnd: 'return undefined', other: '[^]' })
  return generate(`function words(yyrecord) {\n  for (;;) {\n  ${rules}\n  }\n}\n`, options)
}

const DECLARE = { lexer: declareLexer, block: declareScanner }

export const re2tsLexer = (set, options) => declareLexer(set, options, { skipsSpace: true })

export const re2tsSmall = (set, options) => declareLexer(set, options, { skipsSpace: true, entry: 'small' })

export const re2tsForNearley = (kind) => (set, options) =>
  `import { nearleyLexer } from 're2ts/runtime'
${DECLARE[kind](set, options, { skipsSpace: false })}
const lexer = nearleyLexer(words)
`

/** `call` makes the `lexer` of `words` and `types`. */
export const re2tsForChevrotain = (kind, call) => (set, options) =>
  `import { createToken } from 'chevrotain'
import { chevrotainLexer, chevrotainTokens } from 're2ts/runtime'
${DECLARE[kind](set, options, { skipsSpace: true })}
const types = Object.fromEntries(${list(set.names)}.map((name) => [name, createToken({ name })]))
const lexer = ${call}
`

/** A block that does what a lexer does: it stores each token's kind, start and end in arrays that it keeps. */
export function re2tsBlockIntoArrays(set, options) {
  const action = (kind) => (set.names[kind] === 'SPACE' ? 'continue' : `kind = ${kind}; break token`)
  const spec = `const types = ${list(set.names)}
const [codes, starts, ends] = [Uint8Array, Uint32Array, Uint32Array].map((Type) => new Type(${MOST_TOKENS}))

function store(yyinput) {
  let yycursor = 0, count = 0, kind = 0
  for (;;) {
    const start = yycursor
    token: {
      ${block(set, { action, atEnd: 'return count', other: '[^]' })}
    }
    codes[count] = kind
    starts[count] = start
    ends[count++] = yycursor
  }
}
`
  return generate(spec, options)
}

/** Does what the C programs do: one loop over UTF-8 that adds each token to a checksum. */
export function re2tsBytes(set, options) {
  const action = (kind) => `kind = ${kind}; break token`
  const spec = `function scan(yyinput, sum) {
  let yycursor = 0, kind = 0
  for (;;) {
    token: {
      ${block(set, { config: 're2c:encoding:utf8 = 1;', action, atEnd: 'return sum' })}
    }
    sum = (Math.imul(sum, 31) + kind + yycursor) | 0
  }
}
`
  return generate(spec, options)
}
