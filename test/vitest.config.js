import fs from 'node:fs'
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const inRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url))
const { paths } = JSON.parse(fs.readFileSync(inRoot('tsconfig.json'), 'utf8')).compilerOptions
const entries = Object.fromEntries(Object.entries(paths).map(([name, [source]]) => [name, inRoot(source)]))

/** These reach into the compiler's stages, so they load its source. All others share the build, which is quicker. */
const ON_SOURCE = ['core/{advice,construction.property,flat.property,mixed.property}.test.js', 'hosts/cache.test.js']
const BUILT = Object.fromEntries(
  ['index', 'internal'].map((name) => [`#core/${name}.ts`, inRoot(`dist/core/${name}.js`)]),
)
/** Node loads the build itself, so Vite does not transform it again for each file. */
const AS_BUILT = { deps: { external: [/\/dist\/(?:cli|core|host|runtime|typescript|unplugin)\//] } }
const BROWSER = 'support/browser-server.js'

const project = (name, include, { exclude = [], alias, ...rest }) => ({
  extends: true,
  resolve: { alias: { ...alias, '#core': inRoot('packages/core/src'), ...entries } },
  test: { name, include, exclude: ['**/node_modules/**', '**/fixtures/**', '**/.tmp/**', ...exclude], ...rest },
})

export default defineConfig({
  test: {
    testTimeout: 120_000,
    hookTimeout: 300_000,
    // Vitest would leave one core idle.
    maxWorkers: '100%',
    tags: [
      { name: 'slow', description: 'Left out of `npm test`.' },
      { name: 'quick', description: 'In `npm test`, although its file or suite is slow.' },
    ],
    projects: [
      project('build', ['**/*.test.js'], {
        exclude: ['packaging/**', ...ON_SOURCE],
        alias: BUILT,
        server: AS_BUILT,
        globalSetup: BROWSER,
      }),
      project('source', ON_SOURCE, {}),
      // The package is packed only in a run that has a test of it.
      project('tarball', ['packaging/*.test.js'], { globalSetup: [BROWSER, 'packaging/pack.js'] }),
    ],
  },
})
