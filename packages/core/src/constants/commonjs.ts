import type { AssignmentExpression, CallExpression, Node } from '@babel/types'
import { globalNameOf, memberOf } from '../host/imports.ts'
import type { Module } from '../host/module.ts'
import { spanOfNode } from '../host/parse.ts'
import { callIn, compiledEnumOf, definitionOf, gettersOf, helperOf } from './compiled.ts'
import { refuse } from './data.ts'

/** What a CommonJS file exports, as its statements at the top level tell. */
export interface CommonjsExports {
  /** What it assigns to `module.exports`. */
  whole: Node | undefined
  /** The properties that it sets after that. The value of a compiled enum is the use of its variable. */
  readonly named: Map<string, { readonly key: Node; readonly value: Node }>
  /** The calls of `require` whose exports it passes on. */
  readonly stars: CallExpression[]
  /** It has the mark `__esModule`. */
  wasEsModule: boolean
  /** Every other mention of the exports. Any of them may change one. */
  readonly uses: Set<Node>
}

export function isWholeExport(module: Module, node: Node): boolean {
  return globalNameOf(module, node) === 'module.exports'
}

export function readCommonjs(module: Module): CommonjsExports {
  const wholes = module.usesOf('module').map((use) => module.parentOf(use))
  const uses = new Set([...module.usesOf('exports'), ...wholes.filter((node) => isWholeExport(module, node))])
  const exports: CommonjsExports = { whole: undefined, named: new Map(), stars: [], wasEsModule: false, uses }

  /** Takes a mention out of `uses` if it is the object that is exported. `exports` is not, once that has been replaced. */
  const take = (node: Node | undefined): boolean =>
    node !== undefined && (!exports.whole || isWholeExport(module, node)) && uses.delete(node)

  function assign(target: Node, value: Node): void {
    const { object, name } = memberOf(target) ?? {}
    if (isWholeExport(module, target)) {
      uses.delete(target)
      exports.named.clear()
      if (value.type === 'CallExpression' && helperOf(value) === '__toCommonJS') takeGetters(value.arguments[0])
      else exports.whole = value
    } else if (name !== undefined && take(object)) exports.named.set(name, { key: target, value })
  }

  /** esbuild collects the exports in an object of its own. */
  function takeGetters(object: Node | undefined): void {
    exports.wasEsModule = true
    const declared = object?.type === 'Identifier' ? module.declarationOf(object) : undefined
    for (const use of declared ? module.usesOf(declared) : []) {
      const call = module.parentOf(use)
      if (call.type !== 'CallExpression') continue
      for (const getter of gettersOf(call)) exports.named.set(getter.name, getter)
      const [, source, target] = helperOf(call) === '__reExport' ? call.arguments : []
      if (source?.type === 'CallExpression' && take(target)) exports.stars.push(source)
    }
  }

  for (const statement of module.host.program.body) {
    const [call, definition, compiled] = [callIn(statement), definitionOf(module, statement), compiledEnumOf(statement)]
    if (statement.type === 'TSExportAssignment') exports.whole = statement.expression
    else if (definition && take(definition.object)) {
      if (definition.key.value === '__esModule') exports.wasEsModule = true
      else exports.named.set(definition.key.value, definition)
    } else if (compiled) {
      const { argument } = compiled
      const variable = 'left' in argument ? argument.left : argument
      for (const { left } of assignmentsIn(argument)) assign(left, variable)
    } else if (call && helperOf(call) === '__exportStar') {
      const [source, target] = call.arguments
      if (source?.type === 'CallExpression' && take(target)) exports.stars.push(source)
    } else if (statement.type === 'VariableDeclaration') {
      for (const { id, init } of statement.declarations) {
        if (init && id.type === 'Identifier') for (const { left } of exportsIn(module, init)) assign(left, id)
      }
    } else if (statement.type === 'ExpressionStatement') {
      const { expression } = statement
      // esbuild lists the names for Node in `0 && (module.exports = { … })`, which never runs.
      if (
        expression.type === 'LogicalExpression' &&
        expression.operator === '&&' &&
        expression.left.type === 'NumericLiteral' &&
        expression.left.value === 0
      ) {
        for (const { left } of assignmentsIn(expression.right)) uses.delete(left)
      }
      for (const each of expression.type === 'SequenceExpression' ? expression.expressions : [expression]) {
        const chain = assignmentsIn(each, false)
        for (const { left } of chain) assign(left, chain.at(-1)!.right)
      }
    }
  }
  exports.wasEsModule ||= exports.named.has('__esModule')

  const replacing = [...uses].find((node) => module.isAssigned(node))
  if (replacing) {
    const advice = 'assign `module.exports` alone, in a statement at the top level'
    refuse(spanOfNode(module.host, replacing), 'the compiler cannot tell what this file exports', advice)
  }
  return exports
}

/** The assignments that start an initial value and export it by a name, as in Babel's `const a = exports.a = …`. */
export function exportsIn(module: Module, init: Node): AssignmentExpression[] {
  const chain = assignmentsIn(init, false)
  const isExport = ({ left }: AssignmentExpression): boolean =>
    globalNameOf(module, left)?.startsWith('exports.') === true
  return chain.every(isExport) ? chain : []
}

/** The assignments of `a = b = c`, and if asked for, also those of `a || (b = c)`. */
function assignmentsIn(node: Node, throughOr = true): AssignmentExpression[] {
  if (node.type === 'LogicalExpression' && throughOr) return assignmentsIn(node.right)
  const isPlain = node.type === 'AssignmentExpression' && node.operator === '='
  return isPlain ? [node, ...assignmentsIn(node.right, throughOr)] : []
}
