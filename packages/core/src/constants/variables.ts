import type { Identifier, Node, TSEnumDeclaration, VariableDeclarator } from '@babel/types'
import { describePlace, type Span } from '../base/source/file.ts'
import { exportedName } from '../host/imports.ts'
import type { Module } from '../host/module.ts'
import { spanOfNode } from '../host/parse.ts'
import { declareIn, destructure } from './bindings.ts'
import type { Tracker } from './changes/tracker.ts'
import { fail, known, orUnknown, primitive, primitiveOf, refuse, type Datum, type Field, type Frame } from './data.ts'
import type { Run } from './run.ts'

/** Works out the variables that stand outside of any running call: each from its declaration, when first needed. */
export class Variables {
  private readonly run: Run
  private readonly spec: Module
  private readonly tracker: Tracker
  /** What is being worked out has no value yet. */
  private readonly values = new Map<Node, Datum | undefined>()

  constructor(run: Run, spec: Module, tracker: Tracker) {
    this.run = run
    this.spec = spec
    this.tracker = tracker
  }

  /** Keeps the value of a declaration, or the reason why it has none. */
  once(node: Node, name: string, at: Span, work: () => Datum): Datum {
    if (!this.values.has(node)) {
      this.values.set(node, undefined)
      try {
        this.values.set(node, orUnknown(work))
      } finally {
        if (!this.values.get(node)) this.values.delete(node)
      }
    }
    return known(this.values.get(node) ?? fail(at, `\`${name}\` depends on itself`))
  }

  valueOf(module: Module, declared: Identifier, at: Span): Datum {
    const { name } = declared
    if (this.values.has(declared)) return known(this.values.get(declared) ?? fail(at, `\`${name}\` depends on itself`))
    const owner = module.parentOf(module.patternAround(declared))
    if (owner.type === 'VariableDeclarator') return this.declaredBy(module, owner, declared, at)
    if (owner.type === 'TSEnumDeclaration') return this.once(declared, name, at, () => this.enumOf(module, owner, at))
    if (owner.type === 'FunctionDeclaration' && owner.id === declared) {
      this.refuseAssigned(module, declared, at)
      return this.once(declared, name, at, () => this.run.apart(module, (frame) => this.run.evaluate(owner, frame)))
    }
    if (owner.type.startsWith('Class') && 'id' in owner)
      refuse(at, `\`${name}\` is a class, which the compiler does not work out`)
    return refuse(at, `\`${name}\` is a parameter, which is only known when the program runs`, 'use a constant')
  }

  private declaredBy(module: Module, declarator: VariableDeclarator, wanted: Identifier, at: Span): Datum {
    const { run } = this
    const { name } = wanted
    const { id, init } = declarator
    const declaration = module.parentOf(declarator)
    if (declaration.type === 'VariableDeclaration' && declaration.kind !== 'const') {
      // An action may assign to a variable of the spec, and actions are not in its tree.
      const isSure =
        module !== this.spec && /^(?:Program|ExportNamedDeclaration)$/.test(module.parentOf(declaration).type)
      if (!isSure) refuse(at, `\`${name}\` is not a plain \`const\``, 'declare it with `const`')
    }
    if (!init) refuse(at, `\`${name}\` gets its value when the program runs`, 'give it one where it is declared')
    this.refuseAssigned(module, wanted, at)
    this.once(declarator, name, at, () =>
      run.apart(module, (frame) => {
        const whole = run.evaluate(init, frame)
        const bound: Frame = { ...frame, variables: new Map() }
        destructure(run, id, whole, bound, declareIn(bound))
        for (const [each, value] of bound.variables) {
          const isAssigned = module.usesOf(each).some((use) => module.isAssigned(use))
          if (!isAssigned) this.values.set(each, value)
          this.tracker.trackVariable(module, each, value)
        }
        return whole
      }),
    )
    return known(this.values.get(wanted)!)
  }

  private refuseAssigned(module: Module, declared: Identifier, at: Span): void {
    const assigned = module.usesOf(declared).find((use) => module.isAssigned(use))
    if (!assigned) return
    const place = describePlace(spanOfNode(module.host, assigned), at)
    refuse(at, `\`${declared.name}\` is changed at ${place}`, 'give it its whole value where it is declared')
  }

  /** As TypeScript makes it: a numeric member can also be looked up by its number. */
  private enumOf(module: Module, node: TSEnumDeclaration, at: Span): Datum {
    const { run } = this
    const { name } = node.id
    if (node.declare && !node.const) refuse(at, `\`${name}\` is only declared here`, 'remove `declare`')
    if (module.usesOf(node.id).some((use) => /^TS(?:Enum|Module)Declaration$/.test(module.parentOf(use).type))) {
      refuse(at, `\`${name}\` has several declarations`, 'merge them')
    }
    return run.apart(module, (outer) => {
      const object = run.object([], spanOfNode(module.host, node))
      const members = new Map<string, Field>()
      // A member can name the earlier ones, also as properties of the enum.
      const frame: Frame = { ...outer, members, variables: new Map([[node.id, object]]) }
      let next = 0
      for (const { id, initializer } of node.members) {
        const span = spanOfNode(module.host, id)
        const value = initializer ? run.evaluate(initializer, frame) : primitive(next, span)
        const plain = primitiveOf(value, span)
        members.set(exportedName(id), { span, value })
        object.fields.set(exportedName(id), { span, value })
        if (typeof plain === 'number')
          object.fields.set(String(plain), { span, value: primitive(exportedName(id), span) })
        next = Number(plain) + 1
      }
      this.tracker.trackVariable(module, node.id, object)
      return object
    })
  }
}
