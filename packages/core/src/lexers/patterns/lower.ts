import type { Limits } from '../../base/config/limits.ts'
import type { Reporter } from '../../base/diagnostics/reporter.ts'
import type { Span } from '../../base/source/file.ts'
import { CODE_POINTS } from '../../base/unicode/ranges.ts'
import { lowerPattern } from '../../re2c/expressions/lower.ts'
import { bindNames, type Definition } from '../../re2c/expressions/names.ts'
import { Cursor } from '../../re2c/syntax/cursor.ts'
import { readPattern } from '../../re2c/syntax/pattern.ts'
import { NO_GROUPS, usesOf, type GroupUse } from '../rules/groups.ts'
import { STAY } from '../rules/move.ts'
import type { LexerPattern } from '../rules/reader.ts'
import type { LexerRule, LexerSpec } from '../rules/rules.ts'
import { childrenOf, orderedOf, type Ordered } from './ordered.ts'
import { readRegExp, type LoweredRegExp } from './regexp.ts'
import { END_OF_INPUT } from './symbols.ts'

/** One pattern of a rule. */
export interface Part extends LoweredRegExp {
  /** An index of the grammar's `rules`. */
  readonly rule: number
  /** The same, but for a keyword, which gives a copy of the rule. */
  readonly gives: number
  /** A keyword only picks the type of its rule's match. A rule that uses groups has its pattern once more, to find them. */
  readonly use: 'match' | 'keyword' | 'groups'
  /** The rules for text that nothing matches have no pattern as written. */
  readonly written: LexerPattern | undefined
}

/** A lexer as its automaton is built from it. */
export interface LexerGrammar {
  readonly spec: LexerSpec
  /**
   * By state and priority. Each state ends with its fallback, if it has one, and a rule that gives `error`. The copies
   * for keywords follow all others.
   */
  readonly rules: readonly LexerRule[]
  /** In the order of their rules. A fallback's is one character, and the automaton repeats it. */
  readonly parts: readonly Part[]
}

const ASSERTIONS = ['ahead', 'start', 'boundary', 'lookahead', 'lookbehind']
const PLAIN_RULE = { patterns: [], longer: [], skip: false, joins: false, keywords: [], ignored: [], ...NO_GROUPS }

/** Turns a lexer's patterns into expressions over characters. */
export function lowerLexer(
  spec: LexerSpec,
  definitions: ReadonlyMap<string, Definition>,
  limits: Limits,
  reporter: Reporter,
): LexerGrammar {
  const letters = new Map<string, Ordered>()
  /** States share the rules that are spread into them. */
  const lowered = new Map<LexerPattern, LoweredRegExp | undefined>()

  function letter(character: string): Ordered {
    const code = character.codePointAt(0)!
    if (!letters.has(character)) letters.set(character, { kind: 'set', set: [code, code + 1] })
    return letters.get(character)!
  }

  function lowerAnew(written: LexerPattern, uses: readonly GroupUse[]): LoweredRegExp {
    if (written.kind === 'string') return { pattern: { kind: 'sequence', items: Array.from(written.text, letter) } }
    if (written.kind === 're2c') return { pattern: lowerRe2c(written.span, definitions, limits, reporter) }
    return readRegExp(written, uses, limits, reporter)
  }

  /** Gives nothing for a pattern with an error. */
  function lower(written: LexerPattern, { ignored }: LexerRule, uses: readonly GroupUse[] = []): LoweredRegExp[] {
    const attempt = (): LoweredRegExp | undefined =>
      reporter.ignoring(ignored, () => reporter.attempt(() => lowerAnew(written, uses)))
    if (uses.length === 0 && !lowered.has(written)) lowered.set(written, attempt())
    const result = uses.length === 0 ? lowered.get(written) : attempt()
    return result ? [result] : []
  }

  function keywordParts(owner: LexerRule, rule: number): Part[] {
    return owner.keywords.flatMap(({ type, patterns }) => {
      const gives = rules.length + copies.push({ ...owner, role: 'keyword', type, skip: false }) - 1
      return patterns.flatMap((written) =>
        lower(written, owner).map(({ pattern }): Part => {
          if (written.kind !== 'string' && hasAssertion(pattern)) {
            reporter.error(
              written.span,
              'bad-lexer',
              'a keyword has to match the whole text anyway; remove its assertions',
            )
          }
          return { rule, gives, use: 'keyword', written, pattern }
        }),
      )
    })
  }

  const rules = spec.states.flatMap((_, state): LexerRule[] => {
    const own = spec.rules.filter((rule) => rule.state === state)
    return [
      ...own.filter(({ role }) => role === 'match'),
      ...own.filter(({ role }) => role === 'fallback'),
      {
        ...PLAIN_RULE,
        name: 'error',
        type: 'error',
        role: 'error',
        span: spec.span,
        key: spec.span,
        state,
        move: STAY,
      },
    ]
  })
  const copies: LexerRule[] = []
  const parts = rules.flatMap((owner, rule): Part[] => {
    const own = { rule, gives: rule, use: 'match' } as const
    if (owner.role !== 'match') {
      const set = [0, owner.role === 'error' ? END_OF_INPUT : CODE_POINTS]
      return [{ ...own, written: undefined, pattern: { kind: 'set', set } }]
    }
    const uses = usesOf(owner)
    const matching = owner.patterns.flatMap((written) =>
      lower(written, owner, uses).map((result) => ({ ...own, written, ...result })),
    )
    const splitting = uses.length > 0 ? matching.map((part): Part => ({ ...part, use: 'groups' })) : []
    return [...matching, ...splitting, ...keywordParts(owner, rule)]
  })
  return { spec, rules: [...rules, ...copies], parts }
}

function hasAssertion(pattern: Ordered): boolean {
  const nodes = new Set([pattern])
  for (const node of nodes) for (const child of childrenOf(node)) nodes.add(child)
  return [...nodes].some(({ kind }) => ASSERTIONS.includes(kind))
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
  if (tags[0])
    reporter.fail(tags[0].span, 'unsupported', 'a lexer has no tags; to take a token apart, use a RegExp with `groups`')
  return orderedOf(expression)
}
