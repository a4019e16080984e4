import type { Identifier, Node, TSEnumDeclaration, VariableDeclarator } from '@babel/types'
import { describePlace, type Span } from '../base/source/file.ts'
import { exportedName } from '../host/imports.ts'
import type { Module } from '../host/module.ts'
import { spanOfNode } from '../host/parse.ts'
import { declareIn, destructure } from './bindings.ts'
import { noteChanges } from './changes.ts'
import { exportsIn } from './commonjs.ts'
import { compiledEnumOf, enumFunctionOf } from './compiled.ts'
import { fail, known, orUnknown, primitive, primitiveOf, refuse, type Datum, type Field, type Frame } from './data.ts'
import type { Run } from './run.ts'

/** Works out the variables that stand outside of any running call: each from its declaration, when first needed. */
export class Variables {
  private readonly run: Run
  private readonly spec: Module
  private readonly assignmentInActions: (name: string) => Span | undefined
  /** What is being worked out has no value yet. */
  private readonly values = new Map<Node, Datum | undefined>()

  /** The spec's tree lacks its actions, which may assign to its variables too. */
  constructor(run: Run, spec: Module, assignmentInActions: (name: string) => Span | undefined) {
    this.run = run
    this.spec = spec
    this.assignmentInActions = assignmentInActions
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

  /** The same for what a variable is given, whose uses are then searched for changes. */
  bind(module: Module, declared: Identifier, at: Span, work: () => Datum): Datum {
    const isNew = !this.values.has(declared)
    const value = this.once(declared, declared.name, at, work)
    if (isNew) noteChanges(this.run, module, declared.name, module.usesOf(declared), value)
    return value
  }

  valueOf(module: Module, declared: Identifier, at: Span): Datum {
    const { name } = declared
    if (this.values.has(declared)) return known(this.values.get(declared) ?? fail(at, `\`${name}\` depends on itself`))
    const owner = module.parentOf(module.patternAround(declared))
    if (owner.type === 'VariableDeclarator') return this.declaredBy(module, owner, declared, at)
    if (owner.type === 'TSEnumDeclaration') return this.bind(module, declared, at, () => this.enumOf(module, owner, at))
    if (owner.type === 'FunctionDeclaration' && owner.id === declared) {
      this.refuseAssigned(module, declared, at)
      return this.once(declared, name, at, () =>
        this.run.apart({ module, node: owner }, (frame) => this.run.evaluate(owner, frame)),
      )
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
    const kind = declaration.type === 'VariableDeclaration' ? declaration.kind : undefined
    const around = module.parentOf(declaration)
    if (kind?.includes('using')) refuse(at, `\`${name}\` is not a plain \`const\``, 'declare it with `const`')
    if (!init) return this.compiledEnum(module, wanted, at)
    const isInBody =
      /^(?:Program|ExportNamedDeclaration)$/.test(around.type) ||
      module.parentOf(around) === module.functionAround(around)
    if (kind === 'var' && !isInBody) refuse(at, `\`${name}\` may not have its value yet`, 'declare it with `const`')
    if (kind !== 'const') this.refuseAssigned(module, wanted, at)
    const site = { module, node: declarator }
    const bound = new Map<Identifier, Datum>()
    this.once(declarator, name, at, () =>
      run.apart(site, (frame) => {
        const fill = kind === 'var' ? enumFunctionOf(declarator) : undefined
        const whole = fill
          ? run.call(run.evaluate(fill, frame), [run.object([], spanOfNode(module.host, init))], at)
          : run.evaluate(exportsIn(module, init).at(-1)?.right ?? init, frame)
        const inner: Frame = { ...frame, variables: bound }
        destructure(run, id, whole, inner, declareIn(inner))
        return whole
      }),
    )
    for (const [each, value] of bound)
      if (kind === 'const' || !this.assignmentTo(module, each)) this.values.set(each, value)
    for (const [each, value] of bound) noteChanges(run, module, each.name, module.usesOf(each), value)
    return known(this.values.get(wanted)!)
  }

  /** A variable without a value of its own can only be an enum that tsc has compiled. */
  private compiledEnum(module: Module, declared: Identifier, at: Span): Datum {
    const { run } = this
    const { name } = declared
    const found = module.host.program.body
      .flatMap((statement) => compiledEnumOf(statement) ?? [])
      .find((each) => each.name.name === name && module.scopes.lookUp(name, each.argument) === declared)
    if (!found) refuse(at, `\`${name}\` gets its value when the program runs`, 'give it one where it is declared')
    const { fill, argument } = found
    const isElsewhere = (use: Node): boolean => use.start! < argument.start! || use.start! >= argument.end!
    if (module.usesOf(declared).some((use) => isElsewhere(use) && module.isAssigned(use))) {
      refuse(at, `\`${name}\` has several declarations`, 'merge them')
    }
    return this.bind(module, declared, at, () =>
      run.apart({ module, node: fill }, (frame) => {
        const object = run.object([], spanOfNode(module.host, fill))
        run.call(run.evaluate(fill, frame), [object], at)
        return object
      }),
    )
  }

  private refuseAssigned(module: Module, declared: Identifier, at: Span): void {
    const assignment = this.assignmentTo(module, declared)
    if (!assignment) return
    const cause = `\`${declared.name}\` is assigned again at ${describePlace(assignment, at)}`
    refuse(at, cause, 'give it its whole value where it is declared')
  }

  private assignmentTo(module: Module, declared: Identifier): Span | undefined {
    const assigned = module.usesOf(declared).find((use) => module.isAssigned(use))
    if (assigned) return spanOfNode(module.host, assigned)
    return module === this.spec ? this.assignmentInActions(declared.name) : undefined
  }

  /** As TypeScript makes it: a numeric member can also be looked up by its number. */
  private enumOf(module: Module, node: TSEnumDeclaration, at: Span): Datum {
    const { run } = this
    const { name } = node.id
    if (node.declare && !node.const) refuse(at, `\`${name}\` is only declared here`, 'remove `declare`')
    if (module.usesOf(node.id).some((use) => /^TS(?:Enum|Module)Declaration$/.test(module.parentOf(use).type))) {
      refuse(at, `\`${name}\` has several declarations`, 'merge them')
    }
    return run.apart({ module, node }, (outer) => {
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
      return object
    })
  }
}
