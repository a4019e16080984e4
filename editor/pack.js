// Packs the VS Code extension. It needs a built checkout.
// usage: node editor/pack.js [FILE]     The default is editor/re2ts.vsix.
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { createVSIX } from '@vscode/vsce'
import { build } from 'rolldown'

const here = (name) => fileURLToPath(new URL(name, import.meta.url))
const read = (file) => fs.readFileSync(file, 'utf8')
const json = (value) => `${JSON.stringify(value, undefined, 2)}\n`

/** The package loads this library from its own dependencies, and the extension has none. */
const withResolverLibrary = {
  name: 'resolver-library',
  load: (id) =>
    id.endsWith('resolver-library.ts') ? `export const loadResolverLibrary = () => require('enhanced-resolve')` : null,
}

async function bundle(entry, format) {
  const options = {
    plugins: [withResolverLibrary],
    platform: 'node',
    tsconfig: here('../tsconfig.json'),
    write: false,
    output: { format },
  }
  return (await build({ input: here(entry), ...options })).output[0]
}

/** The licences of the packages in a bundle, which ask to go with each copy. */
function noticesOf({ moduleIds }) {
  const folders = moduleIds.flatMap((id) => /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0] ?? [])
  const notices = [...new Set(folders)].map((folder) => {
    const { name, version } = JSON.parse(read(path.join(folder, 'package.json')))
    const licence = fs.readdirSync(folder).find((file) => /^licen[cs]e/i.test(file))
    if (!licence) throw new Error(`${name} has no licence file`)
    return `${name} ${version}\n\n${read(path.join(folder, licence))}`
  })
  return [...notices.sort(), 'Unicode data is © Unicode, Inc., under the Unicode licence.\n'].join('\n\n')
}

async function contents() {
  const { scripts: _, devDependencies: __, ...manifest } = JSON.parse(read(here('package.json')))
  const { version } = JSON.parse(read(here('../package.json')))
  const plugin = await bundle('src/plugin.ts', 'cjs')
  const { code } = await bundle('src/grammars.ts', 'esm')
  const { GRAMMARS } = await import(`data:text/javascript,${encodeURIComponent(code)}`)
  const files = {
    'language-configuration.json': read(here('language-configuration.json')),
    'README.md': read(here('README.md')),
    'LICENSE.txt': read(here('../LICENSE')),
    'NOTICES.txt': noticesOf(plugin),
    ...Object.fromEntries(GRAMMARS.map((grammar) => [`syntaxes/${grammar.scopeName}.json`, json(grammar)])),
    // tsserver looks for a plugin in the extension's node_modules, of which vsce packs the declared dependencies.
    'node_modules/re2ts/package.json': json({ name: 're2ts', version }),
    'node_modules/re2ts/typescript-plugin/index.js': plugin.code,
  }
  // The extension has the version of the compiler in it.
  const packed = { ...manifest, version, dependencies: { re2ts: version }, files: Object.keys(files) }
  return { ...files, 'package.json': json(packed) }
}

const packagePath = path.resolve(process.argv[2] ?? here('re2ts.vsix'))
// Outside the workspace, since vsce asks npm for the dependencies, and npm cannot read pnpm's layout.
const stage = fs.mkdtempSync(path.join(os.tmpdir(), 're2ts-vscode-'))
try {
  for (const [name, text] of Object.entries(await contents())) {
    fs.mkdirSync(path.dirname(path.join(stage, name)), { recursive: true })
    fs.writeFileSync(path.join(stage, name), text)
  }
  await createVSIX({ cwd: stage, packagePath, useYarn: false, allowMissingRepository: true })
} finally {
  fs.rmSync(stage, { recursive: true, force: true })
}
