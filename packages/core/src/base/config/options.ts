import type { Diagnostic } from '../diagnostics/diagnostic.ts'
import type { WarningLevels } from '../diagnostics/warnings.ts'
import type { Limits } from './limits.ts'

export interface CompileOptions {
  /** Names the spec in diagnostics and the source map. Includes are looked up beside it. */
  filename?: string | undefined
  /** Whether generated code has type annotations. By default it has them when `filename` is TypeScript. */
  language?: 'js' | 'ts' | undefined
  /** re2c's `-c`. Conditions are detected from the rules, so it is never required. */
  conditions?: boolean | undefined
  /** re2c's `-f`, the same as `re2c:storable-state = 1`. */
  storableState?: boolean | undefined
  /** The same as `re2c:backend`. */
  backend?: 'auto' | 'direct' | 'table' | undefined
  /** The same as `re2c:linear-time = 1`. */
  linearTime?: boolean | undefined
  /** Configurations that hold until a block sets them, named without `re2c:`, as in `{ 'encoding:utf8': true }`. */
  config?: Readonly<Record<string, string | number | boolean>> | undefined
  /** With `'dot'`, `code` is a Graphviz drawing of each automaton. */
  target?: 'code' | 'dot' | undefined
  /** A level for each warning. `all` stands for all of re2c's warnings. */
  warnings?: WarningLevels | undefined
  /** Turns every warning that is on into an error. */
  warningsAsErrors?: boolean | undefined
  /** Reads a file that is included, or imported for a lexer, or returns `undefined` when there is none at `path`. */
  readFile?: ((path: string) => string | Uint8Array | undefined) | undefined
  /** Folders to search for included files, after the folder of the including file. */
  includePaths?: readonly string[] | undefined
  limits?: Partial<Limits> | undefined
}

export interface SourceMap {
  version: 3
  sources: string[]
  sourcesContent: string[]
  names: string[]
  mappings: string
}

export interface CompileResult {
  code: string
  map: SourceMap
  /** Warnings. Errors are thrown as a `CompileError`. */
  diagnostics: Diagnostic[]
  /** The paths of all included files, and of those that a lexer's values come from. */
  dependencies: string[]
  /** What stands between `header:on` and `header:off` blocks, and the path that `re2c:header` gives it. */
  header?: { code: string; path: string | undefined }
}
