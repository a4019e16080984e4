import type { Build } from './esbuild/build.ts'
import { guardBuild } from './esbuild/guard.ts'
import { createCompileSetup } from './esbuild/hooks.ts'
import type { Options } from './common/options.ts'

export type { Options }

/** Compiles the re2c blocks of `.re.ts` files in esbuild. List it before other plugins that load scripts. */
export default function re2ts(options: Options = {}): { name: string; setup(build: object): void } {
  const setup = createCompileSetup(options)
  return { name: 're2ts', setup: (build: Build) => setup(build, guardBuild(build, options)) }
}
