// Finds the rule of each match. A lexer's tables do not keep that, since rules with the same effect share an outcome. So
// a variant is compiled in which each rule has a type of its own, and each match is one token. It has the same patterns
// and moves, and so the same matches.
import type { Lexer } from '@re2ts/runtime'
import type { LexerRule } from '../rules/rules.ts'
import type { LexerSource } from './source.ts'
import { stackAfter, stackOf, type TracedLevel } from './stack.ts'
import { readLevel, stateNamesIn, stepperOf } from './stepping.ts'
import { compileVariant } from './variant.ts'

export interface TracedMatch {
  /** Absent for a character that no rule matches. */
  readonly rule: LexerRule | undefined
  readonly keyword: string | undefined
  readonly start: number
  readonly end: number
  /** The stack that it was found with. Its texts are not kept up to date. */
  readonly stack: TracedLevel
  /** The tokens that it gives or is joined to are those with `firstToken` ≤ index < `endToken`. */
  readonly firstToken: number
  readonly endToken: number
}

/** A copy of a result, which does not depend on the memory that lexers share. */
export interface TokenColumns {
  readonly types: readonly string[]
  readonly starts: Uint32Array
  readonly ends: Uint32Array
}

type Label = Pick<TracedMatch, 'rule' | 'keyword'>

/** The tokens of a lexer for one input, and the matches that they come from. */
export class Trace {
  readonly tokens: TokenColumns
  private readonly marks: TokenColumns
  private readonly labels = new Map<string, Label>([['error', { rule: undefined, keyword: undefined }]])
  private readonly initial: TracedLevel

  constructor(source: LexerSource, lexer: Lexer, input: string, state: string | undefined) {
    const names = stateNamesIn(source.spec)
    const stepper = stepperOf(lexer)
    const levels = stepper.parse(state).map((level) => readLevel(stepper, names, level))
    this.initial = stackOf(levels)
    this.tokens = scanAll(lexer, input, state)

    const tracer = compileVariant(source, { rules: source.spec.rules.map((rule) => this.labelled(rule)) })
    const { hasSimpleMatches, parse, format } = stepperOf(tracer)
    // Without `join` and `groups` a lexer may have no actions left. It then has no use for remembered text, and takes none.
    const start = hasSimpleMatches ? format(levels.flatMap((level) => parse(names[level.state]))) : state
    this.marks = scanAll(tracer, input, start)
  }

  /** Yields each match, and returns the stack after the last. */
  *matches(): Generator<TracedMatch, TracedLevel> {
    const { tokens, marks } = this
    let stack = this.initial
    let count = 0
    /** Where the last token has ended so far. It ends later if more is joined to it. */
    let lastEnd = -1
    for (let i = 0; i < marks.types.length; i++) {
      const { rule, keyword } = this.labels.get(marks.types[i]!)!
      const start = marks.starts[i]!
      const end = marks.ends[i]!
      const isJoined = rule?.joins && lastEnd === start && tokens.types[count - 1] === rule.type
      const firstToken = isJoined ? count - 1 : count
      if (rule?.groups) while (count < tokens.types.length && tokens.starts[count]! < end) count++
      else if (!isJoined && (!rule?.skip || keyword !== undefined)) count++
      if (firstToken < count) lastEnd = Math.min(end, tokens.ends[count - 1]!)
      yield { rule, keyword, start, end, stack, firstToken, endToken: count }
      if (rule) stack = stackAfter(stack, { rule, start })
    }
    return stack
  }

  private labelled(rule: LexerRule): LexerRule {
    const typeFor = (keyword: string | undefined): string => {
      const type = String(this.labels.size)
      this.labels.set(type, { rule, keyword })
      return type
    }
    const keywords = rule.keywords.map((keyword) => ({ ...keyword, type: typeFor(keyword.type) }))
    return { ...rule, type: typeFor(undefined), keywords, skip: false, joins: false, groups: undefined }
  }
}

function scanAll(lexer: Lexer, input: string, state: string | undefined): TokenColumns {
  const result = lexer.tokenize(input, { state })
  const { length } = result
  const columns = { types: [] as string[], starts: new Uint32Array(length), ends: new Uint32Array(length) }
  for (let i = 0; i < length; i++) {
    columns.types.push(result.type(i)!)
    columns.starts[i] = result.start(i)
    columns.ends[i] = result.end(i)
  }
  return columns
}
