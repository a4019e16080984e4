import { EMPTY, sequence, type Expression } from '../../automata/expression.ts'
import { valueOf } from '../../base/config/assign.ts'
import type { Reporter } from '../../base/diagnostics/reporter.ts'
import type { Span } from '../../base/source/file.ts'
import { ensure } from '../../base/support/maps.ts'
import { bothCases } from '../../base/unicode/case.ts'
import { CODE_POINTS, SURROGATES, intersect, subtract, union, type Ranges } from '../../base/unicode/ranges.ts'
import { adviceOnEscape } from '../syntax/habits.ts'
import type { Pattern } from '../syntax/tree.ts'
import { encodeSet } from './encode.ts'
import type { Settings } from './settings.ts'

type Literal = Extract<Pattern, { kind: 'string' }>

/** Gives literals, classes and differences their meaning under a block's encoding and case settings. */
export class Characters {
  private readonly settings: Settings
  private readonly reporter: Reporter
  private readonly codePoints: number
  private readonly policy: unknown
  private readonly everything: Ranges
  private readonly sets = new Map<Pattern, Ranges>()
  private readonly classes = new Map<Pattern, Expression>()
  private readonly properties = new Map<Ranges, Ranges[]>()
  private readonly encodings = new Map<Ranges | string, Expression>()
  private readonly letters = new Map<number, Expression>()

  constructor(settings: Settings, reporter: Reporter) {
    this.settings = settings
    this.reporter = reporter
    this.codePoints = settings.encoding === 'ucs2' ? 0x10000 : CODE_POINTS
    this.policy = valueOf(settings.config, 'encoding-policy')
    this.everything = subtract([0, this.codePoints], this.policy === 'ignore' ? [] : SURROGATES)
  }

  literal(pattern: Literal): Expression {
    const ignoreCase = this.ignoresCase(pattern)
    return sequence(
      pattern.codes.map((code) => {
        const key = 2 * code + Number(ignoreCase)
        let letter = this.letters.get(key)
        if (!letter) this.letters.set(key, (letter = encodeSet(this.letter(code, pattern), this.settings.encoding)))
        return letter
      }),
    )
  }

  class(pattern: Pattern): Expression {
    let expression = this.classes.get(pattern)
    if (!expression) this.classes.set(pattern, (expression = this.encodeClass(pattern)))
    return expression
  }

  /** What `~` passes over: any character, but for a sentinel that nothing else would stop at. */
  skippable(): Expression {
    const { method, sentinel, encoding } = this.settings
    return encodeSet(subtract(this.everything, method === 'sentinel' ? [sentinel, sentinel + 1] : []), encoding)
  }

  private encodeClass(pattern: Pattern): Expression {
    const set = this.setOf(pattern)
    if (set.length > 0) return ensure(this.encodings, set, () => this.encodeAlike(set))
    const meaning = valueOf(this.settings.config, 'empty-class')
    if (meaning === 'error') this.reporter.error(pattern.span, 'empty-character-class', 'this class has no characters')
    else {
      const effect = meaning === 'match-empty' ? 'matches the empty string' : 'never matches'
      this.reporter.warn(pattern.span, 'empty-character-class', `this class has no characters, so it ${effect}`)
    }
    return meaning === 'match-empty' ? EMPTY : { kind: 'units', set }
  }

  /** A class that is written out in many rules is one expression, which later stages can look at once. */
  private encodeAlike(set: Ranges): Expression {
    return ensure(this.encodings, set.join(), () => encodeSet(set, this.settings.encoding))
  }

  private setOf(pattern: Pattern): Ranges {
    let set = this.sets.get(pattern)
    if (!set) this.sets.set(pattern, (set = this.computeSet(pattern)))
    return set
  }

  private computeSet(pattern: Pattern): Ranges {
    if (pattern.kind === 'class') {
      const [only, ...more] = pattern.items
      if (only?.property && more.length === 0) return this.property(only.set, pattern.negated)
      const listed = union(
        pattern.items.map(({ set, property, span }) =>
          property ? intersect(set, this.everything) : this.validate(set, span),
        ),
      )
      return pattern.negated ? subtract(this.everything, listed) : listed
    }
    if (pattern.kind === 'string' && pattern.codes.length === 1) return this.letter(pattern.codes[0]!, pattern)
    if (pattern.kind === 'group') return this.setOf(pattern.body)
    if (pattern.kind === 'choice') return union(pattern.items.map((item) => this.setOf(item)))
    if (pattern.kind === 'difference') {
      // Hardly anything is left once `.` is taken away, so `\.` is an escaped dot unless both sides are classes.
      const dot = pattern.items.slice(1).find(({ span }) => span.file.text.startsWith('\\.', span.start - 1))
      if (dot && pattern.items.some(({ kind }) => kind === 'sequence' || kind === 'repeat'))
        this.reporter.fail(
          { ...dot.span, start: dot.span.start - 1, end: dot.span.start + 1 },
          'bad-difference',
          adviceOnEscape('.')!,
        )
      return pattern.items.map((item) => this.setOf(item)).reduce(subtract)
    }
    const message =
      '`\\` works on classes and single characters only; put the difference in parentheses to use it in a longer rule'
    return this.reporter.fail(pattern.span, 'bad-difference', message)
  }

  private property(set: Ranges, negated: boolean): Ranges {
    const sides = ensure(this.properties, set, () => [intersect(set, this.everything), subtract(this.everything, set)])
    return sides[Number(negated)]!
  }

  private ignoresCase({ singleQuoted }: Literal): boolean {
    const { config } = this.settings
    return valueOf(config, 'case-insensitive') === true || singleQuoted !== valueOf(config, 'case-inverted')
  }

  private letter(code: number, literal: Literal): Ranges {
    // With `input-encoding = ascii`, a code above 127 is a byte of some character and has no case.
    const isByte =
      code > 0x7f &&
      code <= 0xff &&
      valueOf(this.settings.config, 'input-encoding') === 'ascii' &&
      this.settings.encoding === 'utf16'
    return this.validate(this.ignoresCase(literal) && !isByte ? bothCases(code) : [code, code + 1], literal.span)
  }

  private validate(set: Ranges, span: Span): Ranges {
    const name = (code: number): string => `U+${code.toString(16).toUpperCase()}`
    const last = set.at(-1)! - 1
    if (last >= this.codePoints) {
      this.reporter.fail(
        span,
        'bad-code-point',
        `${name(last)} is beyond ${name(this.codePoints - 1)}, the last code point of this encoding`,
      )
    }
    const surrogates = this.policy === 'ignore' ? [] : intersect(set, SURROGATES)
    if (surrogates.length === 0) return set
    if (this.policy === 'fail')
      this.reporter.fail(
        span,
        'bad-code-point',
        `${name(surrogates[0]!)} is a surrogate, which \`encoding-policy = fail\` forbids`,
      )
    return union([subtract(set, SURROGATES), [0xfffd, 0xfffe]])
  }
}
