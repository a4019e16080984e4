import type { Node } from '@babel/types'
import { spanOfNode } from '../host/parse.ts'
import { globalNameOf, memberOf } from './changes/callees.ts'
import type { Tracker } from './changes/tracker.ts'
import { orUnknown, refuse, type Datum, type Frame } from './data.ts'
import { setMember } from './library/members.ts'
import type { Run } from './run.ts'

/**
 * Works out `module.exports` from the assignments at the top level: one to the whole, and then any to its properties.
 * Every other use of it is followed as that of a constant is, and so may count as a change.
 */
export function evaluateCommonjs(run: Run, tracker: Tracker, frame: Frame): Datum {
  const { module } = frame
  const { host } = module
  const isWhole = (node: Node): boolean => globalNameOf(module, node) === 'module.exports'
  const others = new Set([
    ...module.usesOf('exports'),
    ...module
      .usesOf('module')
      .map((use) => module.parentOf(use))
      .filter(isWhole),
  ])
  let whole: Datum = run.object([], { file: host.file, start: 0, end: 0 })
  let isReplaced = false
  for (const statement of host.program.body) {
    if (statement.type === 'TSExportAssignment') whole = run.evaluate(statement.expression, frame)
    const node = statement.type === 'ExpressionStatement' ? statement.expression : undefined
    if (node?.type !== 'AssignmentExpression' || node.operator !== '=') continue
    const { object, name } = memberOf(node.left) ?? {}
    const span = spanOfNode(host, node.left)
    if (isWhole(node.left)) {
      whole = run.evaluate(node.right, frame)
      isReplaced = true
      others.delete(node.left)
    } else if (object && name !== undefined && others.has(object) && (isWhole(object) || !isReplaced)) {
      setMember(run, whole, name, { span, value: orUnknown(() => run.evaluate(node.right, frame)) }, span)
      others.delete(object)
    }
  }
  const replacing = [...others].find((node) => module.isAssigned(node))
  if (replacing) {
    const advice = 'assign `module.exports` alone, in a statement at the top level'
    refuse(spanOfNode(host, replacing), 'the compiler cannot tell what this file exports', advice)
  }
  tracker.trackExpressions(module, 'exports', [...others], whole)
  return whole
}
