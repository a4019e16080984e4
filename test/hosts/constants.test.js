// The file that a lexer reads its constants from, and the check that it makes in development, in each host.
import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { BIN } from '../cli/command.js'
import { run } from '../packaging/run.js'
import { noBrowser, openBrowser } from '../support/browser.js'
import { ROOT, scratch, writeFiles } from '../support/scratch.js'
import { mostlySlow, SLOW } from '../support/slow.js'
import { BUN, tool } from '../support/tools.js'
import { plugins, project, tsconfig } from '../typescript/project.js'
import { Editor } from '../typescript/tsserver.js'
import { buildAndRun, errorsOf, HOSTS, node, plugin, webpackCompiler } from './hosts.js'

const IMPORT = `import { lexer } from 're2ts/runtime'\n`
const eventually = (read) => expect.poll(read, { timeout: 30_000 })
const word = (text) => `export const word = '${text}'\n`

/** A spec that exports, for each import, the type that its lexer has made of `word`, and then the program's own `word`. */
const specOf = (specifiers) =>
  IMPORT +
  specifiers.map((specifier, i) => `import { word as w${i} } from '${specifier}'\n`).join('') +
  `export const seen = [${specifiers.map((_, i) => `lexer({ [w${i}]: 'x' }).tokenize('x').type(0) + '=' + w${i}`)}].join(' ')\n`
const printing = (name) => `import { seen } from './${name}'\nconsole.log(seen)\n`
const alike = (words) =>
  words
    .split(' ')
    .map((each) => `${each}=${each}`)
    .join(' ')

/** Keywords in a package, in a workspace, behind `#imports`, and in a linked file that has a neighbour on each side. */
const PLACES = ['keywords/list', 'workspace', '#words', './linked.js']
const FOUND = alike('package workspace private real')
function withPlaces(files, make = scratch) {
  const root = make({
    'package.json': JSON.stringify({ type: 'module', imports: { '#words': './private.js' } }),
    'private.js': word('private'),
    'node_modules/keywords/package.json': JSON.stringify({ type: 'module', exports: { './list': './lib/list.js' } }),
    'node_modules/keywords/lib/list.js': word('package'),
    'packages/workspace/package.json': JSON.stringify({ type: 'module', main: 'main.js' }),
    'packages/workspace/main.js': `export * from '../far.js'`,
    'packages/far.js': word('workspace'),
    'node_modules/far.js': word('wrong'),
    'elsewhere/linked.js': `export * from './near.js'`,
    'elsewhere/near.js': word('real'),
    'near.js': word('wrong'),
    ...files,
  })
  fs.symlinkSync(path.join(root, 'packages/workspace'), path.join(root, 'node_modules/workspace'), 'junction')
  fs.symlinkSync(path.join(root, 'elsewhere/linked.js'), path.join(root, 'linked.js'))
  fs.symlinkSync(ROOT, path.join(root, 'node_modules/re2ts'), 'junction')
  return root
}

/** A list that only the lexer uses, and that an imported function changes. */
const STALE = {
  'a.re.js': `${IMPORT}import { add } from './add.js'
const list = ['if']
add(list)
export const seen = lexer({ keyword: list }).tokenize('if').type(0)`,
  'add.js': `export const add = (list) => list.push('added')`,
  'main.js': printing('a.re.js'),
}
const WARNING =
  /a\.re\.js:5:38: warning: the rule `keyword` was compiled with "if" from `list`, but the program has \["if", "added"\]/

mostlySlow(describe, HOSTS)('%s', (host) => {
  test('gives a lexer the files of packages, workspaces, `#imports` and links', async () => {
    // Without a further plugin, Rollup leaves all but the last to Node.
    const root = withPlaces({ 'a.re.js': specOf(PLACES), 'main.js': printing('a.re.js') })
    const { stdout, stderr } = await buildAndRun(host, root)
    expect(stdout, stderr).toBe(`${FOUND}\n`)
  })

  test.each(['a.re.ts', 'a.re.js'])(
    'gives a lexer in %s the file that it takes itself, of two or by an alias',
    async (name) => {
      const root = scratch({
        [name]: specOf(['./words', './plain.js', '@/far']),
        'package.json': '{}',
        'words.js': word('js'),
        'words.ts': word('ts'),
        'plain.js': word('wrong'),
        'aliased.js': word('aliased'),
        'far.js': word('far'),
        'main.js': printing(name),
      })
      const alias = { './plain.js': `${root}/aliased.js`, '@/far': `${root}/far.js` }
      const { stdout, warnings } = await buildAndRun(host, root, { alias })
      expect(stdout).toMatch(/^(?:js=js|ts=ts) aliased=aliased far=far\n$/)
      expect(warnings.join()).not.toContain('ambiguous')
    },
  )

  test('places an import that it cannot find', async () => {
    const root = scratch({ 'a.re.js': specOf(['missing-package']), 'main.js': printing('a.re.js') })
    expect(await errorsOf(host, root)).toMatch(/a\.re\.js:2:28: .*cannot find "missing-package"/s)
  })

  test('leaves the check out of a production bundle, and the list that only the lexer used', async () => {
    const root = scratch({
      'a.re.ts': `${IMPORT}import { list } from './list.js'\nexport const seen = lexer({ a: list }).tokenize('if').type(0)`,
      'list.js': `export const list = ['if', 'unshipped']`,
      'main.js': printing('a.re.ts'),
    })
    const { stdout, code } = await buildAndRun(host, root, { minify: true })
    expect(stdout).toBe('a\n')
    expect(code).not.toMatch(/unshipped|changed-constant|was compiled with/)
  })
})

