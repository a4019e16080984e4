import { CompileError, TYPESCRIPT_NAME, type SourceMap } from '@re2ts/core'
import { composeMaps, SCRIPT_NAME, stripTypes } from '@re2ts/host'

export type Language = 'js' | 'ts'

/** The language that a file's name promises, if any. */
export function languageOfName(file: string | undefined): Language | undefined {
  if (file === undefined || !SCRIPT_NAME.test(file)) return undefined
  return TYPESCRIPT_NAME.test(file) ? 'ts' : 'js'
}

export interface Code {
  readonly code: string
  readonly map?: SourceMap | undefined
}

/** The user's own code has types too, so making JavaScript takes more than leaving them out of the scanner. */
export function withoutTypes(name: string, { code, map }: Code): Code {
  const result = stripTypes(name, code, () => map)
  if ('message' in result) throw new CompileError([result])
  return { code: result.code, map: map && composeMaps(result, map) }
}
