import type { Identifier, Node, StringLiteral } from '@babel/types'
import { didYouMean } from '../base/diagnostics/suggest.ts'
import type { SourceFile, Span } from '../base/source/file.ts'
import { ensure } from '../base/support/maps.ts'
import { exportedName } from '../host/imports.ts'
import { Module, type Site } from '../host/module.ts'
import { parseImported, spanOfNode } from '../host/parse.ts'
import { namesIn } from '../host/scopes.ts'
import { noteChanges } from './changes.ts'
import { readCommonjs, type CommonjsExports } from './commonjs.ts'
import { fail, orUnknown, refuse, type Datum, type Field } from './data.ts'
import { getMember, setMember } from './library/members.ts'
import { isRelative, ONLY_PLAIN_IMPORTS, type Resolver } from './resolve.ts'
import type { Run } from './run.ts'
import type { Variables } from './variables.ts'

type Getter = (at: Span) => Datum

/** A statement that passes on all exports of another module. */
interface Star {
  readonly node: Node
  readonly source: StringLiteral
}

interface Exports {
  readonly named: Map<string, Getter>
  readonly stars: Star[]
}

/** Follows imports to other files, each of which is read only when one of its exports is needed. */
export class Modules {
  private readonly run: Run
  private readonly resolver: Resolver
  private readonly variables: Variables
  private readonly byFile = new Map<SourceFile, Module>()
  private readonly targets = new Map<Node, Module>()
  private readonly exports = new Map<Module, Exports>()
  private readonly commonjs = new Map<Module, CommonjsExports>()
  /** The module that each result of a `require` comes from. */
  private readonly origins = new Map<Datum, Module>()
  /** The CommonJS files that have been searched for changes to their exports. */
  private readonly searched = new Set<Module>()

