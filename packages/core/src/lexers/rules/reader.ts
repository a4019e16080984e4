import { overLimit, type Limits } from '../../base/config/limits.ts'
import type { Reporter } from '../../base/diagnostics/reporter.ts'
import { didYouMean } from '../../base/diagnostics/suggest.ts'
import type { Span } from '../../base/source/file.ts'
import { describeValue, type ArgumentValue, type Property } from '../find/value.ts'

export type LexerPattern = Extract<ArgumentValue, { kind: 'string' | 'regexp' | 're2c' }>
export type Text = Extract<ArgumentValue, { kind: 'string' }>

const PATTERN_ADVICE: ReadonlyMap<string, string> = new Map([
  ['an object', '; for one type with several sets of options, write a rule for each with `type`'],
  ['a Set', '; spread it into an array'],
  [
    'a function',
    '; a lexer runs no code of yours, so use `keywords`, `groups`, or `remember` and `recall`, or else a block',
  ],
])

/** Takes the parts of one lexer's arguments as what they should be, or reports that they are not. */
export class Reader {
  /** The names of the lexer's states, once they have been read. */
  states: readonly string[] = []
  private readonly limits: Limits
  private readonly reporter: Reporter
  private patternCount = 0

  constructor(limits: Limits, reporter: Reporter) {
    this.limits = limits
    this.reporter = reporter
  }

  fail(at: Span, message: string): never {
    return this.reporter.fail(at, 'bad-lexer', message)
  }

  expected(value: ArgumentValue, what: string): never {
    return this.fail(value.span, `expected ${what}, not ${describeValue(value)}`)
  }

  propertiesOf(value: ArgumentValue, what: string): ReadonlyMap<string, Property> {
    return value.kind === 'object' ? value.properties : this.expected(value, `an object with ${what}`)
  }

  itemsOf(value: ArgumentValue, what: string): readonly ArgumentValue[] {
    return value.kind === 'array' ? value.items : this.expected(value, `an array of ${what}`)
  }

  textOf(value: ArgumentValue, what: string): Text {
    return value.kind === 'string' ? value : this.expected(value, what)
  }

  patternsOf(value: ArgumentValue): LexerPattern[] {
    const { limits, reporter } = this
    if (++this.patternCount > limits.nfaStates) {
      reporter.abort(value.span, 'limit', `this lexer has too many patterns; ${overLimit(limits, 'nfaStates')}`)
    }
    if (value.kind === 'array') return value.items.flatMap((item) => this.patternsOf(item))
    if (value.kind === 'string' || value.kind === 'regexp' || value.kind === 're2c') return [value]
    const advice = PATTERN_ADVICE.get(describeValue(value)) ?? ''
    const what = 'a string, a RegExp, re`…`, or an array of them'
    return this.fail(value.span, `a pattern is ${what}, not ${describeValue(value)}${advice}`)
  }

  stateOf(value: ArgumentValue): number {
    const { states, reporter } = this
    const { text } = this.textOf(value, 'the name of a state')
    if (states.includes(text)) return states.indexOf(text)
    return reporter.fail(value.span, 'undefined-name', `there is no state \`${text}\`${didYouMean(text, states)}`)
  }
}
