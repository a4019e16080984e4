import type { Identifier, Node } from '@babel/types'
import { describePlace } from '../../base/source/file.ts'
import { ensure, numberOf } from '../../base/support/maps.ts'
import { exportedName } from '../../host/imports.ts'
import type { Link, Module } from '../../host/module.ts'
import { spanOfNode } from '../../host/parse.ts'
import { isContainer, orUnknown, refuse, type Datum, type Frame, type Of } from '../data.ts'
import type { Run } from '../run.ts'
import type { Trail } from './calls.ts'
import { followExpression, followTarget } from './flow.ts'
import { contentsOf, reachesOf, wrapped, type Reach } from './reach.ts'

/** Recursive code can hold a value in endlessly many ways. The shortest are followed. */
const LONGEST_PATH = 4
const MOST_PATHS = 12

/**
 * Finds where the program may change a constant's arrays and objects. It follows each of them from the constant through
 * aliases, other objects, and the parameters and results of the file's functions, whether or not that code ever runs.
 * What it finds goes into the run's `changes`, and is an error only if a lexer needs the part that changes.
 */
export class Tracker {
  private readonly run: Run
  private readonly isTooLate: (module: Module, node: Node) => boolean
  private readonly numbers = new Map<Datum, number>()
  private readonly seen = new Map<Node, Map<string, Set<string>>>()
  private readonly queue: (() => void)[] = []

  /** `isTooLate` tells of code that runs only after every lexer has been made. */
  constructor(run: Run, isTooLate: (module: Module, node: Node) => boolean) {
    this.run = run
    this.isTooLate = isTooLate
  }

  trackVariable(module: Module, declared: Identifier, value: Datum): void {
    this.trailOf(module, declared.name).bind(declared, reachesOf(value))
    this.trackFunctions(declared.name, value)
    this.finish()
  }

  trackExpressions(module: Module, constant: string, nodes: readonly Node[], value: Datum): void {
    for (const node of nodes) this.trailOf(module, constant).follow(node, reachesOf(value))
    this.trackFunctions(constant, value)
    this.finish()
  }

  /** An export, in a module that imports it. */
  trackImport(link: Link, name: string, value: Datum): void {
    for (const reach of reachesOf(value)) this.followLink(link, name, reach)
    this.finish()
  }

  private finish(): void {
    // An array's iterator also visits what is added on the way.
    for (const work of this.queue) work()
    this.queue.length = 0
  }

  private trailOf(module: Module, constant: string): Trail {
    const enqueue = (role: string, node: Node, reaches: readonly Reach[], work: (reach: Reach) => void): void => {
      this.run.step(spanOfNode(module.host, node), reaches.length)
      if (reaches.length === 0 || this.isTooLate(module, node)) return
      const byDatum = ensure(this.seen, node, () => new Map<string, Set<string>>())
      for (const reach of reaches) {
        const paths = ensure(byDatum, role + numberOf(this.numbers, reach.datum), () => new Set<string>())
        const path = JSON.stringify(reach.path)
        const isTooFar = reach.path.length > LONGEST_PATH || (paths.size >= MOST_PATHS && reach.path.length > 0)
        if (paths.has(path) || isTooFar) continue
        paths.add(path)
        this.run.step(spanOfNode(module.host, node), 4)
        this.queue.push(() => work(reach))
      }
    }
    const trail: Trail = {
      module,
      follow: (node, reaches) =>
        enqueue('value', node, reaches, (reach) => {
          this.followExport(module, node, reach)
          followExpression(trail, node, reach)
        }),
      bind: (target, reaches) => {
        if (!target) return
        enqueue('target', target, reaches, (reach) => {
          this.followExport(module, target, reach)
          followTarget(trail, target, reach)
        })
      },
      change: (place, { datum, path }, how) => {
        const change = { constant, span: spanOfNode(module.host, place), ...how }
        if (path.length === 0) ensure(this.run.changes, datum, () => []).push(change)
      },
    }
    return trail
  }

  private followExport(module: Module, node: Node, reach: Reach): void {
    const parent = module.parentOf(node)
    const isDeclared =
      parent.type === 'VariableDeclarator' && module.parentOf(module.parentOf(parent)).type === 'ExportNamedDeclaration'
    let name = isDeclared && node.type === 'Identifier' && parent.id === node ? node.name : undefined
    if (parent.type === 'ExportSpecifier') name = exportedName(parent.exported)
    if (parent.type === 'ExportDefaultDeclaration') name = 'default'
    if (name !== undefined) for (const link of module.importers) this.followLink(link, name, reach)
  }

  private followLink({ module, node }: Link, name: string, reach: Reach): void {
    const trail = this.trailOf(module, name)
    if (node.type === 'CallExpression') trail.follow(node, [wrapped(reach, name)])
    if (node.type === 'TSImportEqualsDeclaration') trail.bind(node.id, [wrapped(reach, name)])
    for (const specifier of node.type === 'ImportDeclaration' ? node.specifiers : []) {
      const imported = specifier.type === 'ImportSpecifier' ? exportedName(specifier.imported) : 'default'
      if (specifier.type === 'ImportNamespaceSpecifier') trail.bind(specifier.local, [wrapped(reach, name)])
      else if (imported === name) this.trailOf(module, specifier.local.name).bind(specifier.local, [reach])
    }
  }

  /** The functions in a value may be called later, and then change their object or the variables that they have kept. */
  private trackFunctions(constant: string, value: Datum): void {
    const reached = new Set([value])
    for (const datum of reached) {
      if (datum.kind === 'function') for (const kept of this.trackClosure(constant, datum)) reached.add(kept)
      for (const [, part] of isContainer(datum) ? contentsOf(datum) : []) {
        this.run.step(datum.span)
        if (part.kind === 'function' || isContainer(part)) reached.add(part)
        if (part.kind !== 'function' || part.node.type === 'ArrowFunctionExpression') continue
        const { module } = part.frame
        for (const node of module.implicitUses(part.node, 'this'))
          this.trailOf(module, constant).follow(node, reachesOf(datum))
      }
    }
  }

  /** Returns the values that a function has kept. */
  private trackClosure(constant: string, { node, frame, span }: Of<'function'>): Datum[] {
    const { module } = frame
    const kept: Datum[] = []
    for (let home: Frame | undefined = frame; home; home = home.parent) {
      for (const [declared, value] of home.variables) {
        this.run.step(span, module.usesOf(declared).length)
        for (const use of module.usesOf(declared).filter(({ start }) => node.start! <= start! && start! < node.end!)) {
          kept.push(value)
          this.trailOf(module, constant).follow(use, reachesOf(value))
          if (!module.isAssigned(use)) continue
          const at = spanOfNode(module.host, use)
          const cause = `\`${use.name}\` outlives its function, and is changed at ${describePlace(at, at)}`
          home.variables.set(
            declared,
            orUnknown(() => refuse(at, cause)),
          )
        }
      }
    }
    return kept
  }
}
