// Runs twice for each spec in webpack and Rspack: before the user's loaders, and after them.
import type { SourceMap } from '@re2ts/core'
import { composeMaps, errorOf, stripTypes, type Generated, type SpecOptions } from '@re2ts/host'
import { compileQuietly, report, respond, type Loaded, type LoaderContext } from './context.ts'
import { typesRemain, withWitness } from '../common/witness.ts'

/** Plain data, since thread-loader sends it to another process. */
export interface LoaderOptions {
  stage: 'pre' | 'post'
  spec: SpecOptions
}

type Context = LoaderContext<LoaderOptions>

/** The results of the first stage that the second has not yet picked up. */
const pending = new Map<string, Generated>()

const keyOf = (context: Context): string => JSON.stringify([context.resourcePath, context.getOptions().spec])

export const raw = true

export default function loader(this: Context, source: Buffer, map?: SourceMap | string | null): void {
  if (this.getOptions().stage === 'pre') respond(this, compile(this, source))
  else respond(this, finish(this, source.toString(), typeof map === 'string' ? JSON.parse(map) : (map ?? undefined)))
}

/** Keeps its map back, because some loaders drop the map that they are given, and some all but its first source. */
async function compile(context: Context, source: Buffer): Promise<Loaded> {
  const generated = report(context, await compileQuietly(context, context.getOptions().spec, source))
  pending.set(keyOf(context), generated)
  return { code: withWitness(context.resourcePath, generated.code) }
}

/** Strips types if no loader did, and leads the map back to the spec. */
async function finish(context: Context, code: string, map: SourceMap | undefined): Promise<Loaded> {
  const file = context.resourcePath
  // The first stage may have run in another process.
  const first = pending.get(keyOf(context)) ?? (await compileQuietly(context, context.getOptions().spec)).generated
  pending.delete(keyOf(context))
  const untouched = first !== undefined && code.startsWith(first.code)
  const origin = (): SourceMap | undefined =>
    untouched ? first.map : first && map && composeMaps({ code, map }, first.map)
  if (!typesRemain(code)) return { code, map: context.sourceMap ? origin() : undefined }

  const stripped = stripTypes(file, code, origin)
  if ('severity' in stripped) throw errorOf([stripped])
  const toSpec = context.sourceMap ? origin() : undefined
  return { code: stripped.code, map: toSpec && composeMaps(stripped, toSpec) }
}
