// A plugin cannot change Rolldown's own errors. So Rolldown's parser and resolver are asked just before they would fail
// on a spec, and what they say is reported at the spec's place. Nothing that they accept is refused.
import type { Diagnostic } from '@re2ts/core'
import { errorAt, languageOf } from '@re2ts/host'
import type { UnpluginOptions } from 'unplugin'
import { createFileFilter } from '../common/filter.ts'
import { fileOf, SPEC_ID } from '../common/names.ts'
import type { Options } from '../common/options.ts'
import { findFrames } from '../messages/frames.ts'
import type { HostLog } from '../messages/logs.ts'
import { placesOf } from '../messages/rewrite.ts'
import { definePlugin, fail, type Context } from './context.ts'

interface RolldownContext extends Context {
  parse(code: string, options: { lang: string; sourceType: string; showSemanticErrors: boolean }): unknown
}

interface Request {
  kind: string
}

/** Rolldown tells a module from a script by more than its name. */
const SOURCE_TYPES = ['module', 'commonjs']

function bundlesWithRolldown({ meta, environment }: Context): boolean {
  return meta.rolldownVersion !== undefined && (environment?.config.isBundled ?? environment?.mode !== 'dev')
}

function syntaxErrorOf(
  context: RolldownContext,
  code: string,
  lang: string,
  showSemanticErrors: boolean,
): HostLog | undefined {
  const errors: HostLog[] = []
  for (const sourceType of SOURCE_TYPES) {
    try {
      context.parse(code, { lang, sourceType, showSemanticErrors })
      return undefined
    } catch (error) {
      errors.push(error as HostLog)
    }
  }
  return errors[0]
}

/** The first fault in the parser's message, at its place in the spec. */
function diagnosticOf({ message, loc }: HostLog, file: string): Diagnostic | undefined {
  const lines = message.split('\n')
  const [frame] = findFrames(lines)
  if (!frame) return undefined
  const mark = frame.marks.at(-1)!
  const origin = placesOf(file)?.of(mark, mark.line === loc?.line ? loc.column : undefined)
  return origin && errorAt(origin, 'syntax', lines[frame.first - 1] ?? 'Unexpected token')
}

/** It has to stand last, or else just before a step that parses the `files` that it is given. */
export function createSyntaxPlugin(options: Options, files?: RegExp): UnpluginOptions {
  const selects = createFileFilter(options)
  function handler(this: RolldownContext, code: string, id: string, meta?: { moduleType?: string }): undefined {
    const file = fileOf(id)
    if (file === undefined || !bundlesWithRolldown(this) || !selects(file) || files?.test(file) === false) return
    const lang = files ? languageOf(file) : meta?.moduleType
    const error = lang && /^[jt]sx?$/.test(lang) && syntaxErrorOf(this, code, lang, !files)
    const diagnostic = error && diagnosticOf(error, file)
    if (diagnostic) fail(this, [diagnostic])
  }
  const filter = options.include === undefined ? { id: SPEC_ID } : {}
  return definePlugin('re2ts:syntax', {
    enforce: 'post',
    transform: { order: files ? undefined : 'post', filter, handler },
  })
}

/** Only a static import of a relative path is sure to stop the build if nothing resolves it. */
export function createImportPlugin(): UnpluginOptions {
  async function handler(
    this: RolldownContext,
    specifier: string,
    importer: string | undefined,
    request: Request,
  ): Promise<object | null> {
    if (importer === undefined || request.kind !== 'import-statement' || !bundlesWithRolldown(this)) return null
    const origin = placesOf(fileOf(importer))?.ofImport(specifier)
    if (!origin || (await this.resolve(specifier, importer, { ...request, skipSelf: true }))) return null
    return fail(this, [errorAt(origin, 'unresolved-import', `Could not resolve '${specifier}'`)])
  }
  return definePlugin('re2ts:imports', {
    enforce: 'post',
    resolveId: { order: 'post', filter: { id: /^\.\.?\// }, handler },
  })
}
