import re2ts from 're2ts/vite'
import { createServer } from 'vite'
import { expect, onTestFinished, test, vi } from 'vitest'
import { scratch, writeFiles } from '../support/scratch.js'
import { spec } from './hosts.js'

const cached = vi.hoisted(() => [])
vi.mock('../../dist/core/internal.js', async (importOriginal) => {
  const core = await importOriginal()
  function compileInDetail(source, options) {
    const result = core.compileInDetail(source, options)
    cached.push(result.blocks[0].cached)
    return result
  }
  return { ...core, compileInDetail }
})

test("editing only an action does not rebuild a file's automaton", async () => {
  const root = scratch()
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins: [re2ts()],
    server: { middlewareMode: true, ws: false, watch: null },
  })
  onTestFinished(() => server.close())
  async function scanAfterSaving(file, rules) {
    writeFiles(root, { [file]: spec(rules) })
    server.environments.ssr.moduleGraph.invalidateAll()
    return [(await server.ssrLoadModule(`/${file}`)).scan('ab'), cached.at(-1)]
  }
  expect(await scanAfterSaving('a.re.ts', `"a" { return 1 }`)).toEqual([1, false])
  expect(await scanAfterSaving('b.re.ts', `[a-c] { return 2 }`)).toEqual([2, false])
  expect(await scanAfterSaving('a.re.ts', `"a" {\n return 3 }`)).toEqual([3, true])
  expect(await scanAfterSaving('a.re.ts', `"ab" {\n return 4 }`)).toEqual([4, false])
})
