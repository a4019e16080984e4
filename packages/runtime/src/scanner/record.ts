import type { Input } from '../text/input.ts'

/** The `yyrecord` of a scanner with `re2c:api = record`. Positions in it are indices of `yyinput`. */
export interface ScanState<Buffer extends Input = string> {
  yyinput: Buffer
  yycursor: number
  yylimit: number
  yymarker: number
  yyctxmarker: number
  /** The condition of a scanner without storable state. */
  yycond: number
  /** The condition of a push scanner, or a number below -1 while it waits for input. */
  yystate: number
  /** Where the current token starts. An action that skips text moves it to `yycursor`. */
  start: number
  /** The offset of `yyinput[0]` in the whole input. */
  offset: number
}

/** Returns the type of the next token, or `undefined` at the end of input and from `YYFILL`. */
export type Scanner<Type, State> = (yyrecord: State) => Type | undefined

export type StartCondition = Partial<Pick<ScanState, 'yycond' | 'yystate'>>

type OwnFields<State> = Omit<State, keyof ScanState>

/** `fields` holds the first values of what a scanner adds to its record, and is required if it adds anything. */
export type FieldsOption<State> =
  {} extends OwnFields<State>
    ? { fields?: (OwnFields<State> & StartCondition) | undefined }
    : { fields: OwnFields<State> & StartCondition }

/** A last parameter that may be left out if all of its properties may. */
export type OptionsParameter<Options> = {} extends Options ? [options?: Options] : [options: Options]

export function createState<Buffer extends Input>(
  input: Buffer,
  limit: number,
  fields: object | undefined,
): ScanState<Buffer> {
  const state = {
    yyinput: input,
    yycursor: 0,
    yylimit: limit,
    yymarker: 0,
    yyctxmarker: 0,
    yycond: 0,
    yystate: -1,
    start: 0,
    offset: 0,
  }
  return Object.assign(state, fields)
}

/** Whether a push scanner has returned from `YYFILL`. */
export function isSuspended(state: ScanState<Input>): boolean {
  return state.yystate < -1
}

/** Far more than the dedents or inserted semicolons of any input. */
const MOST_CALLS_IN_PLACE = 100_000

/** Makes a function to call before each run of a scanner that has consumed nothing. It throws instead of a hang. */
export function stallGuard(state: ScanState<Input>): () => void {
  let place = -1
  let calls = 0
  return () => {
    const here = state.offset + state.yycursor
    calls = here === place ? calls + 1 : 0
    place = here
    if (calls < MOST_CALLS_IN_PLACE) return
    const advice = isSuspended(state)
      ? 'a push scanner needs `re2c:eof = 0`, and its `$` rule must return undefined'
      : 'look for a rule that matches the empty string, or a `$` rule that does not return undefined'
    throw new Error(`the scanner makes no progress at offset ${here}; ${advice}`)
  }
}
