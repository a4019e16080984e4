import type { AnyLexer, StateOption } from '../lexer/interface.ts'
import type { FieldsOption, OptionsParameter, Scanner, ScanState } from '../scanner/record.ts'
import type { Cursor } from '../text/cursor.ts'
import { textBetween, type Input } from '../text/input.ts'
import type { Token } from '../text/token.ts'
import { iterate } from './iterate.ts'
import { openCursor, type TokenSource } from './source.ts'
import { converterOf, type Convert, type Converters, type ValueOption, type ValueToken } from './values.ts'

/** Iterates over the tokens of a string, or of UTF-8 bytes. */
export function tokens<Type extends string, Values extends Converters<Type>>(
  lexer: AnyLexer<Type>,
  input: Input,
  options?: StateOption & ValueOption<Type, Values>,
): Generator<ValueToken<Type, Values>, void, undefined>
export function tokens<Type, State extends ScanState<Input>, Values extends Converters<Type>>(
  scan: Scanner<Type, State>,
  input: State['yyinput'],
  ...[options]: OptionsParameter<FieldsOption<State> & ValueOption<Type, Values>>
): Generator<ValueToken<Type, Values>, void, undefined>
export function tokens(
  source: TokenSource<unknown>,
  input: Input,
  options?: StateOption & { fields?: object | undefined; value?: object | undefined },
): Generator<Token<unknown>, void, undefined> {
  const convert = converterOf(options?.value)
  let cursor: Cursor<unknown> | undefined = openCursor(source, input, options?.fields, options?.state)
  const iterator = iterate(() => {
    const open = cursor
    // As with a generator, the end and an error are final.
    cursor = undefined
    const token = open && readToken(open, input, 0, convert)
    if (token) cursor = open
    return token
  }) as Generator<Token<unknown>, void, undefined>
  iterator.return = (value) => {
    cursor = undefined
    return { value, done: true }
  }
  iterator.throw = (error) => {
    cursor = undefined
    throw error
  }
  return iterator
}

/** The next token of a cursor over `input`, which starts at `offset` in the whole input. */
export function readToken<Type>(
  cursor: Cursor<Type>,
  input: Input,
  offset: number,
  convert: Convert | undefined,
): (Token<Type> & { value?: unknown }) | undefined {
  const type = cursor.next()
  if (type === undefined) return undefined
  const text = textBetween(input, cursor.start, cursor.end)
  const start = offset + cursor.start
  const end = offset + cursor.end
  return convert ? { type, text, start, end, value: convert(type, text) } : { type, text, start, end }
}
