import module from 'node:module'
import { hookBun, type Bun } from './bun/hooks.ts'
import { load, resolve } from './node/hooks.ts'
import { hookRequire } from './node/require.ts'

const { Bun: bun } = globalThis as { Bun?: Bun }
const { registerHooks } = module as { registerHooks?: (hooks: object) => void }

// Bun has `register`, but it does nothing.
if (bun) hookBun(bun)
else {
  if (registerHooks) registerHooks({ load, resolve })
  // Node 20 has only `register`, whose hooks run on another thread, from the built file of `node/hooks.ts`.
  else module.register('./node-hooks.js', import.meta.url)
  hookRequire()
}
