import fs from 'node:fs'
import path from 'node:path'
import { describe, test } from 'vitest'
import { scratch, writeFiles } from '../support/scratch.js'
import { mostlySlow, SLOW } from '../support/slow.js'
import { node, outputOf, plugin, spec, webpackCompiler } from './hosts.js'

/** Files that are saved with a new text just after the compiler has read them. */
const saveAfterRead = new Map()
const { readFileSync } = fs
fs.readFileSync = (file, ...rest) => {
  const content = readFileSync(file, ...rest)
  const text = saveAfterRead.get(file)
  if (saveAfterRead.delete(file)) fs.writeFileSync(file, text)
  return content
}

/** Each starts a watcher that calls `report` with the errors of each build, or with '', and returns how to stop it. */
const WATCHERS = {
  rollup: (root, report) => watchRollupLike('rollup', root, report),
  rolldown: (root, report) => watchRollupLike('rolldown', root, report),
  vite8: (root, report) => watchVite('vite', root, report),
  vite7: (root, report) => watchVite('vite7', root, report),
  webpack: (root, report) => watchWebpackLike('webpack', root, report),
  rspack: (root, report) => watchWebpackLike('rspack', root, report),
  async esbuild(root, report) {
    const reporter = { name: 'report', setup: (build) => build.onEnd(({ errors }) => report(errors[0]?.text ?? '')) }
    const context = await (
      await import('esbuild')
    ).context({
      entryPoints: [path.join(root, 'main.js')],
      outfile: outputOf('esbuild', root),
      bundle: true,
      logLevel: 'silent',
      plugins: [await plugin('esbuild'), reporter],
    })
    await context.watch()
    return () => context.dispose()
  },
}

function listen(watcher, report) {
  watcher.on('event', ({ code, error }) => {
    if (code === 'ERROR' || code === 'BUNDLE_END') report(error?.message ?? '')
  })
  return () => watcher.close()
}

async function watchRollupLike(host, root, report) {
  const { watch } = await import(host)
  const output = { file: outputOf(host, root) }
  return listen(watch({ input: path.join(root, 'main.js'), output, plugins: await plugin(host) }), report)
}

async function watchVite(name, root, report) {
  const rollupOptions = { output: { entryFileNames: 'main.mjs' } }
  const build = { ssr: 'main.js', outDir: 'out', emptyOutDir: false, watch: {}, rollupOptions }
  const config = { root, configFile: false, logLevel: 'silent', plugins: await plugin('vite'), build }
  return listen(await (await import(name)).build(config), report)
}

async function watchWebpackLike(host, root, report) {
  const watching = (await webpackCompiler(host, root)).watch({}, (error, stats) => {
    report(error?.message ?? stats.toJson({ all: false, errors: true }).errors[0]?.message ?? '')
  })
  return () => new Promise((resolve) => watching.close(resolve))
}

mostlySlow(describe.concurrent, Object.keys(WATCHERS))('%s', (host) => {
  const MAIN = `import { scan } from './a.re.ts'\nconsole.log(scan('a'))`
  /** Starts the watcher, and gives a way to wait until the bundle prints something. */
  async function watch(root, { expect, onTestFinished }) {
    let errors
    onTestFinished(await WATCHERS[host](root, (text) => (errors = text)))
    const state = async () => (errors === '' ? (await node([outputOf(host, root)])).stdout : (errors ?? ''))
    return (expected) => expect.poll(state, { timeout: 60_000, interval: 200 }).toContain(expected)
  }

  test('follows an include that is a link, with one save each', SLOW, async (context) => {
    const root = path.join(
      scratch({ 'one/rules.re': `"a" { return 'first' }`, 'two/rules.re': `"a" { return 'third' }` }),
      'app',
    )
    writeFiles(root, { 'a.re.ts': spec('!include "link.re";'), 'main.js': MAIN })
    fs.symlinkSync('../one/rules.re', path.join(root, 'link.re'))
    const prints = await watch(root, context)
    await prints('first')
    writeFiles(root, { '../one/rules.re': `"a" { return 'second' }` })
    await prints('second')
    fs.symlinkSync('../two/rules.re', path.join(root, 'new.re'))
    fs.renameSync(path.join(root, 'new.re'), path.join(root, 'link.re'))
    await prints('third')
  })

  test('keeps a save that lands during a compile', async (context) => {
    const root = scratch({
      'a.re.ts': spec('!include "rules.re";'),
      'rules.re': `"a" { return 'first' }`,
      'main.js': MAIN,
    })
    saveAfterRead.set(path.join(root, 'rules.re'), `"a" { return 'second' }`)
    await (
      await watch(root, context)
    )('second')
  })

  test('rebuilds for a spec, an include, a fixed error and an include that was missing', async ({
    expect,
    onTestFinished,
  }) => {
    const root = scratch({
      'a.re.ts': spec('!include "rules.re";'),
      'rules.re': `"a" { return 'first' }`,
      'main.js': `import { scan } from './a.re.ts'\nconsole.log(scan('a'))`,
    })
    let errors
    onTestFinished(await WATCHERS[host](root, (text) => (errors = text)))
    const state = async () => (errors === '' ? (await node([outputOf(host, root)])).stdout : (errors ?? ''))
    // A watcher may start to watch a little after it reports a build, so the edit is repeated until it is noticed.
    const after = (edit, expected) =>
      expect
        .poll(
          async () => {
            const text = await state()
            if (!text.includes(expected)) edit()
            return text
          },
          { timeout: 60_000, interval: 400 },
        )
        .toContain(expected)
    const save = (files) => () => writeFiles(root, files)

    await after(save({}), 'first')
    await after(save({ 'rules.re': `"a" { return 'second' }` }), 'second')
    await after(save({ 'rules.re': `broken { return 0 }` }), '`broken`')
    await after(save({ 'rules.re': `"a" { return 'third' }` }), 'third')
    await after(save({ 'a.re.ts': spec('!include "later.re";') }), 'cannot find "later.re"')
    await after(save({ 'later.re': `"a" { return 'fourth' }` }), 'fourth')
    await after(() => fs.rmSync(path.join(root, 'later.re'), { force: true }), 'cannot find "later.re"')
    await after(save({ 'a.re.ts': spec('!include "new/deep/later.re";') }), 'cannot find "new/deep/later.re"')
    await after(save({ 'new/deep/later.re': `"a" { return 'fifth' }` }), 'fifth')
  })
})

test('in esbuild, the last save wins for all specs on one include', SLOW, async ({ expect, onTestFinished }) => {
  const names = Array.from({ length: 200 }, (_, i) => `${i}.re.ts`)
  const root = scratch({
    ...Object.fromEntries(names.map((name) => [name, spec('!include "rules.re";')])),
    'rules.re': `"a" { return 'first' }`,
    'main.js': `${names.map((name, i) => `import { scan as scan${i} } from './${name}'`).join('\n')}
      console.log(...new Set([${names.map((_, i) => `scan${i}('a')`)}]))`,
  })
  saveAfterRead.set(path.join(root, 'rules.re'), `"a" { return 'second' }`)
  let builds = 0
  onTestFinished(await WATCHERS.esbuild(root, () => builds++))
  await expect.poll(async () => (await node([outputOf('esbuild', root)])).stdout, { timeout: 60_000 }).toBe('second\n')
  await expect.poll(() => builds).toBe(2)
})
