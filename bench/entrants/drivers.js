// A driver is appended to each entrant's module as text, so that no call site is shared between two entrants.
//
// `run(inputs)` is timed, and returns a checksum of every token. `list(inputs)` returns every field of every token.
// `firstToken` and `job` are for a new process, and each is appended alone.

/** A step of the checksum of kinds and ends. */
export const addToken = (sum, kind, end) => (Math.imul(sum, 31) + kind + end) | 0

const driver = (name, setUp, loop, checksum, fields) => ({
  /** What the entrant has to define. */
  name,
  code: `
let last
export function run(inputs) {
  let sum = 0
  for (let i = 0; i < inputs.length; i++) sum = runOne(inputs[i], sum)
  return sum
}
function runOne(input, sum) {
  ${setUp}
  ${loop} sum = (Math.imul(sum, 31) + ${checksum}) | 0
  return sum
}
export function list(inputs) {
  const fields = []
  for (const input of inputs) {
    ${setUp}
    ${loop} fields.push(${fields})
  }
  return fields
}
`,
  firstToken: `
let last
export function firstToken(input) {
  ${setUp}
  ${loop} return [${fields}]
}
`,
})

const POSITIONS = ['startOffset', 'endOffset', 'startLine', 'endLine', 'startColumn', 'endColumn']

const SUM_OF_COUNTS = `export function run(inputs) {
  let sum = 0
  for (let i = 0; i < inputs.length; i++) sum += runOne(inputs[i])
  return sum
}`

/** For entrants that give different things. `run` only counts the tokens other than white space, which `list` compares. */
const counting = (name, setUp, count, type, end) => ({
  name,
  code: `
let tokens
${SUM_OF_COUNTS}
function runOne(input) {
  ${setUp}
  return ${count}
}
export function list(inputs) {
  const fields = []
  for (const input of inputs) {
    for (let i = 0, count = runOne(input); i < count; i++) fields.push(${type}, ${end})
  }
  return fields
}
`,
  firstToken: `
let tokens
export function firstToken(input) {
  const i = 0
  ${setUp}
  return [${type}, ${end}]
}
`,
  job: `
let tokens
export function job(input) {
  ${setUp}
  let sum = 0
  for (let i = 0; i < ${count}; i++) sum += ${type}.length + ${end}
  return sum
}
`,
})

export const COUNTING = {
  lexer: counting('words', 'tokens = words.tokenize(input)', 'tokens.length', 'tokens.type(i)', 'tokens.end(i)'),
  block: counting('store', 'const count = store(input)', 'count', 'types[codes[i]]', 'ends[i]'),
  // Its tokens are not kept, which would cost it more.
  moo: {
    code: `
let last
${SUM_OF_COUNTS}
function runOne(input) {
  let count = 0
  for (lexer.reset(input); (last = lexer.next()) !== undefined; ) if (last.type !== 'SPACE') count++
  return count
}
export const list = (inputs) =>
  inputs.flatMap((input) =>
    [...lexer.reset(input)].flatMap(({ type, offset, text }) => (type === 'SPACE' ? [] : [type, offset + text.length])),
  )
`,
    job: `
export function job(input) {
  let sum = 0
  lexer.reset(input)
  for (let token; (token = lexer.next()) !== undefined; ) {
    if (token.type !== 'SPACE') sum += token.type.length + token.offset + token.text.length
  }
  return sum
}
`,
  },
  chevrotain: counting(
    'lexer',
    'tokens = undefined; tokens = lexer.tokenize(input).tokens',
    'tokens.length',
    'tokens[i].tokenType.name',
    'tokens[i].startOffset + tokens[i].image.length',
  ),
}

export const DRIVERS = {
  kinds: driver(
    'next',
    'const record = { yyinput: input, yycursor: 0, yymarker: 0 }',
    'for (let kind; (kind = next(record)) !== 0; )',
    'kind + record.yycursor',
    'kind, record.yycursor',
  ),
  // Each token is stored where it outlives the loop. Otherwise the compiler could avoid building it.
  moo: driver(
    'lexer',
    'lexer.reset(input)',
    'for (let token; (last = token = lexer.next()) !== undefined; )',
    'token.offset + token.line + token.col',
    'token.type, token.value, token.text, token.toString(), token.offset, token.lineBreaks, token.line, token.col',
  ),
  chevrotain: driver(
    'lexer',
    'const { tokens } = lexer.tokenize(input)',
    'for (let i = 0; i < tokens.length; i++)',
    'tokens[i].startOffset',
    `tokens[i].tokenType.name, tokens[i].image, ...${JSON.stringify(POSITIONS)}.map((name) => tokens[i][name])`,
  ),
  bytes: {
    code: `
export function run(inputs) {
  let sum = 0
  for (let i = 0; i < inputs.length; i++) sum = scan(inputs[i], sum)
  return sum
}
`,
  },
}
