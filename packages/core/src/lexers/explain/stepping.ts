// Steps a lexer through version 1 of the runtime's protocol, and reads its levels from `state` strings. Both are stored
// formats, which the runtime's `protocol/protocol.ts` and `actions/state-names.ts` describe.
import type { Lexer } from '@re2ts/runtime'
import type { LexerSpec } from '../rules/rules.ts'

/** A level or a context. */
export type Opaque = number | string

interface StepPlace {
  readonly levels: readonly Opaque[]
  readonly context: Opaque
}

/** The part of the protocol that is used here. */
export interface Stepper {
  readonly hasSimpleMatches: boolean
  parse(state: string | undefined): readonly Opaque[]
  format(levels: readonly Opaque[]): string
  open(
    text: string,
    from: StepPlace,
    isLast: boolean,
  ): { skip(offset: number, count: number): { readonly offset: number }; place(): StepPlace }
}

export function stepperOf(lexer: Lexer): Stepper {
  return (Reflect.get(lexer, Symbol.for('re2ts.protocol')) as (version: 1) => Stepper)(1)
}

/** Where a lexer stands when it has come to an offset, before any empty match there. */
export function placeAfter(stepper: Stepper, text: string, state: string | undefined, offset: number): StepPlace {
  const pass = stepper.open(text, { levels: stepper.parse(state), context: 0 }, true)
  pass.skip(offset, 0)
  return pass.place()
}

/** As the runtime calls them. */
export function stateNamesIn({ hasStates, states }: LexerSpec): readonly string[] {
  return hasStates ? states : ['start']
}

/** A level is written as its state's name, and if it remembers text, a marker that no name has and that text. */
export function readLevel(stepper: Stepper, names: readonly string[], level: Opaque): { state: number; text: string } {
  const written = stepper.format([level])
  const name = names.reduce((best, each) => (each.length > best.length && written.startsWith(each) ? each : best), '')
  const text = written.slice(name.length + 1).replace(/%(\d+);/g, (_, code: string) => String.fromCharCode(+code))
  return { state: names.indexOf(name), text }
}

/** The `state` of one level, for a lexer with actions whose names have neither `>` nor `?`. */
export function writeLevel(name: string, text: string): string {
  return `${name}?${text.replace(/[%>]/g, (character) => `%${character.charCodeAt(0)};`)}`
}
