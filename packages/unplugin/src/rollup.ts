import { createRollupPlugin } from 'unplugin'
import type { Options } from './common/options.ts'
import { createCompilePlugin, createGuardPlugin, createStripPlugin } from './rollup/hooks.ts'
import { createMessagePlugin } from './rollup/messages.ts'

export type { Options }

/** Compiles the re2c blocks of `.re.ts` files in Rollup, and strips their types if no other plugin does. */
export default function re2ts(options: Options = {}): { name: string }[] {
  const compile = createCompilePlugin(options, { stripsTypes: false })
  return [
    createRollupPlugin(() => [
      compile,
      createGuardPlugin(options, 'pre'),
      createStripPlugin(),
      createMessagePlugin(),
    ])(),
  ].flat()
}
