import type { Identifier, Node, StringLiteral } from '@babel/types'
import type { Limits } from '../base/config/limits.ts'
import type { Reporter } from '../base/diagnostics/reporter.ts'
import { textOf, type Span } from '../base/source/file.ts'
import type { Module } from '../host/module.ts'
import { spanOfNode, withoutTypes } from '../host/parse.ts'
import type { Includes } from '../re2c/files/includes.ts'
import { callOf, frameOf } from './bindings.ts'
import { Tracker } from './changes/tracker.ts'
import { describe, fail, known, primitive, type Datum, type Frame } from './data.ts'
import { evaluateExpression } from './expressions.ts'
import { callGlobal, globalOf } from './library/globals.ts'
import { Modules } from './modules.ts'
import { Run } from './run.ts'
import { callFunction } from './statements.ts'
import { Variables } from './variables.ts'

const REPEATS = /^(?:For(?:In|Of)?|(?:Do)?While)Statement$|Function|Method|^Class/

/**
 * Works out expressions of a spec from their trees. Nothing of the program runs in the engine, and only what an
 * expression needs is looked at, so the rest of a file may do anything. What cannot be worked out throws a `Refusal`.
 */
export class Interpreter extends Run {
  private readonly variables: Variables
  private readonly modules: Modules

  /** `lexers` are the calls whose arguments will be asked for. */
  constructor(spec: Module, lexers: readonly Node[], includes: Includes, limits: Limits, reporter: Reporter) {
    super(limits, reporter)
    const end = lexers.reduce((last, call) => Math.max(last, runsOnce(spec, call) ? call.end! : Infinity), 0)
    const isTooLate = (module: Module, node: Node): boolean =>
      module === spec && node.start! >= end && !module.functionAround(node) && !isHoisted(module, node)
    const tracker = new Tracker(this, isTooLate)
    this.variables = new Variables(this, spec, tracker)
    this.modules = new Modules(this, spec, includes, this.variables, tracker)
  }

  evaluate(expression: Node, frame: Frame): Datum {
    const node = withoutTypes(expression)
    const { module } = frame
    const span = spanOfNode(module.host, node)
    this.step(span)
    if (node.type === 'Identifier') {
      const value = this.variable(node, frame, span)
      this.checkUnchanged(value, span, (change) => change.name === undefined && !change.onlyReorders)
      return value
    }
    const source = requiredBy(module, node)
    return source ? this.modules.required({ module, node }, source, span) : evaluateExpression(this, node, frame, span)
  }

  call(callee: Datum, parameters: readonly Datum[], span: Span): Datum {
    this.step(span)
    if (callee.kind === 'function') return callFunction(this, callee, parameters, span)
    if (callee.kind === 'global') return callGlobal({ run: this, name: callee.name, parameters, span })
    return fail(span, `expected a function to call, but got ${describe(callee)}`)
  }

  private variable(use: Identifier, frame: Frame, at: Span): Datum {
    const { module } = frame
    const member = frame.members?.get(use.name)
    if (member) return member.value
    const declared = module.declarationOf(use)
    if (!declared) return globalOf(use.name, at)
    const local = frameOf(declared, frame)?.variables.get(declared)
    if (local) return known(local)
    const owner = module.parentOf(declared)
    if (callOf(declared, frame)) {
      const declaration = module.parentOf(owner)
      if (declaration.type === 'VariableDeclaration' && declaration.kind === 'var') return primitive(undefined, at)
      fail(at, `\`${use.name}\` is used before it has a value`)
    }
    if (!owner.type.includes('Import')) return this.variables.valueOf(module, declared, at)
    return this.variables.once(declared, use.name, at, () => this.modules.imported(module, declared, at))
  }
}

function runsOnce(module: Module, node: Node): boolean {
  for (let around = node; around.type !== 'Program'; around = module.parentOf(around)) {
    if (REPEATS.test(around.type)) return false
  }
  return true
}

/** An import is hoisted, so it holds for the code above it too. */
function isHoisted(module: Module, node: Node): boolean {
  return module.parentOf(node).type.startsWith('Import')
}

/** The path in a call of `require`, which may be one that `createRequire` has made for this file. */
function requiredBy(module: Module, node: Node): StringLiteral | undefined {
  if (node.type !== 'CallExpression' || node.callee.type !== 'Identifier' || node.callee.name !== 'require')
    return undefined
  const declared = module.declarationOf(node.callee)
  const declaration = declared && textOf(spanOfNode(module.host, module.parentOf(declared)))
  const [source] = node.arguments
  const isNodes = !declaration || declaration.endsWith('createRequire(import.meta.url)')
  return isNodes && source?.type === 'StringLiteral' ? source : undefined
}
