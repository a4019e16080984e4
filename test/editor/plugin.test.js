/** @module-tag slow */
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { ROOT, scratch } from '../support/scratch.js'
import { plugins, tsconfig } from '../typescript/project.js'
import { Editor } from '../typescript/tsserver.js'
import { QUICK } from '../support/slow.js'
import { installExtension } from './vsix.js'

const extension = installExtension()
const [{ name: NAME, enableForWorkspaceTypeScriptVersions }] = extension.contributes.typescriptServerPlugins

const SPEC = 'count.re.ts'
const FILES = {
  [SPEC]: `export function count(yyinput: string): number {
  let yycursor = 0
  let words = 0
  for (;;) {
    /*!re2c
      [a-z]+ { words += yyinput; continue }
      "if"   { continue }
      *      { continue }
      $      { return words }
    */
  }
}
`,
  'plain.ts': 'export const plain: number = "text"\n',
}
/** The smallest library loads soonest. */
const SMALL = { lib: ['es5'] }
const IN_ACTION = 'error count.re.ts: [a-z]+ { «words» += yyinput; continue }'
const IN_RULE = 'count.re.ts: «"if"»   { continue }'

/** Starts tsserver with the arguments that VS Code gives it for this extension. */
function start(typescript, files, ...more) {
  const folder = scratch({ ...FILES, ...files })
  const log = path.join(folder, 'tsserver.log')
  const flags = ['--globalPlugins', NAME, '--pluginProbeLocations', extension.folder, ...more]
  flags.push('--useInferredProjectPerProjectRoot', '--logVerbosity', 'normal', '--logFile', log)
  const server = fs.realpathSync(path.join(ROOT, 'test/node_modules', typescript, 'lib/tsserver.js'))
  // Of two flags with one name, tsserver takes the first.
  const launcher = path.join(folder, 'node_modules/typescript/lib/tsserver.js')
  fs.mkdirSync(path.dirname(launcher), { recursive: true })
  fs.writeFileSync(
    launcher,
    `process.argv.splice(2, 0, ...${JSON.stringify(flags)}); require(${JSON.stringify(server)})`,
  )
  const editor = new Editor(folder)
  onTestFinished(() => editor.close())
  return {
    editor,
    async problems(name) {
      await editor.open(name)
      return (await editor.diagnostics(name)).map(({ category, at }) => `${category} ${at}`)
    },
    /** Where tsserver looked for a plugin, and each time that it started one. */
    loads: () => fs.readFileSync(log, 'utf8').match(/(?<=Loading \S+ from ).*(?= \(resolved)|Plugin \w+ \w+/g),
  }
}
const ONCE = [extension.folder, 'Plugin validation succeeded']

describe.each(['typescript', 'typescript6'])('%s', (typescript) => {
  test('loads the plugin with no entry in the tsconfig file', async () => {
    const { editor, problems, loads } = start(typescript, { 'tsconfig.json': tsconfig(SMALL) })
    expect(await problems(SPEC)).toEqual([`warning ${IN_RULE}`, IN_ACTION])
    expect((await editor.at('quickinfo', SPEC, 'return ‸words')).displayString).toBe('let words: number')
    expect(await problems('plain.ts')).toEqual(['error plain.ts: export const «plain»: number = "text"'])
    expect(loads()).toEqual(ONCE)
  })

  test('loads it once where there is an entry, and takes its options', async () => {
    const entry = plugins({ warnings: { 'unreachable-rules': 'error' } })
    const { problems, loads } = start(typescript, { 'tsconfig.json': tsconfig({ ...SMALL, ...entry }) })
    expect(await problems(SPEC)).toEqual([`error ${IN_RULE}`, IN_ACTION])
    expect(loads()).toEqual(ONCE)
  })
})

test('serves a spec that no tsconfig file includes', async () => {
  const { editor, problems } = start('typescript6', { 'tsconfig.json': tsconfig(SMALL, { files: ['plain.ts'] }) })
  await editor.request('compilerOptionsForInferredProjects', { options: SMALL })
  expect(await problems(SPEC)).toEqual([`warning ${IN_RULE}`, IN_ACTION])
})

test('keeps the places right in the second server, which VS Code runs for syntax', async () => {
  const { editor, loads } = start('typescript6', {}, '--serverMode', 'partialSemantic')
  await editor.open(SPEC)
  const [{ text, spans }] = (await editor.request('navtree', { file: editor.path(SPEC) })).childItems
  expect([text, spans[0].start.line, spans[0].end.line]).toEqual(['count', 1, 12])
  expect((await editor.at('quickinfo', SPEC, 'return ‸words')).displayString).toBe('let words: number')
  expect(loads()).toEqual(ONCE)
})

test("is offered to a workspace's TypeScript, and leaves one before 5.9 alone", () => {
  expect(enableForWorkspaceTypeScriptVersions).toBe(true)
  const init = createRequire(path.join(extension.folder, 'package.json'))(NAME)
  const languageService = {}
  for (const version of ['4.9.5', '5.8.3']) {
    expect(init({ typescript: { version } }).create({ config: { global: true }, languageService })).toBe(
      languageService,
    )
  }
})

test('carries the licences of what it bundles', QUICK, () => {
  expect(extension.read('NOTICES.txt')).toMatch(/^@babel\/parser [^]*Permission is hereby granted/m)
})
