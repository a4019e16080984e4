import { createRollupPlugin } from 'unplugin'
import type { Options } from './options.ts'
import { SPEC_NAME } from './names.ts'

/** Tells whether the options select a file. */
export function createFileFilter({ include = SPEC_NAME, exclude = [] }: Options): (file: string) => boolean {
  const id = { include: [include].flat(), exclude: [exclude].flat() }
  if (id.include.length === 0) return () => false
  // unplugin offers its matcher only as the filter of a hook, which it applies itself when the caller is not Rollup.
  const plugin = createRollupPlugin(() => ({ name: 're2ts', load: { filter: { id }, handler: () => '' } }))()
  const { handler } = (plugin as unknown as { load: { handler: (file: string) => unknown } }).load
  return (file) => handler(file) !== undefined
}
