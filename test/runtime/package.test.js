import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import path from 'node:path'
import { build } from 'esbuild'
import { compile } from 're2ts'
import { expect, test } from 'vitest'
import { noBrowser, openBrowser } from '../support/browser.js'
import { ROOT, scratch } from '../support/scratch.js'
import { PUSH, WORD_RULES } from './scanners.js'

/** The browser platform makes any import of Node's fail. */
async function bundle(contents) {
  const stdin = { contents, resolveDir: path.join(ROOT, 'test') }
  const options = { stdin, bundle: true, minify: true, format: 'esm', platform: 'browser', metafile: true }
  const { outputFiles, metafile } = await build({ ...options, write: false })
  return { code: outputFiles[0].text, inputs: Object.keys(metafile.inputs) }
}

test.each(['runtime', 'small', 'features'])('re2ts/%s imports nothing, and nothing unused stays', async (entry) => {
  const { code, inputs } = await bundle(`import * as entry from 're2ts/${entry}'`)
  expect(code).toBe('')
  expect(inputs.filter((input) => !input.includes('dist/runtime/'))).toEqual(['<stdin>'])
})

const MARKS = {
  engine: 'WebAssembly',
  scanner: 'unitColumns',
  result: 'get starts()',
  stream: 'getReader',
  lines: 'unicodeLineBreaks',
  nearley: 'formatError',
  chevrotain: 'tokenTypeIdx',
  document: 'cannot edit',
  pages: '.popped',
}

test.each([
  ['tokens', []],
  ['lexer', ['engine', 'scanner', 'result', 'lines']],
  ['feed', ['stream']],
  ['streamTokens', ['stream']],
  ['LineIndex', ['lines']],
  ['nearleyLexer', ['lines', 'nearley']],
  ['chevrotainTokens', ['lines', 'chevrotain']],
  ['chevrotainLexer', ['lines', 'chevrotain']],
  ['cursor', ['scanner', 'lines']],
  ['editable', ['scanner', 'lines', 'document', 'pages']],
])('%s brings in only %j', async (name, parts) => {
  const { code } = await bundle(`export { ${name} } from 're2ts/runtime'`)
  expect(Object.keys(MARKS).filter((part) => code.includes(MARKS[part]))).toEqual(parts)
})

test.skipIf(noBrowser)('a browser scans a stream', async () => {
  const spec = `import { LineIndex, streamTokens } from 're2ts/runtime'
    function scan(yyrecord) { for (;;) { /*!re2c re2c:api = record; ${PUSH} ${WORD_RULES} */ } }
    globalThis.run = async () => {
      const [lines, found] = [new LineIndex(), []]
      for await (const batch of streamTokens(scan, new Blob(['é😀\\n'.repeat(50_000)]).stream(), { lines })) {
        for (const { text, start } of batch) found.push([text, lines.locate(start).line])
      }
      return [found.length, found.at(-1)]
    }`
  const { code } = await bundle(compile(spec, { filename: 'page.js' }).code)
  const browser = await openBrowser()
  try {
    const page = await browser.newPage()
    await page.addScriptTag({ content: code })
    expect(await page.evaluate('run()')).toEqual([50_000, ['é😀', 50_000]])
  } finally {
    await browser.close()
  }
})

test('the types follow the scanner, and fit Node, the web, nearley and Chevrotain', () => {
  const compilerOptions = {
    strict: true,
    exactOptionalPropertyTypes: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'nodenext',
    lib: ['es2023', 'dom'],
    types: ['node'],
  }
  const cwd = scratch({
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    'use.ts': `
      import fs from 'node:fs'
      import { createToken, type IToken } from 'chevrotain'
      import type nearley from 'nearley'
      import * as runtime from 're2ts/runtime'
      const { chevrotainTokens, feed, nearleyLexer, streamTokens, tokens } = runtime
      declare function plain(yyrecord: runtime.ScanState): 'a' | 'b' | undefined
      declare function bytes(yyrecord: runtime.ScanState<Uint8Array>): number | undefined
      declare function deep(yyrecord: runtime.ScanState & { stack: number[] }): 'a' | undefined

      for (const token of tokens(plain, '')) token.type satisfies 'a' | 'b'
      tokens(deep, '', { fields: { stack: [], yycond: 1 } })
      for await (const batch of streamTokens(bytes, fs.createReadStream(''), { bytes: true })) batch satisfies runtime.Token<number>[]
      streamTokens(plain, new Blob([]).stream())
      for await (const state of feed(process.stdin)) plain(state)
      for await (const state of feed([''], { bytes: true })) bytes(state)
      for await (const state of feed([''], { fields: { stack: [0] } })) deep(state)
      nearleyLexer(plain) satisfies nearley.Lexer
      const a = createToken({ name: 'a' })
      chevrotainTokens(plain, '', { a, b: a }) satisfies IToken[]
      chevrotainTokens(deep, '', { a, b: a }, { fields: { stack: [] } }) satisfies IToken[]

      // @ts-expect-error
      tokens(bytes, '')
      // @ts-expect-error
      tokens(deep, '')
      // @ts-expect-error
      streamTokens(bytes, [''])
      // @ts-expect-error
      streamTokens(plain, [''], { bytes: true })
      // @ts-expect-error
      for await (const state of feed([''])) bytes(state)
      // @ts-expect-error
      chevrotainTokens(plain, '', { a })
    `,
  })
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
  expect(spawnSync(process.execPath, [tsc], { cwd, encoding: 'utf8' })).toMatchObject({ status: 0, stdout: '' })
})
