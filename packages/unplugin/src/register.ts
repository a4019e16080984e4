import module from 'node:module'

const { registerHooks } = module as { registerHooks?: (hooks: object) => void }
// Node 20 has only `register`, which runs hooks on another thread and which later versions deprecate.
if (registerHooks) registerHooks({ ...(await import('./node-hooks.ts')) })
else module.register('./node-hooks.js', import.meta.url)
