import module from 'node:module'
import { compileOrGuard, load, resolve } from './node-hooks.ts'

const { registerHooks } = module as { registerHooks?: (hooks: object) => void }
if (registerHooks) registerHooks({ load, resolve })
else {
  // Node 20 has only `register`, whose hooks run on another thread and miss `require`.
  module.register('./node-hooks.js', import.meta.url)
  hookRequire()
}

function hookRequire(): void {
  const { extensions } = module.createRequire(import.meta.url)
  // Node also calls this one for every extension that it does not know.
  const next = extensions['.js']
  extensions['.js'] = (required, file): unknown => {
    const source = compileOrGuard(file)
    if (source === undefined) return next(required, file)
    return (required as unknown as { _compile(source: string, file: string): unknown })._compile(source, file)
  }
}
