// For `require`, which passes through no module hooks before Node 22.15, and in no version under tsx.
import Module from 'node:module'
import { SPEC_NAME } from '@re2ts/host'
import { compileSpec } from './hooks.ts'
import { refuseBlocks } from '../common/unbundled.ts'

/** Every loader for `require` ends by calling this method. */
interface Compiling {
  _compile(source: string, file: string, ...rest: unknown[]): unknown
}

const ENDINGS = ['js', 'jsx', 'cjs', 'mjs', 'ts', 'tsx', 'cts', 'mts']

export function hookRequire(): void {
  const { extensions } = Module.createRequire(import.meta.url)

  function loadSpec(required: NodeJS.Module, file: string): unknown {
    // Such a loader makes CommonJS of the TypeScript that the spec imports, and only `require` finds it as the loader does.
    const besideLoader = '.ts' in extensions
    const source = compileSpec(file, { commonjs: besideLoader || file.endsWith('.cts'), jsx: besideLoader })
    return (required as unknown as Compiling)._compile(source, file)
  }

  // The longest ending wins, so a loader for `.ts` gets no spec, whether it is registered earlier or later.
  for (const ending of ENDINGS) {
    // `require` tries each enumerable ending on a name that has none.
    Object.defineProperty(extensions, `.re.${ending}`, { value: loadSpec, writable: true, configurable: true })
  }

  const prototype = Module.prototype as unknown as Compiling
  const { _compile: compile } = prototype
  prototype._compile = function (source, file, ...rest) {
    if (!SPEC_NAME.test(file)) refuseBlocks(file)
    return compile.call(this, source, file, ...rest)
  }
}
