import { EMPTY, choice, sequence, type Expression } from '../../automata/expression.ts'
import { RuleFault, blame, reportFault } from '../../automata/fault.ts'
import { searchFor } from '../../automata/search.ts'
import type { Tag, TagRole } from '../../automata/tags.ts'
import { valueOf } from '../../base/config/assign.ts'
import type { Limits } from '../../base/config/limits.ts'
import type { Reporter } from '../../base/diagnostics/reporter.ts'
import type { Span } from '../../base/source/file.ts'
import type { Pattern, RuleStatement } from '../syntax/tree.ts'
import { anchorTags } from './anchors.ts'
import { Characters } from './characters.ts'
import { resolveSettings, type Settings } from './settings.ts'

/** What is lowered as one: a rule of a block, or a pattern on its own. */
type Written = Pick<RuleStatement, 'pattern' | 'trailing' | 'span'>

export interface LoweredRule {
  readonly expression: Expression
  /** Its tags are `firstTag` ≤ t < `endTag`. */
  readonly firstTag: number
  readonly endTag: number
  readonly groups: number
}

/** Lowers one pattern, whose names are bound, to an expression over code points. A fault of the whole is put at `span`. */
export function lowerPattern(
  pattern: Pattern,
  span: Span,
  limits: Limits,
  reporter: Reporter,
): { expression: Expression; tags: readonly Tag[] } {
  const utf32 = { name: 'encoding:utf32', value: true, span }
  const lowering = new Lowering(resolveSettings(new Map([[utf32.name, utf32]]), span, reporter), limits, reporter)
  return { expression: lowering.rule({ pattern, trailing: undefined, span }).expression, tags: lowering.tags }
}

/** The generic API can only compute one position from another if the user says how. */
export function canShift({ api, config }: Settings, role: TagRole['kind']): boolean {
  return api !== 'generic' || config.has(role === 'trailing' ? 'YYSHIFT' : 'YYSHIFTSTAG')
}

/** Turns patterns into expressions over code units, with captures and trailing context as tags. */
export class Lowering {
  readonly tags: Tag[] = []
  private readonly settings: Settings
  private readonly limits: Limits
  private readonly reporter: Reporter
  private readonly characters: Characters
  private readonly names = new Map<string, Span>()
  private readonly searches = new Map<Pattern, Expression>()
  /** The rules so far, each with the size that was reached before it. */
  private readonly begun: { span: Span; size: number }[] = []
  private groups = 0
  private size = 0

  constructor(settings: Settings, limits: Limits, reporter: Reporter) {
    this.settings = settings
    this.limits = limits
    this.reporter = reporter
    this.characters = new Characters(settings, reporter)
  }

  rule({ pattern, trailing, span }: Written): LoweredRule {
    const firstTag = this.tags.length
    this.begun.push({ span, size: this.size })
    this.groups = 0
    this.names.clear()
    // The whole rule is a group in parentheses, so `invert-captures` takes group 0 away, as it does in re2c.
    let expression: Expression = pattern
      ? this.lower({ kind: 'group', body: pattern, bang: false, span })
      : { kind: 'units', set: [0, this.settings.units] }
    if (trailing) {
      expression = sequence([
        this.scoped(expression, firstTag),
        this.tag({ kind: 'trailing' }, trailing.span),
        this.lower(trailing),
      ])
    }
    if (this.tags.length > firstTag) anchorTags(expression, this.tags, ({ role }) => canShift(this.settings, role.kind))
    return { expression, firstTag, endTag: this.tags.length, groups: this.groups }
  }

  private tag(role: TagRole, span: Span): Expression {
    return { kind: 'tag', tag: this.tags.push({ role, span }) - 1 }
  }

  /** POSIX compares the lengths of subexpressions, but only a comparison next to a capture can be observed. */
  private scoped(body: Expression, firstTag: number): Expression {
    return this.settings.posix && this.tags.length > firstTag ? { kind: 'scope', body } : body
  }

  private refuse(): never {
    const shares = this.begun.map(({ size }, i) => (this.begun[i + 1]?.size ?? this.size) - size)
    const fault = blame(shares.entries(), 'nfaStates')
    return reportFault(fault, this.begun[fault.rule]!.span, this.limits, this.reporter)
  }

