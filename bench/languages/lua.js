import parser from 'luaparse'
import { lua } from '../../examples/lua.re.ts'

// luaparse has no tokens for comments, so re2ts passes over its own.

export function offsets(input, emit) {
  const tokens = lua.tokenize(input)
  for (let i = 0; i < tokens.length; i++) {
    const type = tokens.type(i)
    if (type !== 'comment') emit(type, tokens.start(i), tokens.end(i))
  }
}

/** luaparse's value is that of a number, and the text of a word or an operator. By default a string has none. */
export function values(input, emit) {
  const tokens = lua.tokenize(input)
  for (let i = 0; i < tokens.length; i++) {
    const type = tokens.type(i)
    if (type === 'comment') continue
    let value = null
    if (type === 'number') value = Number(tokens.text(i))
    else if (type !== 'string') value = tokens.text(i)
    emit(type, tokens.start(i), tokens.end(i), value)
  }
}

/** With `wait`, `parse` only takes the input. Without `comments`, the lexer builds no nodes for them. */
export function luaparse(input, emit) {
  const { EOF } = parser.tokenTypes
  parser.parse(input, { wait: true, comments: false, luaVersion: '5.3' })
  for (let token; (token = parser.lex()).type !== EOF;) emit(token.type, token.range[0], token.range[1], token.value)
}

export const isCompared = () => true
