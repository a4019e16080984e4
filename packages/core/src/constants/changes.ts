// Finds where a program changes a constant by its own name, as in `K.push(…)` or `K.words[0] = …`. It follows no alias
// and no call. Whatever else changes a constant is caught when the program runs: see `lexers/verify`.
import type { Node } from '@babel/types'
import { globalNameOf, memberOf } from '../host/imports.ts'
import type { Module } from '../host/module.ts'
import { isTypeWrapper, spanOfNode } from '../host/parse.ts'
import { indexOfName, isContainer, orUnknown, type Datum } from './data.ts'
import type { Change, Run } from './run.ts'

const CHANGES_ARRAY = /^(?:push|pop|shift|unshift|splice|fill|copyWithin|sort|reverse)$/
const CHANGES_COLLECTION = /^(?:add|set|delete|clear)$/
const CHANGES_FIRST_ARGUMENT =
  /^(?:Object\.(?:assign|definePropert(?:y|ies))|Reflect\.(?:set|defineProperty|deleteProperty))$/

/** What a use of a constant does, and the properties that lead from the constant to what it does that to. */
interface Attempt {
  readonly node: Node
  readonly path: readonly string[]
  readonly method?: string
  /** The property that it assigns, if that is known. */
  readonly name?: string | undefined
}

/** Notes the changes that these uses of a constant make to its value. They matter only if a lexer reads what they change. */
export function noteChanges(run: Run, module: Module, constant: string, uses: readonly Node[], value: Datum): void {
  if (!isContainer(value) && value.kind !== 'namespace') return
  for (const use of uses) {
    run.step(spanOfNode(module.host, use))
    const attempt = attemptAt(module, use)
    if (!attempt) continue
    const { node, path, method, name } = attempt
    const target = path.reduce<Datum | undefined>((whole, key) => whole && partNamed(whole, key), value)
    if (!target || !isContainer(target) || (method !== undefined && !isChangedBy(target, method))) continue
    const onlyReorders = method === 'sort' || method === 'reverse'
    const change: Change = { constant, span: spanOfNode(module.host, node), site: { module, node }, name, onlyReorders }
    run.addChange(target, change)
  }
}

function attemptAt(module: Module, use: Node): Attempt | undefined {
  const path: string[] = []
  for (let node = use; ; node = module.parentOf(node)) {
    const parent = module.parentOf(node)
    if (isTypeWrapper(parent)) continue
    if (parent.type === 'CallExpression' && parent.arguments[0] === node) {
      return CHANGES_FIRST_ARGUMENT.test(globalNameOf(module, parent.callee) ?? '') ? { node: parent, path } : undefined
    }
    const member = 'object' in parent && parent.object === node ? memberOf(parent) : undefined
    if (!member) return undefined
    const { name } = member
    const outer = module.parentOf(module.patternAround(parent))
    if (module.isAssigned(parent)) return { node: outer, path, name }
    if (name === undefined) return undefined
    if ('callee' in outer && outer.callee === module.patternAround(parent)) {
      return CHANGES_ARRAY.test(name) || CHANGES_COLLECTION.test(name) ? { node: outer, path, method: name } : undefined
    }
    path.push(name)
  }
}

function partNamed(whole: Datum, name: string): Datum | undefined {
  if (whole.kind === 'namespace') return orUnknown(() => whole.get(name, whole.span))
  if (whole.kind === 'array') return whole.items[indexOfName(name) ?? -1]
  return whole.kind === 'object' ? whole.fields.get(name)?.value : undefined
}

/** An object's methods are its own, whatever their names. */
function isChangedBy({ kind }: Datum, method: string): boolean {
  return kind !== 'object' && (kind === 'array' ? CHANGES_ARRAY : CHANGES_COLLECTION).test(method)
}
