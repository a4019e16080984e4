// The entrants for one of lexers.js. All store each token's type, start and end, and give the number of tokens.
import { toRe2c } from '../entrants/patterns.js'
import { generate } from '../entrants/re2ts.js'
import { MOST_TOKENS } from '../entrants/rules.js'
import { buildNative, MAIN, STYLES } from '../entrants/tools.js'
import { writeFile } from '../support/files.js'

const quote = (value) => JSON.stringify(value)

/** The ways to call a lexer. `read` is a parser's loop over every token, which the C program does not have. */
export const WAYS = {
  plain: { title: '`tokenize(text)`' },
  read: {
    title: 'and `type`, `start` and `end` of each token',
    read: 'for (let i = 0; i < tokens.length; i++) if (tokens.type(i) !== "error") total += tokens.end(i) - tokens.start(i)',
  },
  arrays: {
    title: 'and the same from `codes`, `starts` and `ends`',
    read: 'for (let { length, codes, starts, ends } = tokens, i = 0; i < length; i++) if (codes[i] !== 0) total += ends[i] - starts[i]',
  },
  bytes: { title: '`tokenize(bytes)`', input: 'bytes' },
  plainJavaScript: { title: '`tokenize(text)` without WebAssembly', before: 'delete globalThis.WebAssembly' },
}

function lexerModule(states, { before = '', read = '' }, options) {
  const rule = ([type, pattern, more = {}]) =>
    `${quote(type)}: { match: ${typeof pattern === 'string' ? quote(pattern) : pattern}, ...${quote(more)} }`
  const declared = Object.entries(states).map(([name, rules]) => `${name}: {\n${rules.map(rule).join(',\n')}\n}`)
  const spec = `import { lexer } from 're2ts/runtime'
${before}
const words = lexer.states({ ${declared.join(', ')} })

export const last = { tokens: undefined, total: 0 }
function runOne(input) {
  const tokens = (last.tokens = words.tokenize(input))
  let total = 0
  ${read}
  last.total = total
  return tokens.length
}
export function run(inputs) {
  let count = 0
  for (let i = 0; i < inputs.length; i++) count += runOne(inputs[i])
  return count
}
`
  return generate(spec, options)
}

function nativeSpec(states) {
  const action = (code, { skip, push, pop } = {}) =>
    [
      push && `stack[depth++] = state; state = yyc${push};`,
      pop && 'if (depth > 0) state = stack[--depth];',
      skip ? 'continue;' : `codes[count] = ${code + 1}; goto store;`,
    ]
      .filter(Boolean)
      .join(' ')
  const spell = (pattern) => (typeof pattern === 'string' ? quote(pattern) : toRe2c(pattern, { sentinel: true }))
  const rules = Object.entries(states).flatMap(([name, list]) =>
    list.map(([, pattern, options], code) => `<${name}> ${spell(pattern)} { ${action(code, options)} }`),
  )
  return `${MAIN}
/*!types:re2c */
uint8_t codes[${MOST_TOKENS}], stack[${MOST_TOKENS}];
uint32_t starts[${MOST_TOKENS}], ends[${MOST_TOKENS}];
static uint32_t scan(uint8_t *input, size_t length, uint32_t sum) {
  const uint8_t *YYCURSOR = input, *YYMARKER;
  for (uint32_t count = 0, depth = 0, state = yyc${Object.keys(states)[0]};;) {
    starts[count] = YYCURSOR - input;
    /*!re2c
      re2c:define:YYCTYPE = uint8_t; re2c:encoding:utf8 = 1; re2c:yyfill:enable = 0;
      re2c:define:YYGETCONDITION = "state"; re2c:define:YYGETCONDITION:naked = 1;
      ${rules.join('\n      ')}
      <*> [\\x00] { return sum + count; }
      <*> [^]    { codes[count] = 0; goto store; }
    */
  store:
    ends[count++] = YYCURSOR - input;
  }
}
`
}

/** Writes the module of one way to call the lexer. */
export function buildLexerEntrant(states, way, base, options) {
  const file = writeFile(`${base}-${way}.mjs`, lexerModule(states, WAYS[way], options))
  return { input: WAYS[way].input ?? 'string', file }
}

export const NATIVE = 're2c'

/** Builds the C program in each of re2c's code shapes. */
export function buildNativeEntrants(states, base) {
  return STYLES.map((style) => {
    const file = base + style.join('')
    buildNative('re2c', states, file, ['-c', ...style], nativeSpec)
    return { label: NATIVE, input: 'file', file }
  })
}
