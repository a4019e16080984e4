import type { Node } from '@babel/types'
import { stringOf } from '../../base/config/assign.ts'
import type { Advice, Reporter } from '../../base/diagnostics/reporter.ts'
import { locate, textOf, type SourceFile } from '../../base/source/file.ts'
import type { Language } from '../../host/babel.ts'
import { isModule, type Host } from '../../host/parse.ts'
import { Scopes } from '../../host/scopes.ts'
import { parseHost } from '../../re2c/files/host-code.ts'
import { NO_CONDITION, type Item } from '../../re2c/syntax/tree.ts'
import type { Scanner } from '../resolve/resolve.ts'

/** A plain variable that generated code uses. */
interface Needed {
  readonly role: 'cursor' | 'condition'
  readonly name: string
  readonly isAssigned: boolean
}

/**
 * Warns of a block whose cursor or condition is a constant or is not declared. Linters cannot see that a block assigns it,
 * and "fix" it to `const` or remove it. Where there is a sign that something else declares the name, nothing is said.
 */
export function checkVariables(
  file: SourceFile,
  items: readonly Item[],
  scanners: readonly Scanner[],
  language: Language,
  reporter: Reporter,
): void {
  let found: ReturnType<typeof findBadVariables> | undefined
  const of = (wanted: Needed['role']) => (): Advice[] =>
    (found ??= findBadVariables(file, items, scanners, language)).filter(({ role }) => role === wanted)
  reporter.advise('cursor', of('cursor'))
  reporter.advise('undeclared-variable', of('condition'))
}

function findBadVariables(
  file: SourceFile,
  items: readonly Item[],
  scanners: readonly Scanner[],
  language: Language,
): (Advice & Pick<Needed, 'role'>)[] {
  const isWhole = items.every((item) => item.span.file === file || item.kind !== 'host')
  const code = items.flatMap((item) => (item.kind === 'host' ? textOf(item.span) : [])).join('\n')
  const checked = scanners.flatMap((scanner) =>
    variablesOf(scanner).map((each) => ({ ...each, span: scanner.block.span })),
  )
  const host =
    isWhole && checked.length > 0 && /\b(?:const|import|export)\b/.test(code) && parseHost(file, items, language)
  if (!host || 'message' in host) return []

  const scopes = new Scopes(host)
  const nodes = [host.program, ...host.parents.keys()]
  const identifiers = nodes.filter((node) => node.type === 'Identifier')
  // With these, the variables in scope are only known when the program runs.
  if (nodes.some(({ type }) => type === 'WithStatement') || identifiers.some(({ name }) => name === 'eval')) return []
  // A module can still reach for the global object.
  const isClosed = isModule(host) && !/\b(?:globalThis|globals?|window|self)\b|<reference\s/.test(code)

  return checked.flatMap(({ role, name, isAssigned, span }) => {
    const place = nodes.findLast(({ start, end }) => start! <= span.start && span.start < end!)
    if (!place || items.some((item) => item.kind === 'list' && item.format?.includes(name))) return []
    const declared = scopes.lookUp(name, place)
    if (!declared) {
      // Code that uses the name itself counts on a global, and the user's tools can see whether there is one.
      if (!isClosed || identifiers.some((use) => use.name === name && !scopes.lookUp(name, use))) return []
      const where = role === 'cursor' ? 'above it' : 'above the loop around it, to start in the first condition'
      return { role, span, message: `this block needs the variable \`${name}\`; add \`let ${name} = 0\` ${where}` }
    }
    if (!isAssigned || !isConstant(host, declared)) return []
    const message = `the block at line ${locate(file, span.start).line} ${role === 'cursor' ? 'moves' : 'sets'} \`${name}\`, so it cannot be a constant; declare it with \`let\`, and turn off a linter's \`prefer-const\` or \`useConst\` for specs`
    return { role, span: { file, start: declared.start!, end: declared.start! + name.length }, message }
  })
}

function variablesOf({ settings: { api, config, storable }, conditions }: Scanner): Needed[] {
  const variable = (role: Needed['role'], configuration: string, isAssigned: boolean): Needed[] => {
    const name = stringOf(config, configuration)
    const isVariable = api === 'simple' || (api === 'record' && role === 'cursor' && config.has(configuration))
    return isVariable && /^[A-Za-z_$][\w$]*$/.test(name) ? [{ role, name, isAssigned }] : []
  }
  // A push scanner keeps its condition in its state.
  const hasCondition = conditions[0]?.name !== NO_CONDITION && !storable
  const setsCondition = conditions.some(({ rules }) => rules.some(({ next }) => next))
  return [
    ...variable('cursor', 'YYCURSOR', true),
    ...(hasCondition ? variable('condition', 'yycond', setsCondition) : []),
  ]
}

function isConstant({ parents }: Host, identifier: Node): boolean {
  let node = parents.get(identifier)!
  while (/Pattern$|^(?:ObjectProperty|RestElement|VariableDeclarator)$/.test(node.type)) node = parents.get(node)!
  return node.type === 'VariableDeclaration'
    ? node.kind === 'const' && !node.declare
    : /^Import.*Specifier$/.test(node.type)
}
