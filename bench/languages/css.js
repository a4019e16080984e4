import { tokenizer, TokenType } from '@csstools/css-tokenizer'
import { tokenize } from 'css-tree/tokenizer'
import { css, detailsOf } from '../../examples/css.re.ts'

export function offsets(input, emit) {
  const tokens = css.tokenize(input)
  for (let i = 0; i < tokens.length; i++) emit(tokens.type(i), tokens.start(i), tokens.end(i))
}

export function values(input, emit) {
  const tokens = css.tokenize(input)
  for (let i = 0; i < tokens.length; i++) {
    const type = tokens.type(i)
    const start = tokens.start(i)
    const end = tokens.end(i)
    const text = input.slice(start, end)
    emit(type, start, end, [type, text, start, end - 1, detailsOf(type, text)])
  }
}

export function cssTree(input, emit) {
  tokenize(input, emit)
}

export function cssTools(input, emit) {
  const { nextToken } = tokenizer({ css: input })
  for (let token; (token = nextToken())[0] !== TokenType.EOF;) emit(token[0], token[2], token[3] + 1, token)
}

export const isCompared = () => true
