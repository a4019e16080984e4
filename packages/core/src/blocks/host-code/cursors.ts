import type { Node } from '@babel/types'
import { stringOf } from '../../base/config/assign.ts'
import type { Advice, Reporter } from '../../base/diagnostics/reporter.ts'
import { locate, textOf, type SourceFile } from '../../base/source/file.ts'
import type { Language } from '../../host/babel.ts'
import type { Host } from '../../host/parse.ts'
import { Scopes } from '../../host/scopes.ts'
import { parseHost } from '../../re2c/files/host-code.ts'
import type { Item } from '../../re2c/syntax/tree.ts'
import type { Scanner } from '../resolve/resolve.ts'

/**
 * Warns of a block whose cursor is a constant or is not declared. Linters cannot see that a block assigns it, and "fix"
 * it to `const` or remove it. Where there is a sign that something else declares the name, nothing is said.
 */
export function checkCursors(
  file: SourceFile,
  items: readonly Item[],
  scanners: readonly Scanner[],
  language: Language,
  reporter: Reporter,
): void {
  reporter.advise('cursor', () => findBadCursors(file, items, scanners, language))
}

function findBadCursors(
  file: SourceFile,
  items: readonly Item[],
  scanners: readonly Scanner[],
  language: Language,
): Advice[] {
  const isWhole = items.every((item) => item.span.file === file || item.kind !== 'host')
  const code = items.flatMap((item) => (item.kind === 'host' ? textOf(item.span) : [])).join('\n')
  const checked = scanners.filter((scanner) => isWhole && cursorOf(scanner) !== undefined)
  const host = checked.length > 0 && /\b(?:const|import|export)\b/.test(code) && parseHost(file, items, language)
  if (!host || 'message' in host) return []

  const scopes = new Scopes(host)
  const nodes = [host.program, ...host.parents.keys()]
  const identifiers = nodes.filter((node) => node.type === 'Identifier')
  // With these, the variables in scope are only known when the program runs.
  if (nodes.some(({ type }) => type === 'WithStatement') || identifiers.some(({ name }) => name === 'eval')) return []
  // A script shares its variables with others, and a module can still reach for the global object.
  const isClosed =
    host.program.body.some(({ type }) => /^(?:Import|Export\w+)Declaration$/.test(type)) &&
    !/\b(?:globalThis|globals?|window|self)\b|<reference\s/.test(code)

  return checked.flatMap((scanner) => {
    const { span } = scanner.block
    const name = cursorOf(scanner)!
    const place = nodes.findLast(({ start, end }) => start! <= span.start && span.start < end!)
    if (!place || items.some((item) => item.kind === 'list' && item.format?.includes(name))) return []
    const declared = scopes.lookUp(name, place)
    if (!declared) {
      // Code that uses the name itself counts on a global, and the user's tools can see whether there is one.
      if (!isClosed || identifiers.some((use) => use.name === name && !scopes.lookUp(name, use))) return []
      return { span, message: `this block needs the variable \`${name}\`; add \`let ${name} = 0\` above it` }
    }
    if (!isConstant(host, declared)) return []
    const message = `the block at line ${locate(file, span.start).line} moves \`${name}\`, so it cannot be a constant; declare it with \`let\`, and turn off a linter's \`prefer-const\` or \`useConst\` for specs`
    return { span: { file, start: declared.start!, end: declared.start! + name.length }, message }
  })
}

/** The cursor, if it is a plain variable. */
function cursorOf({ settings: { api, config } }: Scanner): string | undefined {
  const name = stringOf(config, 'YYCURSOR')
  const isVariable = api === 'simple' || (api === 'record' && config.has('YYCURSOR'))
  return isVariable && /^[A-Za-z_$][\w$]*$/.test(name) ? name : undefined
}

function isConstant({ parents }: Host, identifier: Node): boolean {
  let node = parents.get(identifier)!
  while (/Pattern$|^(?:ObjectProperty|RestElement|VariableDeclarator)$/.test(node.type)) node = parents.get(node)!
  return node.type === 'VariableDeclaration'
    ? node.kind === 'const' && !node.declare
    : /^Import.*Specifier$/.test(node.type)
}