  private lower(pattern: Pattern): Expression {
    // Shared definitions unfold here, so a few lines can stand for any size.
    this.size += pattern.kind === 'string' ? pattern.codes.length + 1 : 1
    if (this.size > 2 * this.limits.nfaStates) this.refuse()
    const firstTag = this.tags.length
    switch (pattern.kind) {
      case 'string':
        return this.characters.literal(pattern)
      case 'class':
      case 'difference':
        return this.characters.class(pattern)
      case 'end':
        return { kind: 'end' }
      case 'name':
        throw new Error(`the name ${pattern.name} was not bound`)
      case 'tag':
        return this.namedTag(pattern)
      case 'group':
        return this.captures(pattern) ? this.capture(pattern) : this.lower(pattern.body)
      case 'sequence':
        return sequence(pattern.items.map((item) => this.lower(item)).map((item) => this.scoped(item, firstTag)))
      case 'choice':
        return this.choice(pattern.items)
      case 'repeat':
        return this.repeat(pattern)
      case 'upTo':
        return this.upTo(pattern)
    }
  }

  private upTo(pattern: Extract<Pattern, { kind: 'upTo' }>): Expression {
    const known = this.searches.get(pattern)
    if (known) return known
    const firstTag = this.tags.length
    const target = this.lower(pattern.body)
    const inside = this.tags[firstTag]
    if (inside) {
      const plain = valueOf(this.settings.config, 'invert-captures') ? '(…)' : '(!…)'
      const message =
        inside.role.kind === 'capture'
          ? `a group under \`~\` cannot capture; write \`${plain}\``
          : 'a tag cannot stand under `~`; put it before or after'
      this.reporter.fail(inside.span, 'tags', message)
    }
    try {
      const search = searchFor(target, this.characters.skippable(), this.settings.units, this.limits)
      this.searches.set(pattern, search)
      return search
    } catch (error) {
      if (!(error instanceof RuleFault)) throw error
      return reportFault(error, this.begun.at(-1)!.span, this.limits, this.reporter)
    }
  }

  private captures(pattern: Pattern): boolean {
    const { captures, config } = this.settings
    return captures !== undefined && pattern.kind === 'group' && pattern.bang === valueOf(config, 'invert-captures')
  }

  private capture({ body, span }: Extract<Pattern, { kind: 'group' }>): Expression {
    const index = 2 * this.groups++
    return sequence([
      this.tag({ kind: 'capture', index }, span),
      this.lower(body),
      this.tag({ kind: 'capture', index: index + 1 }, span),
    ])
  }

  private namedTag({ name, history, span }: Extract<Pattern, { kind: 'tag' }>): Expression {
    if (this.settings.captures) this.reporter.fail(span, 'tags', 'a block cannot have both tags and capturing groups')
    if (!this.settings.tags) this.reporter.fail(span, 'tags', 'tags are off; add `re2c:tags = 1;`')
    if (this.names.has(name)) {
      const advice =
        this.names.get(name) === span
          ? 'the rule uses this definition twice, so move the tag out of it'
          : `give this one another name, such as \`${history ? '#' : '@'}${name}2\`, or split the rule in two`
      this.reporter.fail(span, 'tags', `the tag \`${name}\` stands twice in one rule; ${advice}`)
    }
    this.names.set(name, span)
    return this.tag({ kind: 'named', name, history }, span)
  }

  private choice(patterns: readonly Pattern[]): Expression {
    const bounds = [this.tags.length]
    const branches = patterns.map((pattern) => {
      const branch = this.lower(pattern)
      bounds.push(this.tags.length)
      return branch
    })
    const [from, to] = [bounds[0]!, this.tags.length]
    if (from === to) return choice(branches)
    return choice(
      branches.map((branch, i) =>
        sequence([{ kind: 'unset', from, to: bounds[i]! }, { kind: 'unset', from: bounds[i + 1]!, to }, branch]),
      ),
    )
  }

  private repeat({ body: pattern, min, max }: Extract<Pattern, { kind: 'repeat' }>): Expression {
    const from = this.tags.length
    if (max === 0) {
      // re2c drops the body unseen, and counts only a POSIX group that is repeated directly.
      if (this.settings.posix && this.captures(pattern))
        this.capture({
          kind: 'group',
          bang: false,
          span: pattern.span,
          body: { kind: 'sequence', items: [], span: pattern.span },
        })
      return this.tags.length > from ? { kind: 'choice', items: [{ kind: 'unset', from, to: from + 2 }] } : EMPTY
    }
    const body = this.scoped(this.lower(pattern), from)
    const repeated: Expression = max > 1 ? { kind: 'repeat', body, min: Math.max(min, 1), max } : body
    return min > 0 ? repeated : choice([repeated, { kind: 'unset', from, to: this.tags.length }])
  }
}
