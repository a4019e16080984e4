// Bun follows a module's source map only if the module starts with `// @bun`, as the output of its bundler does. It then
// runs the code as it is: it compiles nothing, provides no `require`, and reads each byte as a character.
import { JavaScriptScanner, TYPESCRIPT_NAME } from '@re2ts/core'
import { composeMaps, generatedBy, stripTypes, type Generated } from '@re2ts/host'
import MagicString from 'magic-string'
import { hasToken } from '../common/tokens.ts'

/** Decorators, the names of CommonJS, and import attributes, which may ask for a macro. */
const NEEDS_BUN = /^(?:@|require|__dirname|__filename|with|using|accessor)$/
const NOT_ASCII = /[^\0-\x7f]/g

/** An ES module in the form whose map Bun follows, or `undefined` if only Bun's compiler gives it the right meaning. */
export function precompileForBun(file: string, { code, map }: Generated): Generated | undefined {
  if (file.endsWith('x') || hasToken(file, code, NEEDS_BUN)) return undefined
  const stripped = stripTypes(file, code, () => map, { untyped: !TYPESCRIPT_NAME.test(file) })
  if ('severity' in stripped) return undefined
  const ascii = toAscii(stripped.code)?.prepend('// @bun\n')
  if (!ascii) return undefined
  const { mappings } = ascii.generateMap({ hires: 'boundary' })
  const escaped = generatedBy({ code: ascii.toString(), mappings }, file, stripped.code)
  return { code: escaped.code, map: composeMaps(escaped, composeMaps(stripped, map)) }
}

/** Escapes what is in comments and quotes. In a template or a RegExp, the code could tell the difference. */
function toAscii(code: string): MagicString | undefined {
  const ascii = new MagicString(code)
  const scanner = new JavaScriptScanner(code, 0, false)
  for (let kind = scanner.next(); kind !== 'end'; kind = scanner.next()) {
    const { token, start, position } = scanner
    if (token.startsWith('#!')) ascii.remove(start, position)
    else if (token.search(NOT_ASCII) >= 0) {
      if (kind !== 'comment' && (!/^['"]/.test(token) || /\\[^\0-\x7f]/.test(token))) return undefined
      ascii.update(start, position, token.replace(NOT_ASCII, escape))
    }
  }
  // White space is no token.
  return ascii.toString().search(NOT_ASCII) < 0 ? ascii : undefined
}

function escape(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`
}
