import path from 'node:path'
import type { CompileResult, SourceMap } from '@re2ts/core'
import { languageOfName, withoutTypes, type Code, type Language } from './language.ts'
import { STDIN_NAME } from './read.ts'
import type { Request } from './request.ts'
import type { Artifact } from './write.ts'

export interface Compilation {
  readonly result: CompileResult
  /** The name of the spec. */
  readonly name: string
  /** The language of the output. */
  readonly language: Language
}

/** Everything that a run writes, with the code first. */
export function listArtifacts(request: Request, compilation: Compilation): Artifact[] {
  const { result, name, language } = compilation
  const { output, depfile } = request
  const isTyped = languageOfName(name) === 'ts' && !request.dot
  const { code, map } = isTyped && language === 'js' ? withoutTypes(name, result) : result
  const header = headerArtifact(request, compilation)
  const artifacts = [
    ...codeArtifacts({ code, map: request.sourceMap ? map : undefined }, output),
    ...(header ? [header] : []),
  ]
  if (!depfile) return artifacts
  const targets = [output, header?.file].filter((file) => file !== undefined)
  const sources = [...(name === STDIN_NAME ? [] : [name]), ...result.dependencies]
  const rule = [`${targets.map(asTarget).join(' ')}:`, ...sources.map(forMake)].join(' ')
  // With a rule of its own, a file that has been renamed does not stop make.
  const text = [rule, ...result.dependencies.map((file) => `${asTarget(file)}:`)].map((line) => `${line}\n`).join('')
  return [...artifacts, { role: 'depfile', file: depfile, text }]
}

function codeArtifacts({ code, map }: Code, output: string | undefined): Artifact[] {
  if (!map) return [{ role: 'output', file: output, text: code }]
  const json = JSON.stringify(relativeMap(map, output))
  const url = output
    ? encodeURIComponent(`${path.basename(output)}.map`)
    : `data:application/json;base64,${Buffer.from(json).toString('base64')}`
  const text = `${code}${code.endsWith('\n') ? '' : '\n'}//# sourceMappingURL=${url}\n`
  const main = { role: 'output', file: output, text }
  return output ? [main, { role: 'source map', file: `${output}.map`, text: json }] : [main]
}

/** Sources are URLs relative to the map. Only what would change their meaning is escaped, as some readers do not decode. */
function relativeMap(map: SourceMap, output: string | undefined): SourceMap & { file?: string } {
  const sources = map.sources.map((source) => {
    if (source === STDIN_NAME) return source
    const parts = path.relative(path.dirname(output ?? '.'), source).split(path.sep)
    return parts.join('/').replace(/[%#?\\]/g, encodeURIComponent)
  })
  return { ...map, sources, ...(output && { file: path.basename(output) }) }
}

/** As in re2js, `re2c:header` is relative to the output and wins over `-t`, and a header without a name is printed. */
function headerArtifact(request: Request, { result, name, language }: Compilation): Artifact | undefined {
  if (!result.header) return undefined
  const { code, path: configured } = result.header
  let file = configured
  if (request.header && configured === path.resolve(request.header)) file = request.header
  else if (configured && !path.isAbsolute(configured)) file = path.join(path.dirname(request.output ?? '.'), configured)
  const hasTypes = language === 'ts' || languageOfName(name) === 'ts'
  const wantsNone = (languageOfName(file) ?? language) === 'js'
  return { role: 'header', file, text: hasTypes && wantsNone ? withoutTypes(file ?? '<header>', { code }).code : code }
}

function forMake(file: string): string {
  const slashed = file.split(path.sep).join('/')
  // make takes a line with a `=` for an assignment, and has no escape for one.
  return slashed
    .replace(/[ \t#]|(?<!^[A-Za-z]):/g, '\\$&')
    .replaceAll('$', '$$$$')
    .replaceAll('=', '$(strip =)')
}

/** A `%` would make a pattern of a target. */
function asTarget(file: string): string {
  return forMake(file).replaceAll('%', '\\%')
}
