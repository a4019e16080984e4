import { gzipSync } from 'node:zlib'
import { transform } from 'esbuild'
import { compile } from 're2ts'
import { expect, test } from 'vitest'

const NAMES = String.raw`export function names(yyinput) {
  let count = 0
  for (let yycursor = 0; ; ) {
    /*!re2c
      [:*] [$_\p{ID_Start}] [$\u200c\u200d\p{ID_Continue}]* { count++; continue }
      [^] { continue }
      $ { return count }
    */
  }
}`

test('a block for the parameters of a route, with ID_Start and ID_Continue, ships in 4,500 bytes', async () => {
  const { code } = await transform(compile(NAMES, { filename: 'names.re.js' }).code, { minify: true, format: 'esm' })
  expect(gzipSync(code, { level: 9 }).length).toBeLessThanOrEqual(4500)
  const { names } = await import(/* @vite-ignore */ `data:text/javascript,${encodeURIComponent(code)}`)
  expect(['/:é9·', '/:·9', '/:漢/*字', ':𝒜\u200c𝒜:😀'].map(names)).toEqual([1, 0, 2, 1])
})
