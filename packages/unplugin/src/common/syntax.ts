// An engine that is given a syntax error names a line of the generated code, and follows no map.
import { spawnSync } from 'node:child_process'
import { createSourceFile, findSyntaxFault } from '@re2ts/core'
import { errorAt, errorOf, traceSpan, type Generated } from '@re2ts/host'

/** Throws a syntax error at its place in the spec. Babel finds it, and the engine has the last word. */
export function refuseBadSyntax(file: string, { code, map }: Generated, engineRefuses = nodeRefuses): void {
  const fault = findSyntaxFault(createSourceFile(file, code))
  if (fault && engineRefuses(code)) throw errorOf([errorAt(traceSpan(fault.span, map), 'syntax', fault.message)])
}

/** Node parses a module without running it only in a process of its own. Deno has no such flag. */
function nodeRefuses(input: string): boolean {
  if (process.versions.deno) return false
  const check = (type: string): boolean =>
    /^SyntaxError/m.test(
      spawnSync(process.execPath, ['--check', `--input-type=${type}`], {
        input,
        encoding: 'utf8',
        env: { ...process.env, NODE_OPTIONS: '' },
      }).stderr ?? '',
    )
  return check('module') && check('commonjs')
}
