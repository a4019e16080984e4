import type { Identifier, Node, StringLiteral } from '@babel/types'
import type { Limits } from '../base/config/limits.ts'
import type { Reporter } from '../base/diagnostics/reporter.ts'
import { textOf, type Span } from '../base/source/file.ts'
import type { Module } from '../host/module.ts'
import { spanOfNode, withoutTypes } from '../host/parse.ts'
import { callOf, frameOf } from './bindings.ts'
import { isWholeExport } from './commonjs.ts'
import { helperOf } from './compiled.ts'
import { describe, fail, known, primitive, type Datum, type Frame } from './data.ts'
import { evaluateExpression } from './expressions.ts'
import { callGlobal, globalOf } from './library/globals.ts'
import { Modules } from './modules.ts'
import type { Resolver } from './resolve.ts'
import { Run } from './run.ts'
import { callFunction } from './statements.ts'
import { Variables } from './variables.ts'

/** The functions with which tsc, esbuild and Babel make an ES module of what `require` gives. */
const INTEROP_HELPER = /^(?:__import(?:Default|Star)|__toESM|_interopRequire(?:Default|Wildcard))$/

/** What the interpreter needs to know of a spec. */
export interface SpecAtHand {
  readonly spec: Module
  readonly resolver: Resolver
  /** Where an action seems to assign to a variable. */
  readonly assignmentInActions: (name: string) => Span | undefined
}

/**
 * Works out expressions of a spec from their trees. Nothing of the program runs in the engine, and only what an
 * expression needs is looked at, so the rest of a file may do anything. What cannot be worked out throws a `Refusal`.
 */
export class Interpreter extends Run {
  /** The names and the calls of `require` in the spec whose values have been asked for. */
  readonly reads = new Set<Node>()
  private readonly spec: Module
  private readonly variables: Variables
  private readonly modules: Modules

  constructor({ spec, resolver, assignmentInActions }: SpecAtHand, limits: Limits, reporter: Reporter) {
    super(limits, reporter)
    this.spec = spec
    this.variables = new Variables(this, spec, assignmentInActions)
    this.modules = new Modules(this, spec, resolver, this.variables)
  }

  evaluate(expression: Node, frame: Frame): Datum {
    const node = withoutTypes(expression)
    const { module } = frame
    const span = spanOfNode(module.host, node)
    this.step(span)
    if (node.type === 'Identifier') return this.variable(node, frame, span)
    if (module !== this.spec && isWholeExport(module, node)) return this.modules.wholeOf(module, span)
    if (node.type === 'CallExpression' && node.arguments[0] && INTEROP_HELPER.test(helperOf(node) ?? '')) {
      return this.modules.asEsModule(this.evaluate(node.arguments[0], frame), span)
    }
    const source = requiredBy(module, node)
    if (!source) return evaluateExpression(this, node, frame, span)
    if (module === this.spec) this.reads.add(node)
    return this.modules.required({ module, node }, source, span)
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
    if (!declared && use.name === 'exports' && module !== this.spec) return this.modules.wholeOf(module, at)
    if (!declared) return globalOf(use.name, at)
    const local = frameOf(declared, frame)?.variables.get(declared)
    if (local) return known(local)
    const owner = module.parentOf(declared)
    if (callOf(declared, frame)) {
      const declaration = module.parentOf(owner)
      if (declaration.type === 'VariableDeclaration' && declaration.kind === 'var') return primitive(undefined, at)
      fail(at, `\`${use.name}\` is used before it has a value`)
    }
    if (module === this.spec) this.reads.add(use)
    if (!owner.type.includes('Import')) return this.variables.valueOf(module, declared, at)
    return this.variables.bind(module, declared, at, () => this.modules.imported(module, declared, at))
  }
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
