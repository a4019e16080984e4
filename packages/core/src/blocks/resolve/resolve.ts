import { assign, type Assignment, type Config } from '../../base/config/assign.ts'
import { overLimit, type Limits } from '../../base/config/limits.ts'
import type { Reporter } from '../../base/diagnostics/reporter.ts'
import { didYouMean } from '../../base/diagnostics/suggest.ts'
import { describePlace, type Span } from '../../base/source/file.ts'
import { bindNames, type Definition } from '../../re2c/expressions/names.ts'
import { resolveSettings, type Settings } from '../../re2c/expressions/settings.ts'
import type { Block, Item, Pattern } from '../../re2c/syntax/tree.ts'
import { groupConditions, type Condition, type Member } from './conditions.ts'

/** A block that generates code. Its patterns hold no names. */
export interface Scanner {
  readonly block: Block
  readonly settings: Settings
  readonly conditions: readonly Condition[]
}

export interface Resolved {
  readonly scanners: readonly Scanner[]
  /** The global configuration at the end of the file. */
  readonly config: Config
  /** The definitions of the global blocks before an item. */
  definitionsBefore(index: number): ReadonlyMap<string, Definition>
}

interface Scope {
  readonly definitions: Map<string, Definition>
  readonly config: Map<string, Assignment>
  readonly members: Member[]
}

/** Applies scoping and reuse: what each block inherits from global blocks, and takes from rules blocks. */
export function resolveBlocks(items: readonly Item[], initial: Config, limits: Limits, reporter: Reporter): Resolved {
  const global: Scope = { definitions: new Map(), config: new Map(initial), members: [] }
  const reusable = new Map<string | undefined, Scope>()
  const named = new Map<string, Block>()
  const scanners: Scanner[] = []

  function define(scope: Scope, name: string, definition: Definition, at: Span): void {
    const earlier = scope.definitions.get(name)
    if (!earlier) scope.definitions.set(name, definition)
    else if (earlier !== definition)
      reporter.error(at, 'duplicate', `\`${name}\` is already defined at ${describePlace(earlier.span, at)}`)
  }

  function use(scope: Scope, name: string | undefined, at: Span): void {
    const used = reusable.get(name)
    if (!used) {
      const names = [...reusable.keys()].filter((known) => known !== undefined)
      const message = name
        ? `no rules block named \`${name}\` stands above${didYouMean(name, names)}`
        : 'no rules block stands above'
      return reporter.error(at, 'undefined-name', message)
    }
    if (scope.members.length + used.members.length > limits.nfaStates) {
      reporter.abort(at, 'limit', `this brings in too many rules; ${overLimit(limits, 'nfaStates')}`)
    }
    for (const [defined, definition] of used.definitions) define(scope, defined, definition, at)
    for (const assignment of used.config.values()) assign(scope.config, assignment)
    for (const { statement } of used.members) scope.members.push({ statement, inherited: true })
  }

  function fill(scope: Scope, block: Block): void {
    const bind = (pattern: Pattern | undefined): Pattern | undefined =>
      pattern && bindNames(pattern, scope.definitions, limits, reporter).pattern
    if (block.scope === 'use') use(scope, block.name, block.span)
    for (const statement of block.statements) {
      if (statement.kind === 'configuration') assign(scope.config, statement.assignment)
      else if (statement.kind === 'use') use(scope, statement.name, statement.span)
      else if (statement.kind === 'hook') scope.members.push({ statement, inherited: false })
      else if (statement.kind === 'rule') {
        const bound = { ...statement, pattern: bind(statement.pattern), trailing: bind(statement.trailing) }
        scope.members.push({ statement: bound, inherited: false })
      } else {
        const { name, span, pattern } = statement
        define(scope, name, { span, ...bindNames(pattern, scope.definitions, limits, reporter) }, span)
      }
    }
  }

  const counts: number[] = []
  for (const block of items) {
    counts.push(global.definitions.size)
    if (block.kind !== 'block') continue
    if (block.name !== undefined && block.scope !== 'use') {
      const earlier = named.get(block.name)
      if (earlier)
        reporter.error(
          block.span,
          'duplicate',
          `a block named \`${block.name}\` already stands at ${describePlace(earlier.span, block.span)}`,
        )
      named.set(block.name, block)
    }
    const scope: Scope =
      block.scope === 'global'
        ? { ...global, members: [] }
        : { definitions: new Map(global.definitions), config: new Map(global.config), members: [] }
    fill(scope, block)
    if (block.scope === 'rules') reusable.set(block.name, scope).set(undefined, scope)
    else if (scope.members.length > 0) {
      reporter.attempt(() => {
        const conditions = groupConditions(scope.members, reporter)
        scanners.push({ block, conditions, settings: resolveSettings(new Map(scope.config), block.span, reporter) })
      })
    }
  }
  // Definitions are only ever added, and a map keeps their order.
  const definitionsBefore = (index: number) => new Map([...global.definitions].slice(0, counts[index]))
  return { scanners, config: global.config, definitionsBefore }
}
