import type { Options } from './common/options.ts'
import { createWebpackPlugin } from './webpack/hooks.ts'

export type { Options }

/** Compiles the re2c blocks of `.re.ts` files in webpack, and strips their types if no loader does. */
export default function re2ts(options: Options = {}): { apply(compiler: object): void } {
  return createWebpackPlugin(options)
}
