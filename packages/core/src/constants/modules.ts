import type { ExportAllDeclaration, Identifier, Node, StringLiteral } from '@babel/types'
import { didYouMean } from '../base/diagnostics/suggest.ts'
import type { SourceFile, Span } from '../base/source/file.ts'
import { ensure } from '../base/support/maps.ts'
import { exportedName } from '../host/imports.ts'
import { Module, type Link } from '../host/module.ts'
import { parseImported, spanOfNode } from '../host/parse.ts'
import { namesIn } from '../host/scopes.ts'
import type { Includes } from '../re2c/files/includes.ts'
import type { Tracker } from './changes/tracker.ts'
import { evaluateCommonjs } from './commonjs.ts'
import { fail, refuse, type Datum } from './data.ts'
import { getMember } from './library/members.ts'
import { candidatesFor, isRelative } from './resolve.ts'
import type { Run } from './run.ts'
import type { Variables } from './variables.ts'

type Getter = (at: Span) => Datum

interface Exports {
  readonly named: Map<string, Getter>
  readonly stars: ExportAllDeclaration[]
}

/** Follows imports to the project's other files, each of which is read only when one of its exports is needed. */
export class Modules {
  private readonly run: Run
  private readonly includes: Includes
  private readonly variables: Variables
  private readonly tracker: Tracker
  private readonly byFile = new Map<SourceFile, Module>()
  private readonly targets = new Map<Node, Module>()
  private readonly exports = new Map<Module, Exports>()

  constructor(run: Run, spec: Module, includes: Includes, variables: Variables, tracker: Tracker) {
    this.run = run
    this.includes = includes
    this.variables = variables
    this.tracker = tracker
    this.byFile.set(spec.host.file, spec)
  }

  /** The value of a name that an import declares. */
  imported(module: Module, declared: Identifier, at: Span): Datum {
    const owner = module.parentOf(declared)
    const node = module.parentOf(owner)
    if (owner.type === 'TSImportEqualsDeclaration') {
      const { moduleReference } = owner
      if (moduleReference.type !== 'TSExternalModuleReference')
        refuse(at, 'the compiler does not work out a `namespace`')
      const value = this.required({ module, node: owner }, moduleReference.expression, at)
      this.tracker.trackVariable(module, declared, value)
      return value
    }
    if (node.type !== 'ImportDeclaration') return refuse(at, `\`${declared.name}\` is not a constant`)
    const link = { module, node }
    const target = this.load(link, node.source, at)
    if (owner.type === 'ImportNamespaceSpecifier') return this.namespace(link, target, at)
    const name = owner.type === 'ImportSpecifier' ? exportedName(owner.imported) : 'default'
    return this.take(link, target, name, spanOfNode(module.host, owner))
  }

  required(link: Link, source: StringLiteral, at: Span): Datum {
    const target = this.load(link, source, at)
    if (isEsModule(target)) return this.namespace(link, target, at)
    const whole = this.wholeOf(target, at)
    this.tracker.trackExpressions(link.module, source.value, [link.node], whole)
    return whole
  }

