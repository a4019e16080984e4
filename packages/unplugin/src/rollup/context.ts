// What Rollup, Rolldown and Vite give a hook. The types are spelled out, since a user has only one of the three.
import { codeFrame, formatDiagnostic, printable, spanOf, type Diagnostic, type SourceMap } from '@re2ts/core'
import type { UnpluginOptions } from 'unplugin'

interface Log {
  message: string
  pluginCode: string
  id: string
  loc: { file: string; line: number; column: number }
  frame: string
}

export interface Context {
  /** Only in Vite. */
  environment?: {
    mode: string
    config: { isBundled?: boolean }
    depsOptimizer?: { metadata: { depInfoList: { file: string; src?: string }[] } }
  }
  meta: { watchMode: boolean; rolldownVersion?: string }
  resolve(specifier: string, importer: string, options: object): Promise<{ id: string; external?: unknown } | null>
  addWatchFile(file: string): void
  error(log: Log): never
  warn(log: Log): void
  getModuleInfo(id: string): { meta: { re2ts?: boolean } } | null
  getCombinedSourcemap(): SourceMap
}

/** Vite serves modules one by one in development, in SSR and under Vitest. */
export function isServing(context: Context): boolean {
  return context.environment?.mode === 'dev'
}

/** unplugin hands these hosts' own hook fields and context through, but its types know only what all hosts have. */
export function definePlugin(name: string, hooks: object): UnpluginOptions {
  return { name, enforce: 'pre', ...hooks }
}

export function fail(context: Context, errors: Diagnostic[]): never {
  const log = logOf(context, errors)
  // These hosts print the stack after the message.
  const error = Object.assign(new Error(), log, { stack: '' })
  // Rolldown would put in the module's name, and print that with the line of an included file.
  return context.error(Object.defineProperty(error, 'id', { get: () => log.id, set: () => {} }))
}

export function warn(context: Context, problem: Diagnostic): void {
  const log = logOf(context, [problem])
  // When Vite builds with Rolldown, it prints nothing of a warning but its message.
  const losesPlace = context.environment && !isServing(context) && context.meta.rolldownVersion
  context.warn(
    losesPlace ? { ...log, message: `${log.loc.file}:${problem.line}:${problem.column}: ${log.message}` } : log,
  )
}

/** A hook can throw only once, so further errors follow the frame of the first. */
function logOf(context: Context, [first, ...others]: Diagnostic[]): Log {
  const { message, code, line, column } = first!
  const file = printable(first!.file)
  return {
    message: `${message} [${code}]`,
    pluginCode: code,
    id: file,
    // Rollup counts columns from 0. Vite's overlay shows the number as it is, and hands it to an editor.
    loc: { file, line, column: isServing(context) ? column : column - 1 },
    frame: [codeFrame(spanOf(first!)!), ...others.map((other) => formatDiagnostic(other))].join('\n\n'),
  }
}