  constructor(run: Run, spec: Module, resolver: Resolver, variables: Variables) {
    this.run = run
    this.resolver = resolver
    this.variables = variables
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
      return this.required({ module, node: owner }, moduleReference.expression, at)
    }
    if (node.type !== 'ImportDeclaration') return refuse(at, `\`${declared.name}\` is not a constant`)
    const target = this.load({ module, node }, node.source)
    if (owner.type === 'ImportNamespaceSpecifier') return this.namespace(target, at)
    const name = owner.type === 'ImportSpecifier' ? exportedName(owner.imported) : 'default'
    return this.take(target, name, spanOfNode(module.host, owner))
  }

  required(link: Site, source: StringLiteral, at: Span): Datum {
    const target = this.load(link, source)
    const value = isEsModule(target) ? this.namespace(target, at) : this.exportedBy(target, at)
    ensure(this.origins, value, () => target)
    return value
  }

  /** What a helper such as tsc's `__importDefault` makes of the result of a `require`: plain CommonJS gets a default export. */
  asEsModule(required: Datum, at: Span): Datum {
    const origin = this.origins.get(required) ?? refuse(at, 'the compiler cannot tell which module this is')
    return isEsModule(origin) || this.commonjsOf(origin).wasEsModule ? required : this.namespace(origin, at)
  }

  /** What `require` gives of a CommonJS file. The files that it passes on are read only for a name that it lacks. */
  private exportedBy(target: Module, at: Span): Datum {
    if (this.commonjsOf(target).stars.length === 0) return this.wholeOf(target, at)
    const names = (): string[] => [...new Set(this.namesOf(target, at, new Set()))].filter((name) => name !== 'default')
    const get = (name: string, use: Span): Datum =>
      name === 'default' ? getMember(this.run, this.wholeOf(target, use), name, use) : this.take(target, name, use)
    return { kind: 'namespace', span: at, names, get }
  }

  /** The one value that JSON or CommonJS exports. Each property of CommonJS is worked out when it is read. */
  wholeOf(module: Module, at: Span): Datum {
    const { run, variables } = this
    const { file, program } = module.host
    const [json] = file.name.endsWith('.json') ? program.body : []
    const { whole: given, named, uses } = this.commonjsOf(module)
    const node = json?.type === 'ExpressionStatement' ? json.expression : given
    const whole = variables.once(program, file.name, at, () =>
      run.apart({ module, node: node ?? program }, (frame) => {
        const object = node ? run.evaluate(node, frame) : run.object([], { file, start: 0, end: 0 })
        for (const [name, { key, value }] of named) {
          const span = spanOfNode(module.host, key)
          const work = (): Datum => variables.once(key, name, span, () => this.valueOf(module, value))
          setMember(run, object, name, lazyField(span, work), span)
        }
        return object
      }),
    )
    if (!this.searched.has(module)) {
      this.searched.add(module)
      noteChanges(run, module, 'exports', [...uses], whole)
    }
    return whole
  }

  private valueOf(module: Module, node: Node): Datum {
    return this.run.apart({ module, node }, (frame) => this.run.evaluate(node, frame))
  }

  private load({ module, node }: Site, source: StringLiteral): Module {
    return ensure(this.targets, node, () => {
      const at = spanOfNode(module.host, source)
      const { value: specifier } = source
      const attributes = (node.type === 'ImportDeclaration' && node.attributes) || []
      const isSource = node.type === 'ImportDeclaration' && node.phase === 'source'
      if (isSource || /\?|.#/.test(specifier) || attributes.some(({ value }) => value.value !== 'json')) {
        refuse(at, ONLY_PLAIN_IMPORTS)
      }
      const isRequired = node.type === 'CallExpression' || node.type === 'TSImportEqualsDeclaration'
      const file = this.resolver.read(specifier, isRequired ? 'require' : 'import', at)
      const target = ensure(this.byFile, file, () => {
        const parsed = parseImported(file)
        if ('message' in parsed) {
          const advice = 'if the code is right, move what the lexer needs to a file of its own'
          fail(parsed.span, `a lexer needs this file, which cannot be parsed: ${parsed.message}; ${advice}`, 'syntax')
        }
        return new Module(parsed)
      })
      target.importers.add(module)
      return target
    })
  }

  private namespace(target: Module, span: Span): Datum {
    const names = (): string[] => [...new Set(this.namesOf(target, span, new Set()))].sort()
    return { kind: 'namespace', span, names, get: (name, at) => this.take(target, name, at) }
  }

  private take(target: Module, name: string, at: Span): Datum {
    const value = this.find(target, name, at, new Set())
    if (!value) {
      const hint = didYouMean(name, this.namesOf(target, at, new Set()))
      fail(at, `${target.host.file.name} has no export \`${name}\`${hint}`, 'import')
    }
    return value
  }

  private find(module: Module, name: string, at: Span, seen: Set<Module>): Datum | undefined {
    if (seen.has(module)) return undefined
    seen.add(module)
    this.run.step(at)
    if (!isEsModule(module)) {
      if (name === 'default' && this.commonjsOf(module).wasEsModule) {
        refuse(at, 'hosts differ on the default export of CommonJS with `__esModule`', 'import it by a name')
      }
      const whole = this.wholeOf(module, at)
      if (name === 'default') return whole
      this.run.checkUnchanged(whole, at, (change) => (change.name ?? name) === name)
      if (whole.kind === 'object' && whole.fields.has(name)) return getMember(this.run, whole, name, at)
      if (whole.kind === 'namespace' && whole.names().includes(name)) return whole.get(name, at)
    }
    const { named, stars } = this.exportsOf(module)
    if (named.has(name) || name === 'default') return named.get(name)?.(at)
    // A package's exports are needed only if no file of the project has the name.
    const isOwn = ({ source }: Star): number => Number(isRelative(source.value))
    for (const { node, source } of stars.toSorted((a, b) => isOwn(b) - isOwn(a))) {
      const value = this.find(this.load({ module, node }, source), name, at, seen)
      if (value) return value
    }
    return undefined
  }

  private namesOf(module: Module, at: Span, seen: Set<Module>): string[] {
    if (seen.has(module)) return []
    seen.add(module)
    const { named, stars } = this.exportsOf(module)
    this.run.step(at, named.size + stars.length)
    const whole = isEsModule(module) ? undefined : this.wholeOf(module, at)
    const own = whole ? ['default', ...(whole.kind === 'object' ? whole.fields.keys() : [])] : named.keys()
    const passed = stars.flatMap(({ node, source }) => this.namesOf(this.load({ module, node }, source), at, seen))
    return [...own, ...passed.filter((name) => name !== 'default')]
  }

  private commonjsOf(module: Module): CommonjsExports {
    return ensure(this.commonjs, module, () => readCommonjs(module))
  }

  private exportsOf(module: Module): Exports {
    return ensure(this.exports, module, () => {
      const exports: Exports = { named: new Map(), stars: [] }
      for (const node of isEsModule(module) ? [] : this.commonjsOf(module).stars) {
        const [source] = node.arguments
        if (source?.type === 'StringLiteral') exports.stars.push({ node, source })
      }
      for (const node of module.host.program.body) {
        if (!('exportKind' in node) || node.exportKind !== 'type') this.addExports(module, node, exports)
      }
      return exports
    })
  }

  private addExports(module: Module, node: Node, { named, stars }: Exports): void {
    const { variables } = this
    const valueOf = (expression: Node): Datum => this.valueOf(module, expression)
    if (node.type === 'ExportAllDeclaration') stars.push({ node, source: node.source })
    if (node.type === 'ExportDefaultDeclaration') {
      named.set('default', (at) => variables.once(node, 'default', at, () => valueOf(node.declaration)))
    }
    if (node.type !== 'ExportNamedDeclaration') return
    for (const name of namesIn(node.declaration)) named.set(name.name, () => valueOf(name))
    for (const specifier of node.specifiers) {
      if ('exportKind' in specifier && specifier.exportKind === 'type') continue
      const place = spanOfNode(module.host, specifier)
      const name = exportedName(specifier.exported)
      const work = (): Datum => {
        if (!node.source) return valueOf(specifier.type === 'ExportSpecifier' ? specifier.local : specifier)
        const target = this.load({ module, node }, node.source)
        if (specifier.type !== 'ExportSpecifier') return this.namespace(target, place)
        return this.take(target, exportedName(specifier.local), place)
      }
      named.set(name, (at) => variables.once(specifier, name, at, work))
    }
  }
}

function lazyField(span: Span, work: () => Datum): Field {
  return {
    span,
    get value() {
      return orUnknown(work)
    },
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
