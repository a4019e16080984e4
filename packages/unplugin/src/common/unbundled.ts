// What Node, Bun and Jest share. They load one file at a time, and a thrown error is the only way to stop them.
import fs from 'node:fs'
import { formatDiagnostic, JavaScriptScanner, JSX_NAME, TYPESCRIPT_NAME, type SourceMap } from '@re2ts/core'
import { composeMaps, errorOf, stripTypes, type Generated, type Lowering } from '@re2ts/host'
import { findBlockLeftInFile, isGuarded } from './guard.ts'
import type { Manner, Outcome, SpecCompiler } from './specs.ts'
import { refuseBadSyntax } from './syntax.ts'

const MISNAMED = 'this file is not named like `lexer.re.ts`; rename it'

/** Prints the spec's warnings, and throws its errors. */
export function compileOrThrow(
  compiler: SpecCompiler,
  file: string,
  source?: string | Uint8Array,
  manner?: Manner,
): Generated & Pick<Outcome, 'included' | 'versions'> {
  const { generated, errors, warnings, included, versions } = compiler.compile(file, source, manner)
  // A worker thread's `stderr` is written later, and not at all if the program exits first.
  for (const warning of warnings) fs.writeSync(2, `${formatDiagnostic(warning)}\n`)
  if (!generated) throw errorOf(errors)
  return { ...generated, included, versions }
}

/** Throws if a file that will not be compiled has a block. */
export function refuseBlocks(file: string, cause: string = MISNAMED): void {
  const left = isGuarded(file) && findBlockLeftInFile(file, cause)
  if (left) throw errorOf([left])
}

/** A compiled spec, or a file that has no map because it is its own source. */
export interface Script {
  code: string
  map?: SourceMap
}

/** Makes JavaScript of a script. */
export function toJavaScript(file: string, { code, map }: Script, lowering: Lowering = {}): Generated {
  const untyped = !TYPESCRIPT_NAME.test(file)
  const uses = syntaxOf(file, code)
  const lowersJsx = lowering.jsx === true && uses.jsx
  // Code that is CommonJS already must not be made strict. Compiled JSX imports its runtime.
  const hasImports = uses.modules || lowersJsx || (uses.importCalls && lowering.dynamicImport === false)
  const commonjs = lowering.commonjs === true && hasImports
  // Sucrase does not know all that an engine does, so it is spared what it would not change.
  const isReady = untyped && !commonjs && !lowersJsx && !(lowering.hoistMocks && code.includes('jest'))
  const strip = (): Generated => {
    const stripped = stripTypes(file, code, () => map, { ...lowering, commonjs, untyped })
    if ('severity' in stripped) throw errorOf([stripped])
    return stripped
  }
  if (!map) return strip()
  const stripped = isReady ? undefined : strip()
  const result = stripped ? { code: stripped.code, map: composeMaps(stripped, map) } : { code, map }
  refuseBadSyntax(file, result)
  return result
}

function syntaxOf(file: string, code: string): { modules: boolean; importCalls: boolean; jsx: boolean } {
  const uses = { modules: false, importCalls: false, jsx: false }
  const scanner = new JavaScriptScanner(code, 0, JSX_NAME.test(file))
  let previous = ''
  let wasOutermost = true
  for (let kind = scanner.next(); kind !== 'end'; kind = scanner.next()) {
    if (kind === 'comment') continue
    const { token } = scanner
    if (previous === 'import' && token === '(') uses.importCalls = true
    // Inside brackets, these words are the names of properties.
    else if (wasOutermost && (previous === 'import' || previous === 'export')) uses.modules = true
    if (kind === 'text' && token === '<') uses.jsx = true
    previous = kind === 'word' ? token : ''
    wasOutermost = scanner.depth === 0
  }
  return uses
}
