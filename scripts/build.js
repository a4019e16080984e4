// Bundles packages/* into dist and emits their declarations.
// usage: node scripts/build.js [PACKAGE...]     Naming packages rebuilds only their JavaScript.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'rolldown'
import { writeUnicodeData } from './unicode-data.js'

process.chdir(fileURLToPath(new URL('..', import.meta.url)))
const readJson = (file) => JSON.parse(fs.readFileSync(file, 'utf8'))
const privateModules = Object.entries(readJson('tsconfig.json').compilerOptions.paths).map(([name, [source]]) => {
  const [, folder, entry] = /packages\/(\w+)\/src\/(\w+)\.ts$/.exec(source)
  return { name, bundle: `../${folder}/${entry}.js`, types: `dist/types/${folder}/src/${entry}.js` }
})

/** A package lists its ES module `entries`, and `commonjsEntries` for hosts that can only `require`. */
async function bundle(folder) {
  const { entries = [], commonjsEntries = [] } = readJson(`packages/${folder}/package.json`)
  const input = (names) => Object.fromEntries(names.map((name) => [name, `packages/${folder}/src/${name}.ts`]))
  const isBare = (id) => !id.startsWith('.') && !path.isAbsolute(id)
  const dir = `dist/${folder}`
  if (entries.length > 0) {
    const resolveId = (id) =>
      isBare(id) && { id: privateModules.find((m) => m.name === id)?.bundle ?? id, external: true }
    await build({
      input: input(entries),
      platform: 'neutral',
      plugins: [{ name: 'external', resolveId: (id, importer) => (importer && resolveId(id)) || null }],
      output: { dir, chunkFileNames: 'shared-[name].js' },
    })
  }
  if (commonjsEntries.length > 0) {
    await build({
      input: input(commonjsEntries),
      platform: 'node',
      external: ['typescript'],
      output: { dir, format: 'cjs', entryFileNames: '[name].cjs' },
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
}

const wanted = process.argv.slice(2)
if (wanted.length === 0) {
  fs.rmSync('dist', { recursive: true, force: true })
  await writeUnicodeData('packages/core/src/unicode/data.generated.ts')
}
for (const folder of wanted.length > 0 ? wanted : fs.readdirSync('packages')) await bundle(folder)
if (wanted.length === 0) declare()
