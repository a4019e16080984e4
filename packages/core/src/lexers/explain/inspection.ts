import type { Lexer } from '@re2ts/runtime'
import { locate } from '../../base/source/file.ts'
import { Lines } from '../../base/source/lines.ts'
import { ensure } from '../../base/support/maps.ts'
import type { LexerRule } from '../rules/rules.ts'
import { openLexer } from '../tables/open.ts'
import type { Decision, Explanation, InputPlace, ListedToken } from './explanation.ts'
import type { RulePlace, StackChange, TokenOrigin } from './explanation.ts'
import { findLosses, type Candidate } from './losses.ts'
import { characterStart, Probe } from './probe.ts'
import type { LexerSource } from './source.ts'
import { listLevels, stackAfter, stackOf, type Cause, type TracedLevel } from './stack.ts'
import { placeAfter, readLevel, stateNamesIn, stepperOf } from './stepping.ts'
import { Trace, type TracedMatch } from './trace.ts'

/** As `LineIndex` has them, so that a place is the one that the user's program reports. */
const INPUT_LINE_END = /\r\n|[\n\r]/g

/** A state or a place that the lexer or the input does not have. */
export class InspectionError extends Error {}

/** Runs a lexer over one input, to list its tokens and to explain any place. It needs no I/O, and runs no code of the spec. */
export class Inspection {
  readonly states: readonly string[]
  readonly types: readonly string[]
  private readonly source: LexerSource
  private readonly input: string
  private readonly state: string | undefined
  private readonly lexer: Lexer
  private readonly lines: Lines
  private readonly trace: Trace
  private readonly probes = new Map<LexerRule, Probe>()

  /** `state` is what `tokenize` takes as that option. */
  constructor(source: LexerSource, input: string, state?: string) {
    this.source = source
    this.input = input
    this.state = state
    this.states = stateNamesIn(source.spec)
    this.types = source.tables.types
    this.lexer = openLexer(source.tables)
    try {
      stepperOf(this.lexer).parse(state)
    } catch (error) {
      throw new InspectionError((error as Error).message)
    }
    this.lines = new Lines(input, INPUT_LINE_END)
    this.trace = new Trace(source, this.lexer, input, state)
  }

  *tokens(): Generator<ListedToken> {
    for (const { type, start, end, state, depth } of this.origins()) {
      const { line, column } = this.placeOf(start)
      yield { line, column, type, text: this.input.slice(start, end), state, depth, start, end }
    }
  }

  /** The tokens of one rule share one `RulePlace`. */
  *origins(): Generator<TokenOrigin> {
    const { types, starts, ends } = this.trace.tokens
    const places = new Map(this.source.spec.rules.map((rule) => [rule, placeOfRule(rule)]))
    let index = 0
    for (const { rule, stack, endToken } of this.trace.matches()) {
      for (; index < endToken; index++) {
        yield {
          type: types[index]!,
          start: starts[index]!,
          end: ends[index]!,
          state: this.states[stack.state]!,
          depth: stack.depth,
          rule: rule ? places.get(rule)! : null,
        }
      }
    }
  }

  /** The offset of a line and a column, which count from 1. A line's end and the end of the input are places too. */
  offsetOf(line: number, column: number): number {
    const { lines, input } = this
    const last = this.placeOf(input.length)
    if (!Number.isInteger(line) || line < 1 || line > last.line) {
      throw new InspectionError(`there is no line ${line}; the input ends at ${last.line}:${last.column}`)
    }
    const start = lines.offsetOf(line - 1)
    const columns = line === last.line ? last.column : lines.offsetOf(line) - start
    if (!Number.isInteger(column) || column < 1 || column > columns) {
      const end = lines.textOf(line - 1).length + 1
      throw new InspectionError(`there is no column ${column}; line ${line} ends at column ${end}`)
    }
    return start + column - 1
  }

