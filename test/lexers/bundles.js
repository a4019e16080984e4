import { build } from 'esbuild'
import re2ts from 're2ts/esbuild'
import { scratch } from '../support/scratch.js'

export const jsonSpec = (entry) => String.raw`import { lexer } from 're2ts/${entry}'
export const json = lexer({
  space: { match: /\s+/, skip: true },
  string: /"(?:[^"\\]|\\.)*"/,
  number: /-?\d+(?:\.\d+)?/,
  literal: ['true', 'false', 'null'],
  punctuation: ['{', '}', '[', ']', ':', ','],
})
export const unused = lexer({ neverShipped: 'x' })
export const plain: string = 'no lexer'
`

/** The minified bundle of `main.js` among these files. */
export async function bundle(files, target = 'es2022') {
  const options = { bundle: true, minify: true, format: 'esm', target, write: false, plugins: [re2ts()] }
  const { outputFiles } = await build({ ...options, absWorkingDir: scratch(files), entryPoints: ['main.js'] })
  return outputFiles[0].text
}
