// A driver is appended to each entrant's module as text, so that no call site is shared between two entrants.
//
// `run(inputs)` is timed, and returns a checksum of every token. `list(inputs)` returns every field of every token.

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
    'tokens[i].tokenType.name, tokens[i].image, tokens[i].startOffset',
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
