import type { RuleExpression } from '../../../automata/determinize.ts'
import type { Expression } from '../../../automata/expression.ts'
import type { Grammar } from '../../resolve/grammar.ts'

/** Rules of one condition that differ only before their trailing context, as keywords with a word boundary do. */
export interface Family {
  readonly condition: number
  readonly heads: RuleExpression[]
  readonly context: Expression
}

/** Below this many parts in all the copies of a context, the general construction is quick and its result small. */
const WORTH_SHARING = 1000
const LONGEST_CONTEXT = 16

interface Shape {
  /** The same for expressions that are built alike. */
  readonly identity: number
  readonly parts: number
  /** The most code units in a match; infinite for an expression with a loop, a tag or `$`. */
  readonly longest: number
}

/** The large families whose heads and context are of bounded length, and whose only tag is that of the context. */
export function findFamilies({ rules, tags }: Grammar): Family[] {
  const shapes = new Map<Expression, Shape>()
  const identities = new Map<string, number>()

  function shapeOf(expression: Expression): Shape {
    if (!shapes.has(expression)) shapes.set(expression, measure(expression))
    return shapes.get(expression)!
  }

  function measure(expression: Expression): Shape {
    const items = 'items' in expression ? expression.items.map(shapeOf) : []
    const key =
      expression.kind + (expression.kind === 'units' ? expression.set : items.map(({ identity }) => identity)).join()
    if (!identities.has(key)) identities.set(key, identities.size)
    let longest = Infinity
    if (expression.kind === 'units') longest = 1
    else if (expression.kind === 'unset' && expression.from === expression.to) longest = 0
    else if (expression.kind === 'sequence') longest = items.reduce((sum, item) => sum + item.longest, 0)
    else if (expression.kind === 'choice') longest = items.reduce((most, item) => Math.max(most, item.longest), 0)
    return { identity: identities.get(key)!, parts: items.reduce((sum, { parts }) => sum + parts, 1), longest }
  }

  const isShort = (context: Expression): boolean =>
    context.kind === 'choice'
      ? context.items.every(isShort)
      : context.kind === 'end' || shapeOf(context).longest <= LONGEST_CONTEXT

  const families = new Map<string, Family>()
  rules.forEach(({ expression, condition, firstTag, endTag }, rule) => {
    const tag = tags[firstTag]
    if (endTag !== firstTag + 1 || tag!.role.kind !== 'trailing' || tag!.anchor || expression.kind !== 'sequence')
      return
    const [head, mark, context, ...more] = expression.items
    if (mark?.kind !== 'tag' || !context || more.length > 0) return
    if (!isShort(context) || shapeOf(head!).longest === Infinity) return
    const key = `${condition} ${shapeOf(context).identity}`
    if (!families.has(key)) families.set(key, { condition, heads: [], context })
    families.get(key)!.heads.push({ rule, expression: head! })
  })
  return [...families.values()].filter(
    ({ heads, context }) => (heads.length - 1) * shapeOf(context).parts >= WORTH_SHARING,
  )
}