test('a module that a plugin makes up is refused, and not taken for the file of that name', async () => {
  const root = scratch({ 'a.re.js': specOf(['./words.js']), 'words.js': word('wrong'), 'main.js': printing('a.re.js') })
  const virtual = {
    name: 'virtual',
    resolveId: (id) => (id === './words.js' ? '\0words' : null),
    load: (id) => (id === '\0words' ? word('made') : null),
  }
  expect(await errorsOf('rollup', root, { before: [virtual] })).toMatch(/a\.re\.js:2:28: .*"\.\/words\.js" stands for/)
})

mostlySlow(describe, ['webpack', 'rspack'])('%s in development', (host) => {
  test('checks constants, and follows a save in a workspace', async () => {
    const root = withPlaces({
      ...STALE,
      'b.re.js': specOf(['workspace']),
      'main.js': `import './a.re.js'\n${printing('b.re.js')}`,
    })
    const watching = (await webpackCompiler(host, root, { mode: 'development' })).watch({}, () => {})
    onTestFinished(() => new Promise((resolve) => watching.close(resolve)))
    const output = () => node(['out/main.cjs'], root)
    await eventually(output).toMatchObject({
      stdout: `${alike('workspace')}\n`,
      stderr: expect.stringMatching(WARNING),
    })
    writeFiles(root, { 'packages/far.js': word('saved') })
    await eventually(output).toMatchObject({ stdout: `${alike('saved')}\n` })
  })
})

mostlySlow(describe, ['vite', 'vite7'])("%s's server", (name) => {
  test.skipIf(noBrowser)(
    'checks constants in Chromium, reads aliases and bundled packages, and follows a save',
    async () => {
      const root = withPlaces({
        ...STALE,
        'b.re.ts': `${specOf([...PLACES, '@/aliased'])}import data from '@/data.json'\nlexer({ a: data })`,
        'src/aliased.ts': word('aliased'),
        'src/data.json': '["a"]',
        'index.html': '<output></output><script type="module" src="/main.js"></script>',
        'main.js': `import './a.re.js'\nimport { seen } from './b.re.ts'\ndocument.querySelector('output').append(seen)`,
      })
      const { createLogger, createServer } = await import(name)
      const errors = []
      const customLogger = { ...createLogger('silent'), error: (text) => errors.push(text) }
      const server = await createServer({
        root,
        configFile: false,
        customLogger,
        plugins: [await plugin('vite')],
        resolve: { alias: { '@': path.join(root, 'src') } },
        server: { host: '127.0.0.1', port: 0, fs: { strict: false } },
      })
      onTestFinished(() => server.close())
      const browser = await openBrowser()
      onTestFinished(() => browser.close())
      const page = await browser.newPage()
      const printed = []
      page.on('console', (message) => message.type() === 'warning' && printed.push(message.text()))
      await page.goto((await server.listen()).resolvedUrls.local[0])
      const shown = () => page.textContent('output').catch(() => '')
      await eventually(shown).toBe(`${FOUND} aliased=aliased`)
      expect(printed).toEqual([expect.stringMatching(WARNING)])
      expect(errors).toEqual([])
      await eventually(
        () => server.ws.clients.size > 0 && path.join(root, 'packages') in server.watcher.getWatched(),
      ).toBe(true)
      writeFiles(root, { 'packages/far.js': word('saved') })
      await eventually(shown).toContain('saved=saved')
    },
  )
})

mostlySlow(test, [
  ['Node', [process.execPath, '--import', 're2ts/register']],
  ['tsx', [...tool('tsx'), '--import', 're2ts/register']],
  ['Bun', [BUN, '--preload', 're2ts/register']],
])('%s reads the same files, and checks constants', async (_, command) => {
  const root = withPlaces({
    ...STALE,
    'b.re.js': specOf(PLACES),
    'main.js': `import './a.re.js'\n${printing('b.re.js')}`,
  })
  const { stdout, stderr } = await run(root, ...command, 'main.js')
  expect(stdout, stderr).toBe(`${FOUND}\n`)
  expect(stderr.trim().split('\n')).toEqual([expect.stringMatching(WARNING)])
})

