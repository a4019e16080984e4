import { Lexer, Source, TokenKind } from 'graphql'
import { blockStringValue, graphql, stringValue } from '../../examples/graphql.re.ts'

export function offsets(input, emit) {
  const tokens = graphql.tokenize(input)
  for (let i = 0; i < tokens.length; i++) emit(tokens.type(i), tokens.start(i), tokens.end(i))
}

export function values(input, emit) {
  const tokens = graphql.tokenize(input)
  for (let i = 0; i < tokens.length; i++) {
    const type = tokens.type(i)
    let value
    if (type === 'name' || type === 'int' || type === 'float') value = tokens.text(i)
    else if (type === 'string') value = stringValue(tokens.text(i))
    else if (type === 'blockString') value = blockStringValue(tokens.text(i))
    emit(type, tokens.start(i), tokens.end(i), value)
  }
}

export function graphqlJs(input, emit) {
  const lexer = new Lexer(new Source(input))
  for (let token; (token = lexer.advance()).kind !== TokenKind.EOF;) {
    emit(token.kind, token.start, token.end, token.value)
  }
}

export const isCompared = () => true
