// One list of rules as a program for each API and end-of-input method. Each defines `scan(text, sizes)`.
import { partsOf, spell } from './patterns.js'

function block(rules, config, { cursor, base = '0', end }) {
  const absolute = (value) => `(${value} < 0 ? -1 : ${value} + ${base})`
  const lines = rules.map(({ pattern, trailing }, rule) => {
    const submatches = partsOf(pattern).flatMap(({ kind, index, history }) => {
      if (kind === 'group') return [`yytl${index + 1}`, `yytr${index + 1}`].map(absolute)
      return kind !== 'tag' ? [] : history ? `list(m${index})` : absolute(`s${index}`)
    })
    return `${spell(pattern)}${trailing ? ` / ${spell(trailing)}` : ''} { out.push([${[rule, `${base} + ${cursor}`, ...submatches]}]); continue loop }`
  })
  return `/*!re2c\n${config}\n${lines.join('\n')}\n${end} { return out }\n* { out.push([-1, ${base} + ${cursor}]); continue loop }\n*/`
}

const LIST = 'const list = (node) => (Array.isArray(node) ? node : node ? [...list(node.before), node.at] : [])'
const RESULTS = '/*!svars:re2c format = "let @@;"; */ /*!mvars:re2c format = "let @@;"; */'
const histories = (position) =>
  `re2c:tags = 1; re2c:YYMTAGP = "@@ = { before: @@, at: ${position} }"; re2c:YYMTAGN = "@@ = { before: @@, at: -1 }";`

const inMemory = (setup, own, end) => (rules, config) =>
  `/*!max:re2c*/
function scan(text) {
  ${LIST}
  const out = []
  let yycursor = 0, yymarker = 0, saved = 0
  ${setup}
  loop: for (;;) {
    ${RESULTS} /*!stags:re2c format = "let @@ = -1;"; */ /*!mtags:re2c format = "let @@ = null;"; */
    ${block(rules, `${own} ${config}`, { cursor: 'yycursor', end })}
  }
}`

/** The buffer drops all text before the token at each fill, so a position that is not moved along shows. */
const inPieces = (own, end, main) => (rules, config) =>
  `/*!max:re2c*/
function scan(text, sizes = [1]) {
  ${LIST}
  const out = []
  const yyrecord = { yyinput: '\\0', yycursor: 0, yymarker: 0, yylimit: 0, yystate: -1, /*!stags:re2c format = "@@: -1,"; */ }
  let base = 0, read = 0, token = 0, fills = 0, waiting = false
  function fill() {
    if (read >= text.length) return false
    yyrecord.yyinput = yyrecord.yyinput.slice(token, yyrecord.yylimit) + text.slice(read, (read += sizes[fills++ % sizes.length])) + '\\0'
    yyrecord.yylimit = yyrecord.yyinput.length - 1
    yyrecord.yycursor -= token
    yyrecord.yymarker -= token
    /*!stags:re2c format = "if (yyrecord.@@ >= 0) yyrecord.@@ -= token;"; */
    base += token
    token = 0
    return true
  }
  function lex() {
    ${RESULTS}
    loop: for (;; waiting = false) {
      if (!waiting) {
        token = yyrecord.yycursor;
        /*!mtags:re2c format = "yyrecord.@@ = null;"; */
      }
      ${block(rules, `re2c:api = record; ${histories('base + yyrecord.yycursor')} ${own} ${config}`, { cursor: 'yyrecord.yycursor', base: 'base', end })}
    }
  }
  ${main}
}`

const GENERIC = `re2c:api = generic; re2c:yyfill:enable = 0; re2c:eof = 0;
re2c:YYPEEK = "yycursor < text.length ? text.charCodeAt(yycursor) : 0"; re2c:YYSKIP = "yycursor++";
re2c:YYBACKUP = "saved = yycursor"; re2c:YYRESTORE = "yycursor = saved"; re2c:YYLESSTHAN = "text.length - yycursor < @@{len}";
re2c:YYSTAGP = "@@ = yycursor"; re2c:YYSTAGN = "@@ = -1"; re2c:YYRESTORETAG = "yycursor = @@";`
const SHIFTS = 're2c:YYSHIFT = "yycursor += @@"; re2c:YYSHIFTSTAG = "@@{tag} += @@{shift}";'
const OWN = histories('yycursor')
const PAD = `text += '\\0'.repeat(YYMAXFILL)`
const PUSH = 'for (;;) { if (lex()) return out; waiting = true; fill() }'

export const whole = (input) => inMemory(`const yyinput = ${input}`, '', '$')

export const IN_MEMORY = {
  whole: whole('text'),
  sentinel: inMemory(`const yyinput = text + '\\0'`, `re2c:yyfill:enable = 0; ${OWN}`, '[\\x00]'),
  eof: inMemory(
    `const yyinput = text + '\\0', yylimit = text.length`,
    `re2c:yyfill:enable = 0; re2c:eof = 0; ${OWN}`,
    '$',
  ),
  'eof with a sentinel that occurs in the text': inMemory(
    `const yyinput = text + 'b', yylimit = text.length`,
    `re2c:yyfill:enable = 0; re2c:eof = 98; ${OWN}`,
    '$',
  ),
  padding: inMemory(
    `${PAD}; const yyinput = text, yylimit = text.length`,
    `re2c:YYFILL = "throw new Error('short')"; ${OWN}`,
    '[\\x00]',
  ),
  generic: inMemory('', `${GENERIC} ${SHIFTS} ${OWN}`, '$'),
  'generic without shifts': inMemory('', `${GENERIC} ${OWN}`, '$'),
}

export const IN_PIECES = {
  'refill with eof': inPieces('re2c:eof = 0; re2c:YYFILL = "fill()";', '$', 'return lex()'),
  'refill with padding': inPieces(
    `re2c:YYFILL = "while (yyrecord.yylimit - yyrecord.yycursor < @@) if (!fill()) throw new Error('short')";`,
    '[\\x00]',
    `${PAD}; return lex()`,
  ),
  'push with eof': inPieces('re2c:storable-state = 1; re2c:eof = 0; re2c:YYFILL = "return";', '$', PUSH),
  'push with padding': inPieces('re2c:storable-state = 1; re2c:YYFILL = "return";', '[\\x00]', `${PAD}; ${PUSH}`),
}
