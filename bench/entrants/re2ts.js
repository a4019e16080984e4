import { compile } from 're2ts'
import { block, pullSpec } from './rules.js'

export const generate = (spec, options) => compile(spec, { filename: 'bench.re.js', ...options }).code

export const re2tsKinds = (set, options) => generate(pullSpec(set), options)

/** Builds what moo builds: the same eight fields, with the text cut out and the lines counted. */
export function re2tsAsMoo(set, options) {
  const multiline = set.names.map((name) => Number(set.patterns.some((rule) => rule.name === name && rule.lineBreaks)))
  return `${re2tsKinds(set, options)}
const TYPES = ${JSON.stringify(set.names)}
const MULTILINE = new Uint8Array(${JSON.stringify(multiline)})

function toString() {
  return this.value
}

class Lexer {
  constructor() {
    this.reset('')
  }

  reset(input) {
    this.yyinput = input
    this.yycursor = 0
    this.line = 1
    this.lineStart = 0
  }

  next() {
    const { yycursor: offset, line } = this
    const kind = next(this)
    if (kind === 0) return undefined
    const text = this.yyinput.slice(offset, this.yycursor)
    const col = offset - this.lineStart + 1
    if (MULTILINE[kind] === 1 && text !== ' ') {
      for (let at = text.indexOf('\\n'); at >= 0; at = text.indexOf('\\n', at + 1)) {
        this.line++
        this.lineStart = offset + at + 1
      }
    }
    return { type: TYPES[kind], value: text, text, toString, offset, lineBreaks: this.line - line, line, col }
  }
}

const lexer = new Lexer()
`
}

/** Builds what Chevrotain builds: one array, sized by the same guess, of the same objects, without white space. */
export function re2tsAsChevrotain(set, options) {
  const action = (kind) => (kind === set.kinds.get('SPACE') ? 'continue' : `kind = ${kind}; break token`)
  const spec = `const TYPES = ${JSON.stringify(set.names)}.map((name, tokenTypeIdx) => ({ name, tokenTypeIdx }))

function tokenize(yyinput) {
  const tokens = new Array(Math.floor(yyinput.length / 10))
  let yycursor = 0, count = 0, kind = 0
  scan: for (;;) {
    const startOffset = yycursor
    token: {
      ${block(set, { action, atEnd: 'break scan' })}
    }
    const image = yyinput.substring(startOffset, yycursor)
    tokens[count++] = { image, startOffset, tokenTypeIdx: kind, tokenType: TYPES[kind] }
  }
  tokens.length = count
  return { tokens, groups: {}, errors: [] }
}

const lexer = { tokenize }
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