  private load(link: Link, source: StringLiteral, use: Span): Module {
    return ensure(this.targets, link.node, () => {
      const { host } = link.module
      const at = spanOfNode(host, source)
      const { value: specifier } = source
      if (!isRelative(specifier)) {
        const cause = `this is imported from "${specifier}", and the compiler follows only relative imports`
        refuse(use, cause, 'import a file of the project by its relative path, or write the value out')
      }
      const attributes = (link.node.type === 'ImportDeclaration' && link.node.attributes) || []
      const isSource = link.node.type === 'ImportDeclaration' && link.node.phase === 'source'
      if (isSource || /[?#]/.test(specifier) || attributes.some(({ value }) => value.value !== 'json')) {
        refuse(at, 'the compiler follows only plain imports of JavaScript, TypeScript and JSON')
      }
      const file = this.includes.readImported(candidatesFor(specifier, host.file.name), at)
      if (!file) {
        const cause = `cannot find "${specifier}" as JavaScript, TypeScript or JSON`
        fail(at, this.includes.canRead ? cause : `${cause}; pass the \`readFile\` option`, 'import')
      }
      const target = ensure(this.byFile, file, () => {
        const parsed = parseImported(file)
        if ('message' in parsed) {
          const advice = 'if the code is right, move what the lexer needs to a file of its own'
          fail(parsed.span, `a lexer needs this file, which cannot be parsed: ${parsed.message}; ${advice}`, 'syntax')
        }
        return new Module(parsed)
      })
      target.importers.push(link)
      return target
    })
  }

  private namespace(link: Link, target: Module, span: Span): Datum {
    const names = (): string[] => [...new Set(this.namesOf(target, span, new Set()))].sort()
    return { kind: 'namespace', span, names, get: (name, at) => this.take(link, target, name, at) }
  }

  private take(link: Link, target: Module, name: string, at: Span): Datum {
    const value = this.find(target, name, at, new Set())
    if (!value) {
      const hint = didYouMean(name, this.namesOf(target, at, new Set()))
      fail(at, `${target.host.file.name} has no export \`${name}\`${hint}`, 'import')
    }
    this.tracker.trackImport(link, name, value)
    return value
  }

  private find(module: Module, name: string, at: Span, seen: Set<Module>): Datum | undefined {
    if (seen.has(module)) return undefined
    seen.add(module)
    this.run.step(at)
    if (!isEsModule(module)) {
      const whole = this.wholeOf(module, at)
      const has = (key: string): boolean => whole.kind === 'object' && whole.fields.has(key)
      if (name === 'default' && has('__esModule')) {
        refuse(at, 'hosts differ on the default export of CommonJS with `__esModule`', 'import it by a name')
      }
      if (name === 'default') return whole
      this.run.checkUnchanged(whole, at, (change) => (change.name ?? name) === name)
      return has(name) ? getMember(this.run, whole, name, at) : undefined
    }
    const { named, stars } = this.exportsOf(module)
    if (named.has(name) || name === 'default') return named.get(name)?.(at)
    // A package's exports are needed only if no file of the project has the name.
    const isOwn = ({ source }: ExportAllDeclaration): number => Number(isRelative(source.value))
    for (const node of stars.toSorted((a, b) => isOwn(b) - isOwn(a))) {
      const value = this.find(this.load({ module, node }, node.source, at), name, at, seen)
      if (value) return value
    }
    return undefined
  }

  private namesOf(module: Module, at: Span, seen: Set<Module>): string[] {
    if (seen.has(module)) return []
    seen.add(module)
    if (!isEsModule(module)) {
      const whole = this.wholeOf(module, at)
      return ['default', ...(whole.kind === 'object' ? whole.fields.keys() : [])]
    }
    const { named, stars } = this.exportsOf(module)
    this.run.step(at, named.size + stars.length)
    const passed = stars.flatMap((node) => this.namesOf(this.load({ module, node }, node.source, at), at, seen))
    return [...named.keys(), ...passed.filter((name) => name !== 'default')]
  }

  /** The one value that JSON or CommonJS exports. */
  private wholeOf(module: Module, at: Span): Datum {
    const { file, program } = module.host
    return this.variables.once(program, file.name, at, () =>
      this.run.apart(module, (frame) => {
        const [json] = file.name.endsWith('.json') ? program.body : []
        if (json?.type === 'ExpressionStatement') return this.run.evaluate(json.expression, frame)
        return evaluateCommonjs(this.run, this.tracker, frame)
      }),
    )
  }

  private exportsOf(module: Module): Exports {
    return ensure(this.exports, module, () => {
      const exports: Exports = { named: new Map(), stars: [] }
      for (const node of module.host.program.body) {
        if (!('exportKind' in node) || node.exportKind !== 'type') this.addExports(module, node, exports)
      }
      return exports
    })
  }

  private addExports(module: Module, node: Node, { named, stars }: Exports): void {
    const { run, variables } = this
    const valueOf = (expression: Node): Datum => run.apart(module, (frame) => run.evaluate(expression, frame))
    if (node.type === 'ExportAllDeclaration') stars.push(node)
    if (node.type === 'ExportDefaultDeclaration') {
      const { declaration } = node
      const work = (): Datum => {
        const value = valueOf(declaration)
        this.tracker.trackExpressions(module, 'default', [declaration], value)
        return value
      }
      named.set('default', (at) => variables.once(node, 'default', at, work))
    }
    if (node.type !== 'ExportNamedDeclaration') return
    for (const name of namesIn(node.declaration)) named.set(name.name, () => valueOf(name))
    const link = { module, node }
    for (const specifier of node.specifiers) {
      if ('exportKind' in specifier && specifier.exportKind === 'type') continue
      const place = spanOfNode(module.host, specifier)
      const name = exportedName(specifier.exported)
      const work = (): Datum => {
        if (!node.source) return valueOf(specifier.type === 'ExportSpecifier' ? specifier.local : specifier)
        const target = this.load(link, node.source, place)
        if (specifier.type !== 'ExportSpecifier') return this.namespace(link, target, place)
        return this.take(link, target, exportedName(specifier.local), place)
      }
      named.set(name, (at) => variables.once(specifier, name, at, work))
    }
  }
}

const kinds = new WeakMap<Module, boolean>()

function isEsModule(module: Module): boolean {
  const { body } = module.host.program
  const exportsValue = (node: Node): boolean =>
    node.type.startsWith('Export') && !('exportKind' in node && node.exportKind === 'type')
  if (!kinds.has(module)) kinds.set(module, body.some(exportsValue))
  return kinds.get(module)!
}
