import type { Limits } from '../../base/config/limits.ts'
import type { Reporter } from '../../base/diagnostics/reporter.ts'
import type { Span } from '../../base/source/file.ts'
import { CODE_POINTS } from '../../base/unicode/ranges.ts'
import { lowerPattern } from '../../re2c/expressions/lower.ts'
import { bindNames, type Definition } from '../../re2c/expressions/names.ts'
import { Cursor } from '../../re2c/syntax/cursor.ts'
import { readPattern } from '../../re2c/syntax/pattern.ts'
import type { LexerPattern, LexerRule, LexerSpec } from '../rules/rules.ts'
import { orderedOf, type Ordered } from './ordered.ts'
import { readRegExp } from './regexp.ts'
import { END_OF_INPUT } from './symbols.ts'

/** One pattern of a rule. */
export interface Part {
  /** An index of the grammar's `rules`. */
  readonly rule: number
  /** The rules for text that nothing matches have no pattern as written. */
  readonly written: LexerPattern | undefined
  readonly pattern: Ordered
}

/** A lexer as its automaton is built from it. */
export interface LexerGrammar {
  readonly spec: LexerSpec
  /** By state and priority. Each state ends with its fallback, if it has one, and a rule that gives `error`. */
  readonly rules: readonly LexerRule[]
  /** In the order of their rules. A fallback's is one character, and the automaton repeats it. */
  readonly parts: readonly Part[]
}

/** Turns a lexer's patterns into expressions over characters. */
export function lowerLexer(
  spec: LexerSpec,
  definitions: ReadonlyMap<string, Definition>,
  limits: Limits,
  reporter: Reporter,
): LexerGrammar {
  const letters = new Map<string, Ordered>()
  /** States share the rules that are spread into them. */
  const lowered = new Map<LexerPattern, Ordered | undefined>()

  function letter(character: string): Ordered {
    const code = character.codePointAt(0)!
    if (!letters.has(character)) letters.set(character, { kind: 'set', set: [code, code + 1] })
    return letters.get(character)!
  }

  function lower(written: LexerPattern): Ordered {
    if (written.kind === 'string') return { kind: 'sequence', items: Array.from(written.text, letter) }
    if (written.kind === 're2c') return lowerRe2c(written.span, definitions, limits, reporter)
    return readRegExp(written.literal, written.span, limits, reporter)
  }

  const rules = spec.states.flatMap((_, state): LexerRule[] => {
    const own = spec.rules.filter((rule) => rule.state === state)
    const error = { name: 'error', type: 'error', span: spec.span, patterns: [], longer: [], skip: false, ignored: [] }
    return [
      ...own.filter(({ role }) => role === 'match'),
      ...own.filter(({ role }) => role === 'fallback'),
      { ...error, role: 'error', state, next: state, stack: undefined },
    ]
  })
  const parts = rules.flatMap(({ role, patterns, ignored }, rule): Part[] => {
    if (role !== 'match') {
      const set = [0, role === 'error' ? END_OF_INPUT : CODE_POINTS]
      return [{ rule, written: undefined, pattern: { kind: 'set', set } }]
    }
    return patterns.flatMap((written) => {
      if (!lowered.has(written)) {
        const attempted = reporter.ignoring(ignored, () => reporter.attempt(() => lower(written)))
        lowered.set(written, attempted)
      }
      const pattern = lowered.get(written)
      return pattern ? [{ rule, written, pattern }] : []
    })
  })
  return { spec, rules, parts }
}

function lowerRe2c(
  span: Span,
  definitions: ReadonlyMap<string, Definition>,
  limits: Limits,
  reporter: Reporter,
): Ordered {
  const dialect = { reporter, limits, jsx: false, flexSyntax: false, bytesInLiterals: false }
  // The reader must not look for the end of a string or a class beyond the closing backtick.
  const cursor = new Cursor({ ...span.file, text: span.file.text.slice(0, span.end + 1) }, span.start, dialect)
  const written = readPattern(cursor)
  cursor.skipSpace()
  if (cursor.next === '/') {
    const message = 'a lexer has no trailing context; use a RegExp with a lookahead, as in `/a(?=b)/`'
    reporter.fail({ ...span, start: cursor.position }, 'unsupported', message)
  }
  if (cursor.position < span.end) cursor.expected('the end of the pattern')
  const { pattern } = bindNames(written, definitions, limits, reporter)
  reporter.throwIfFailed()

  const { expression, tags } = lowerPattern(pattern, span, limits, reporter)
  if (tags[0]) reporter.fail(tags[0].span, 'unsupported', 'a lexer has no tags; use a block to take a token apart')
  return orderedOf(expression)
}
