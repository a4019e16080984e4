import { createRolldownPlugin } from 'unplugin'
import type { Options } from './common/options.ts'
import { createImportPlugin, createSyntaxPlugin } from './rollup/early-errors.ts'
import { createCompilePlugin, createGuardPlugin } from './rollup/hooks.ts'
import { createMessagePlugin } from './rollup/messages.ts'

export type { Options }

/** Compiles the re2c blocks of `.re.ts` files in Rolldown. */
export default function re2ts(options: Options = {}): { name: string }[] {
  const compile = createCompilePlugin(options, { stripsTypes: true })
  const messages = [createMessagePlugin(), createSyntaxPlugin(options), createImportPlugin()]
  return [createRolldownPlugin(() => [compile, createGuardPlugin(options, 'pre'), ...messages])()].flat()
}
