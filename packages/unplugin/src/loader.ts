import type { SpecOptions } from '@re2ts/host'
import { compileFollowed, report, respond, type LoaderContext } from './webpack/context.ts'
import { ASSET_QUERY } from './common/names.ts'
import { readSpecOptions } from './common/options.ts'

/** The rule that names the loader selects the files, so there is no `include` or `exclude`. */
export type Options = SpecOptions

/** Asks for a file's bytes, since it may be UTF-16. */
export const raw = true

/** A webpack-style loader, for Turbopack. It compiles blocks and lexers, and leaves types and JSX to the host. */
export default function loader(this: object, source: Uint8Array): void {
  const context = this as LoaderContext<Options>
  if (ASSET_QUERY.test(context.resourceQuery)) return respond(context, Promise.resolve({ code: source }))
  const compiled = compileFollowed(context, readSpecOptions(context.getOptions()), source)
  respond(
    context,
    compiled.then((outcome) => report(context, outcome)),
  )
}
