// Lexers, each with a text that is long enough for the kernel, and the tokens and the last state that are right for it.
import fs from 'node:fs'
import path from 'node:path'
import { loadExample } from '../examples/support.js'
import { LANGUAGE, places, reference, sourceText } from '../lexers/support.js'
import { ROOT } from '../support/root.js'

const LENGTH = 300_000
const IMPORT = `import { lexer } from 're2ts/runtime'\n`

/** `LANGUAGE` has states, lookahead and long tokens. Sticky RegExps give its tokens. */
function withStates() {
  let seed = 1
  const text = sourceText(() => (seed = (seed * 48_271) % 2_147_483_647), LENGTH, ['é', '😀'])
  const marked = JSON.stringify(LANGUAGE, (_, value) => (value instanceof RegExp ? `«${value}»` : value))
  const states = marked.replace(/"«.*?»"/g, (quoted) => JSON.parse(quoted).slice(1, -1))
  const nesting = ['code']
  const tokens = reference(LANGUAGE, text, 'longest', nesting)
  return { spec: `${IMPORT}export const states = lexer.states(${states})`, text, tokens, state: nesting.join('>') }
}

const REAL_RULES = String.raw`${IMPORT}export const real = lexer.states({
  code: {
    space: { match: /\s+/, skip: true },
    setting: { match: /(\w+)=(\d+)/, groups: ['key', 'amount'], type: 'sign' },
    name: { match: /\p{L}+/u, keywords: { keyword: [/let/i] } },
    emphasis: /(\*{1,2}|_)[^*_]+\1/,
    colon: { match: ':', push: 'type' },
    open: { match: /<<(\w+)/, remember: 1, push: 'heredoc' },
    twice: { match: '((', push: ['code', 'code'] },
    closeAll: { match: ';', pop: 'all' },
  },
  type: { typeName: /[A-Z]\w*/, typeEnd: { match: '', pop: true } },
  heredoc: {
    close: { match: /(\w+)>>/, recall: 1, pop: true },
    word: { match: /\w+/, join: 'body' },
    rest: { fallback: true, join: 'body' },
  },
})`

/** The type and the text of each token in a line. A piece without a type is skipped. */
const REAL_LINE = [
  ['keyword', 'LET'],
  [null, ' '],
  ['name', 'letté'],
  ['colon', ':'],
  ['typeName', 'Int'],
  ['typeEnd', ''],
  ['twice', '(('],
  ['key', 'wait'],
  ['sign', '='],
  ['amount', '30'],
  ['emphasis', '**😀**'],
  ['open', '<<END'],
  ['body', ' a 😀 OTHER>> '],
  ['close', 'END>>'],
  ['error', '?'],
  ['closeAll', ';'],
  [null, '\n'],
]

/** Every option of docs/real-languages.md. */
function withRealRules() {
  let text = ''
  const tokens = []
  function add([type, piece]) {
    if (type) tokens.push([type, text.length, text.length + piece.length])
    text += piece
  }
  while (text.length < LENGTH) REAL_LINE.forEach(add)
  add(['twice', '(('])
  return { spec: REAL_RULES, text, tokens, state: 'code>code>code' }
}

/** The tests of an example hold it to its language's own lexer in Node, so Node gives its tokens here. */
async function ofExample(name, piece) {
  const text = piece.repeat(Math.ceil(LENGTH / piece.length))
  const result = (await loadExample(name))[name].tokenize(text)
  const spec = fs.readFileSync(path.join(ROOT, `examples/${name}.re.ts`), 'utf8')
  return { spec, text, tokens: places(result), state: result.state }
}

const PYTHON = `def café(a, b=0x1F):\n    if a:  # 😀\n        return f"{a!r:>{b}}", '''x\ny'''\n    return (1.5e3,\n  b)\n\n`
const LUA = `local s = [==[ ]] é ]==] --[[ 😀\n]] if s ~= "a\\n" then return 0x1p4 .. #s end -- done\n`

/** By the name that each spec exports: a function that makes the sample, and the kernel's function that scans it. */
export const SAMPLES = {
  states: { make: withStates, kernel: 'scanChunk' },
  real: { make: withRealRules, kernel: 'actOnChunk' },
  python: { make: () => ofExample('python', PYTHON), kernel: 'actOnChunk' },
  lua: { make: () => ofExample('lua', LUA), kernel: 'actOnChunk' },
}
