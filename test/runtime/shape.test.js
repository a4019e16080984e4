import fs from 'node:fs'
import path from 'node:path'
import { buildLexer } from 're2ts'
import { LineIndex } from 're2ts/runtime'
import { expect, test } from 'vitest'
import { ROOT } from '../support/scratch.js'

const SOURCE = path.join(ROOT, 'packages/runtime/src')
/** A folder may import those before it. */
const FOLDERS = ['text', 'engine', 'scanner', 'lexer', 'editable', 'adapters', 'stream', 'index.ts']

const files = fs.readdirSync(SOURCE, { recursive: true }).filter((file) => file.endsWith('.ts'))
const importsOf = (file) =>
  Array.from(fs.readFileSync(path.join(SOURCE, file), 'utf8').matchAll(/from '(\..*)'/g), ([, name]) =>
    path.join(path.dirname(file), name),
  )

test('imports point one way, those of types too', () => {
  const rank = (file) => FOLDERS.indexOf(file.split(path.sep)[0])
  expect(files.filter((file) => rank(file) < 0 || importsOf(file).some((other) => rank(other) > rank(file)))).toEqual(
    [],
  )

  // A file that imports none of the rest is in no circle.
  const rest = new Set(files)
  for (let round = 0; round < files.length; round++) {
    for (const file of rest) if (!importsOf(file).some((other) => rest.has(other))) rest.delete(file)
  }
  expect([...rest]).toEqual([])
})

test('a lexer and an index show only what the manual names', () => {
  const membersOf = (object) =>
    [object, Object.getPrototypeOf(object)].flatMap(Object.getOwnPropertyNames).filter((name) => name !== 'constructor')
  expect(membersOf(buildLexer({ a: 'a' })).sort()).toEqual(['codes', 'diagnostics', 'tokenize', 'types'])
  expect(membersOf(new LineIndex()).sort()).toEqual(['frame', 'locate'])
})
