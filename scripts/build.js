// Bundles packages/* into dist and emits their declarations.
// usage: node scripts/build.js [PACKAGE...]     Naming packages rebuilds only their JavaScript.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'rolldown'
import { declareAsCommonjs, declareWrapper, writeWrapper } from './commonjs.js'
import { writeKernel } from './kernel.js'
import { writeUnicodeData } from './unicode-data.js'
import { writeVerifier } from './verifier.js'

process.chdir(fileURLToPath(new URL('..', import.meta.url)))
const readJson = (file) => JSON.parse(fs.readFileSync(file, 'utf8'))
const manifestOf = (folder) => ({
  entries: [],
  wrappedEntries: [],
  commonjsEntries: [],
  ...readJson(`packages/${folder}/package.json`),
})
const isExported = (file) => JSON.stringify(readJson('package.json').exports).includes(file)
const privateModules = Object.entries(readJson('tsconfig.json').compilerOptions.paths).map(([name, [source]]) => {
  const [, folder, entry] = /packages\/(\w+)\/src\/(\w+)\.ts$/.exec(source)
  return { name, folder, entry, types: `dist/types/${folder}/src/${entry}.js` }
})

/** These are copied into a CommonJS bundle, since Jest cannot `require` an ES module. */
const ONLY_ES_MODULES = ['magic-string', '@jridgewell/sourcemap-codec']

/** Leaves other packages out of a bundle, and points a private one at its own bundle. */
function externals(isCommonjs) {
  function resolveId(id, importer) {
    if (!importer || id.startsWith('.') || path.isAbsolute(id)) return null
    const { folder, entry } = privateModules.find(({ name }) => name === id) ?? {}
    if (!folder) return isCommonjs && ONLY_ES_MODULES.includes(id) ? null : { id, external: true }
    if (isCommonjs && !manifestOf(folder).commonjsEntries.includes(entry)) return null
    return { id: `../${folder}/${entry}.${isCommonjs ? 'cjs' : 'js'}`, external: true }
  }
  return { name: 'externals', resolveId }
}

/**
 * A package lists its ES module `entries`, further `wrappedEntries` that Node can `require` too, and `commonjsEntries`
 * for hosts that cannot load an ES module at all. All built files of a package stand in one folder, so that they can
 * find one another by name: the entry `node/hooks` becomes `node-hooks.js`.
 */
async function bundle(folder) {
  const { entries, wrappedEntries, commonjsEntries } = manifestOf(folder)
  const input = (names) =>
    Object.fromEntries(names.map((name) => [name.replace('/', '-'), `packages/${folder}/src/${name}.ts`]))
  const dir = `dist/${folder}`
  await build({
    input: input([...entries, ...wrappedEntries]),
    platform: 'neutral',
    // A user's minifier keeps each named number as a variable.
    optimization: { inlineConst: { mode: 'all', pass: 3 } },
    plugins: [externals(false)],
    output: { dir, chunkFileNames: 'shared-[name].js' },
  })
  for (const name of wrappedEntries) writeWrapper(folder, name)
  if (commonjsEntries.length > 0) {
    await build({
      input: input(commonjsEntries),
      platform: 'node',
      plugins: [externals(true)],
      output: { dir, format: 'cjs', entryFileNames: '[name].cjs', chunkFileNames: 'shared-[name].cjs' },
    })
  }
}

/** tsc keeps private package names and `.ts` endings in declarations; users can resolve neither. */
function declare() {
  const tsc = path.join('node_modules/typescript', readJson('node_modules/typescript/package.json').bin.tsc)
  const flags = '--noEmit false --declaration --emitDeclarationOnly --rootDir packages --outDir dist/types'
  execFileSync(process.execPath, [tsc, '-p', 'tsconfig.json', ...flags.split(' ')], { stdio: 'inherit' })
  for (const name of fs.readdirSync('dist/types', { recursive: true })) {
    if (!name.endsWith('.d.ts')) continue
    const file = path.join('dist/types', name)
    let text = fs.readFileSync(file, 'utf8').replace(/(['"]\.[^'"\n]*)\.ts(['"])/g, '$1.js$2')
    for (const module of privateModules) {
      text = text.replaceAll(module.name, path.relative(path.dirname(file), module.types).replaceAll('\\', '/'))
    }
    fs.writeFileSync(file, text)
  }
  for (const folder of fs.readdirSync('packages')) {
    const { wrappedEntries, commonjsEntries } = manifestOf(folder)
    for (const name of wrappedEntries) declareWrapper(folder, name)
    for (const name of commonjsEntries.filter((entry) => isExported(`dist/types/${folder}/src/${entry}.d.cts`)))
      declareAsCommonjs(`dist/types/${folder}/src/${name}`)
  }
}

const wanted = process.argv.slice(2)
if (wanted.length === 0) {
  fs.rmSync('dist', { recursive: true, force: true })
  await writeUnicodeData('packages/core/src/base/unicode/data.generated.ts')
  await writeKernel()
}
await writeVerifier()
for (const folder of wanted.length > 0 ? wanted : fs.readdirSync('packages')) await bundle(folder)
if (wanted.length === 0) declare()
