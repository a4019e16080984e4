// The package pyright is a bundled command. This one has the same code as modules.
import { Tokenizer } from '@zzzen/pyright-internal/dist/parser/tokenizer.js'
import { python } from '../../examples/python.re.ts'

/** From Pyright's `TokenType`. */
const [END, NEWLINE, INDENT, DEDENT] = [1, 2, 3, 4]

export function offsets(input, emit) {
  const tokens = python.tokenize(input)
  for (let i = 0; i < tokens.length; i++) emit(tokens.type(i), tokens.start(i), tokens.end(i))
}

/** Pyright's value is that of a number, and the text of a name, a comment or a string, whose escapes stay as they are. */
export function values(input, emit) {
  const tokens = python.tokenize(input)
  for (let i = 0; i < tokens.length; i++) {
    const type = tokens.type(i)
    let value
    if (type === 'name' || type === 'string' || type === 'comment') value = tokens.text(i)
    else if (type === 'number') value = Number(tokens.text(i))
    emit(type, tokens.start(i), tokens.end(i), value)
  }
}

export function pyright(input, emit) {
  const { tokens } = new Tokenizer().tokenize(input)
  for (let i = 0; i < tokens.count; i++) {
    const { type, start, length, value, escapedValue, comments } = tokens.getItemAt(i)
    // A token holds the comments before it, each without its `#`.
    if (comments) for (const one of comments) emit('comment', one.start - 1, one.start + one.length, one.value)
    if (type !== END) emit(type, start, start + length, value ?? escapedValue)
  }
}

/** Pyright puts `indent` and `dedent` after the white space, and may take the line break of a blank line for a `newline`. */
export const isCompared = (type) => !['newline', 'indent', 'dedent', NEWLINE, INDENT, DEDENT].includes(type)
