import { createRolldownPlugin } from 'unplugin'
import type { Options } from './common/options.ts'
import { createCompilePlugin, createGuardPlugin } from './rollup/hooks.ts'

export type { Options }

/** Compiles the re2c blocks of `.re.ts` files in Rolldown. */
export default function re2ts(options: Options = {}): { name: string }[] {
  const compile = createCompilePlugin(options, { stripsTypes: true })
  return [createRolldownPlugin(() => [compile, createGuardPlugin(options, 'pre')])()].flat()
}
