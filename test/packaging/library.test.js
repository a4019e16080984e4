/** @module-tag slow */
// A library that is published as docs/typescript.md says, and a consumer that has nothing else.
import fs from 'node:fs'
import path from 'node:path'
import { expect, inject, test } from 'vitest'
import { filesOf } from '../support/docs.js'
import { ROOT, writeFiles } from '../support/scratch.js'
import { app } from './apps.js'
import { run, succeed } from './run.js'

const NAMES = ['src/number.re.ts', 'src/words.re.ts', 'src/index.ts', 'tsdown.config.js', 'package.json']
const LIBRARY = filesOf('docs/typescript.md', ...NAMES)
const compilerOptions = { strict: true, module: 'nodenext', lib: ['es2022'], types: [], noEmit: true }

/** Builds and packs the library, and installs it in a folder from which re2ts does not resolve. */
async function publishAndInstall(changes = {}) {
  const devDependencies = { re2ts: '*', tsdown: '*', typescript: '*' }
  const library = app({
    ...LIBRARY,
    'package.json': JSON.stringify({ ...JSON.parse(LIBRARY['package.json']), devDependencies }),
    'tsconfig.json': JSON.stringify({ compilerOptions, include: ['src'] }),
    ...changes,
  })
  await succeed(library, 'npm', 'run', 'build')
  const tarball = path.join(library, (await succeed(library, 'npm', 'pack')).stdout.trim())
  const consumer = fs.mkdtempSync(path.join(inject('packed').installed, '../consumer-'))
  writeFiles(consumer, { 'package.json': '{ "type": "module" }' })
  await succeed(consumer, 'npm', 'install', '--offline', '--no-audit', tarball)
  expect(fs.readdirSync(path.join(consumer, 'node_modules')).filter((name) => name[0] !== '.')).toEqual(['my-words'])
  return consumer
}

async function expectTypesToCheck(consumer, code) {
  writeFiles(consumer, { 'use.ts': code, 'tsconfig.json': JSON.stringify({ compilerOptions, files: ['use.ts'] }) })
  for (const typescript of ['typescript', 'typescript7']) {
    const tsc = path.join(ROOT, 'test/node_modules', typescript, 'bin/tsc')
    expect(await run(consumer, process.execPath, tsc)).toMatchObject({ status: 0, output: '' })
  }
}

async function printedBy(consumer, code) {
  writeFiles(consumer, { 'use.js': code })
  return (await succeed(consumer, process.execPath, 'use.js')).stdout
}

test('its consumer installs one package, runs the lexer and the block, and gets their types', async () => {
  const consumer = await publishAndInstall()
  const use = `import { isNumber, words } from 'my-words'
    // Long enough for the lexer's engine in WebAssembly.
    const tokens = words.tokenize('12 cafés '.repeat(25_000))
    console.log(tokens.length, tokens.type(9999), tokens.text(9999), isNumber('12'), isNumber('1x'))`
  expect(await printedBy(consumer, use)).toBe('50000 word cafés true false\n')
  await expectTypesToCheck(
    consumer,
    `import { isNumber, words, type Lexer, type Tokens } from 'my-words'
    type Type = 'word' | 'number' | 'error'
    const lexer: Lexer<Type> = words
    const tokens: Tokens<Type> = lexer.tokenize('')
    isNumber(tokens.text(0)) satisfies boolean
    // @ts-expect-error
    words.tokenize('').type(0) === 'space'
    // @ts-expect-error
    tokens.missing
    // @ts-expect-error
    isNumber(1)`,
  )
})

test('it can pass on every helper of the runtime', async () => {
  const index = `export * from 're2ts/runtime'\nexport { words } from './words.re.js'`
  const consumer = await publishAndInstall({ 'src/index.ts': index })
  const use = `import { streamTokens, words } from 'my-words'
    export const all: string[] = []
    for await (const batch of streamTokens(words, ['1', '2 caf', 'és'])) {
      for (const { type, text } of batch) all.push(type, text)
    }`
  expect(await printedBy(consumer, `${use.replace(': string[]', '')}\nconsole.log(...all)`)).toBe(
    'number 12 word cafés\n',
  )
  await expectTypesToCheck(consumer, use)
})
