import type { Limits } from '@re2ts/core'

/** What a command line asks for. */
export interface Request {
  /** A text to print instead of compiling. */
  show?: 'help' | 'version' | 'vernum'
  /** `-` is standard input. */
  input?: string
  /** Present for `re2ts tokens`, whose spec is `input`. */
  readonly tokens?: TokensRequest
  output?: string
  header?: string
  depfile?: string
  language?: 'js' | 'ts'
  locationFormat?: 'gnu' | 'msvc'
  sourceMap?: boolean
  dot?: boolean
  stats?: boolean
  verbose?: boolean
  watch?: boolean
  readonly includePaths: string[]
  readonly config: Record<string, string | boolean>
  readonly limits: Partial<Limits>
  /** Each `-W` flag, in order. */
  readonly warningFlags: string[]
}

export interface TokensRequest {
  /** The file to scan. `-` is standard input. */
  file?: string
  at?: { readonly line: number; readonly column: number }
  /** A name, or a place in the spec. */
  lexer?: string
  state?: string
  json?: boolean
}

export const STANDARD_STREAM = '-'
