import type { Group } from '../plan/exits.ts'
import type { Scope } from './scope.ts'

/**
 * The one copy of a group's actions, which reads the literals that differ from tables. In TypeScript each of them has
 * the type that the literal of the first action has, widening included, so the copy checks exactly as that action does.
 */
export function writeMergedAction(scope: Scope, { first, templates }: Group, exit: string): string {
  const { parts, literals } = templates[0]!
  const values = literals.map((literal, i) => {
    const column = templates.map((template) => template.literals[i]!)
    if (column.every((each) => each === literal)) return literal
    const table = scope.declare(column, 'values', (name) => `const ${name} = [${column.join()}];`)
    const value = `${table}[${exit} - ${first}]`
    return scope.typed ? `(true ? (${value} as never) : ${literal})` : value
  })
  return String.raw({ raw: parts }, ...values)
}