test('Node takes the file that is named, and the conditions of its flags', async () => {
  const root = withPlaces({
    'a.re.js': specOf(['./words.js', 'split']),
    'words.js': word('js'),
    'words.ts': word('ts'),
    'node_modules/split/package.json': JSON.stringify({
      type: 'module',
      exports: { own: './own.js', default: './usual.js' },
    }),
    'node_modules/split/own.js': word('own'),
    'node_modules/split/usual.js': word('usual'),
    'main.js': printing('a.re.js'),
  })
  const outputWith = (...flags) => node([...flags, '--import', 're2ts/register', 'main.js'], root)
  expect(await outputWith()).toMatchObject({ stdout: `${alike('js usual')}\n`, stderr: '' })
  expect(await outputWith('--conditions=own')).toMatchObject({ stdout: `${alike('js own')}\n`, stderr: '' })
})

test.each([
  ['Jest', [...tool('jest'), '--runInBand', '--cacheDirectory=.cache']],
  ['Vitest', [process.execPath, path.join(ROOT, 'test/node_modules/vitest/vitest.mjs'), 'run']],
])('%s applies its aliases, and checks constants', SLOW, async (_, command) => {
  const jest = {
    transform: { '\\.[jt]s$': 're2ts/jest' },
    transformIgnorePatterns: ['/dist/'],
    moduleNameMapper: { '^@/(.*)$': '<rootDir>/src/$1' },
  }
  const root = withPlaces({
    ...STALE,
    'jest.config.js': `export default ${JSON.stringify(jest)}`,
    'vitest.config.js': `import re2ts from 're2ts/vite'
      export default { plugins: [re2ts()], resolve: { alias: { '@': import.meta.dirname + '/src' } }, test: { globals: true } }`,
    'b.re.ts': specOf([...PLACES, '@/aliased']),
    'src/aliased.ts': word('aliased'),
    'all.test.js': `import './a.re.js'\nimport { seen } from './b.re.ts'\ntest('reads', () => expect(seen).toBe('${FOUND} aliased=aliased'))`,
  })
  const { stdout, stderr } = await run(root, ...command)
  expect(stdout + stderr).toMatch(/Tests:? +1 passed/)
  expect(stdout + stderr).toMatch(WARNING)
})

describe('without a host', () => {
  const FILES = { 'a.re.ts': specOf([...PLACES, '@/aliased']), 'src/aliased.ts': word('aliased') }
  const PATHS = { paths: { '@/*': ['./src/*'] }, noImplicitAny: false }

  test.each([
    ['its own', { 'tsconfig.json': tsconfig(PATHS) }],
    ['a base', { 'tsconfig.json': '{ "extends": "./base.json", /* none */ }', 'base.json': tsconfig(PATHS) }],
    [
      'a reference',
      {
        'tsconfig.json': '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
        'tsconfig.app.json': tsconfig(PATHS),
      },
    ],
  ])('the command follows packages and links, and the `paths` of %s tsconfig file', async (_, config) => {
    const root = withPlaces({ ...FILES, ...config })
    const { stdout, stderr } = await node([BIN, 'a.re.ts'], root)
    const types = Array.from(stdout.matchAll(/types: \["error","(\w+)"\]/g), ([, type]) => type)
    expect([types.join(' '), stderr]).toEqual(['package workspace private real aliased', ''])
  })

  test('so do `re2ts check` and the editor, which sees a save', SLOW, async () => {
    const root = withPlaces(
      { ...FILES, 'tsconfig.json': tsconfig({ ...PATHS, ...plugins() }, { files: ['a.re.ts'] }) },
      (files) => project('typescript', files),
    )
    expect(await node([BIN, 'check'], root)).toMatchObject({ status: 0 })
    const editor = new Editor(root)
    onTestFinished(() => editor.close())
    await editor.open('a.re.ts')
    const problems = async () =>
      (await editor.diagnostics('a.re.ts')).map(({ text }) => text).filter((text) => !text.includes('declaration file'))
    expect(await problems()).toEqual([])
    writeFiles(root, { 'src/aliased.ts': `export const word = String(Date.now())` })
    await eventually(problems).toEqual([expect.stringContaining('`Date`')])
  })

  test('a linked file includes its own neighbour, and else that of the link', async () => {
    const rule = (name) => `"${name}" { return '${name}' }\n`
    const root = scratch({
      'a.re.js': `function scan(yyinput, yycursor) { /*!re2c !include "linked.re"; * { return } $ { return } */ }`,
      'elsewhere/linked.re': '!include "near.re"; !include "only.re";',
      'elsewhere/near.re': rule('real'),
      'near.re': rule('wrong'),
      'only.re': rule('only'),
    })
    fs.symlinkSync(path.join(root, 'elsewhere/linked.re'), path.join(root, 'linked.re'))
    const { stdout } = await node([BIN, 'a.re.js'], root)
    const scan = new Function(`${stdout}\nreturn scan`)()
    expect(['real', 'wrong', 'only'].map((text) => scan(text, 0))).toEqual(['real', undefined, 'only'])
  })
})
