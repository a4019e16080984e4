import {
  createState,
  isSuspended,
  stallGuard,
  type FieldsOption,
  type Input,
  type OptionsParameter,
  type Scanner,
  type ScanState,
} from './state.ts'
import { textBetween } from './text.ts'

export interface Token<Type = string> {
  /** What the scanner returned. */
  type: Type
  text: string
  /** The offset of the token in the whole input, in the code units that the scanner reads. */
  start: number
  /** The offset after the token. */
  end: number
}

/** Iterates over the tokens of a string, or of UTF-8 bytes. */
export function* tokens<Type, State extends ScanState<Input>>(
  scan: Scanner<Type, State>,
  input: State['yyinput'],
  ...[options]: OptionsParameter<FieldsOption<State>>
): Generator<Token<Type>, void, undefined> {
  const next = tokenReader(scan, wholeInputState(input, options?.fields) as State, true)
  for (let token = next(); token; token = next()) yield token
}

export function wholeInputState<Buffer extends Input>(input: Buffer, fields: object | undefined): ScanState<Buffer> {
  if (typeof input !== 'string' && !ArrayBuffer.isView(input)) {
    throw new TypeError(`the input must be a string or a Uint8Array, not ${Object.prototype.toString.call(input)}`)
  }
  return createState(input, input.length, fields)
}

/**
 * Makes a function that returns the next token, or `undefined` when the buffer holds no more.
 * If the buffer `isWhole`, a push scanner that asks for input is resumed without any, which tells it the end.
 */
export function tokenReader<Type, State extends ScanState<Input>>(
  scan: Scanner<Type, State>,
  state: State,
  isWhole: boolean,
): () => Token<Type> | undefined {
  const guard = stallGuard(state)
  return () => {
    const before = state.yycursor
    if (!isSuspended(state)) state.start = before
    let type = scan(state)
    while (isSuspended(state)) {
      if (!isWhole) return undefined
      guard()
      type = scan(state)
    }
    if (type === undefined) return undefined
    const { yyinput, start, yycursor, offset } = state
    if (yycursor <= before) guard()
    return { type, text: textBetween(yyinput, start, yycursor), start: offset + start, end: offset + yycursor }
  }
}