  /** Explains the match that takes the character at an offset, or the end of the scan. */
  explain(given: number): Explanation {
    if (!Number.isInteger(given) || given < 0 || given > this.input.length) {
      throw new InspectionError(`there is no offset ${given}; the input ends at ${this.input.length}`)
    }
    const offset = characterStart(this.input, given)
    const { empty, match } = this.findMatches(offset)
    let stack = this.withTexts(empty[0] ?? match)
    const emptyMatches = empty.map((each) => {
      const decision = this.decide(each, stack, each.start)
      stack = stackAfter(stack, { rule: each.rule!, start: each.start })
      return decision
    })
    const changeOf = (cause: Cause | undefined): StackChange | null =>
      cause ? { rule: placeOfRule(cause.rule), at: this.placeOf(cause.start) } : null
    return {
      place: this.placeOf(offset),
      emptyMatches,
      stack: listLevels(stack).map(({ state, text, pushed, switched }) => {
        return { state: this.states[state]!, text, pushed: changeOf(pushed), switched: changeOf(switched) }
      }),
      match: this.decide(match, stack, match.rule?.role === 'fallback' ? offset : match.start),
    }
  }

  /** The end of the scan is an empty match without a rule. */
  private findMatches(offset: number): { empty: TracedMatch[]; match: TracedMatch } {
    const matches = this.trace.matches()
    const empty: TracedMatch[] = []
    for (;;) {
      const { done, value } = matches.next()
      if (done) {
        const nothing = { rule: undefined, keyword: undefined, firstToken: 0, endToken: 0 }
        return { empty, match: { ...nothing, start: offset, end: offset, stack: value } }
      }
      if (value.end > offset) return { empty, match: value }
      if (value.start === value.end) empty.push(value)
      else if (empty.length > 0) empty.length = 0
    }
  }

  /** The stack of the first match at an offset, with the texts that the lexer itself remembers there. */
  private withTexts({ start, stack }: TracedMatch): TracedLevel {
    const stepper = stepperOf(this.lexer)
    const { levels } = placeAfter(stepper, this.input, this.state, start)
    return stackOf(listLevels(stack).map((level, i) => ({ ...level, ...readLevel(stepper, this.states, levels[i]!) })))
  }

  private decide(match: TracedMatch, stack: TracedLevel, at: number): Decision {
    const { rule: winner, keyword = null, start, end, firstToken, endToken } = match
    const { spec } = this.source
    const { types, starts, ends } = this.trace.tokens
    const candidates: Candidate[] = []
    const failed: LexerRule[] = []
    for (const rule of spec.rules.filter(({ state, role }) => state === stack.state && role === 'match')) {
      const matchEnd = this.probeOf(rule).matchAt(at, stack.text)
      if (matchEnd === undefined) failed.push(rule)
      else candidates.push({ rule, length: matchEnd - at })
    }
    const losses = findLosses(candidates, spec.order, stack, winner !== undefined && start === end)
    const afterFirst = this.afterCharacter(at)
    const beyond = this.afterCharacter(winner?.role === 'match' ? Math.max(end, afterFirst) : afterFirst)
    return {
      state: this.states[stack.state]!,
      kind: winner ? (winner.role === 'fallback' ? 'fallback' : 'rule') : start < end ? 'error' : 'end',
      winner: winner ? placeOfRule(winner) : null,
      start: this.placeOf(start),
      end: this.placeOf(end),
      keyword,
      tokens: types
        .slice(firstToken, endToken)
        .map((type, i) => ({ type, start: starts[firstToken + i]!, end: ends[firstToken + i]! })),
      triedAt: this.placeOf(at),
      losers: losses.map(({ rule, length, reason, to }) => {
        return { rule: placeOfRule(rule), end: this.placeOf(at + length), reason, to: to?.name ?? null }
      }),
      nearMisses: failed.flatMap((rule) => {
        const failure = this.probeOf(rule).failureAt(at, stack.text, beyond)
        if (failure === undefined) return []
        return { rule: placeOfRule(rule), failsAt: this.placeOf(failure), recalled: rule.recall ? stack.text : null }
      }),
    }
  }

  private probeOf(rule: LexerRule): Probe {
    return ensure(this.probes, rule, () => new Probe(this.source, rule, this.input))
  }

  private afterCharacter(offset: number): number {
    return offset + (this.input.codePointAt(offset)! > 0xffff ? 2 : 1)
  }

  private placeOf(offset: number): InputPlace {
    const { line, column } = this.lines.positionOf(offset)
    return { offset, line: line + 1, column: column + 1 }
  }
}

function placeOfRule({ name, span }: LexerRule): RulePlace {
  return { name, file: span.file.name, ...locate(span.file, span.start) }
}
