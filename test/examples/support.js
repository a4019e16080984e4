import fs from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { build } from 'esbuild'
import fc from 'fast-check'
import re2ts from 're2ts/esbuild'
import { expect } from 'vitest'
import { ROOT, scratch } from '../support/scratch.js'

/** Builds an example through the plugin, and imports it. */
export async function loadExample(name) {
  const outfile = path.join(scratch(), `${name}.mjs`)
  const entryPoints = [path.join(ROOT, `examples/${name}.re.ts`)]
  await build({ entryPoints, outfile, bundle: true, format: 'esm', logLevel: 'silent', plugins: [re2ts()] })
  return import(pathToFileURL(outfile).href)
}

/** A file of a package that is installed in a folder of the workspace. */
export const readInstalled = (file, folder = 'test') =>
  fs.readFileSync(path.join(ROOT, folder, 'node_modules', file), 'utf8')

/** Texts that are made of these pieces. */
export const textOf = (pieces, maxLength = 12) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: 'max' }).map((list) => list.join(''))

/** Checks a property on seeded random inputs. `FUZZ_SEED` and `FUZZ_RUNS` widen the search. */
export function forAll(inputs, numRuns, check) {
  const { FUZZ_SEED = 20261220, FUZZ_RUNS = numRuns } = process.env
  fc.assert(fc.property(inputs, check), { seed: Number(FUZZ_SEED), numRuns: Number(FUZZ_RUNS) })
}

/** Copies of a text, each with a stretch replaced by one of the pieces. */
export const damaged = (text, pieces) =>
  fc
    .tuple(fc.noBias(fc.nat(text.length)), fc.nat(20), fc.constantFrom('', ...pieces))
    .map(([at, length, piece]) => text.slice(0, at) + piece + text.slice(at + length))

/** Compares lists of strings that are too long to compare as a whole, and shows the first difference. */
export function expectSameList(actual, expected) {
  let at = 0
  while (at < expected.length && actual[at] === expected[at]) at++
  if (at === expected.length && at === actual.length) return
  const around = (list) => list.slice(Math.max(0, at - 3), at + 3)
  expect(around(actual)).toEqual(around(expected))
}

/** The type and the text of each token that a lexer finds in a string or in bytes. */
export const listTokens = (lexer, input) => Array.from(lexer.tokenize(input), ({ type, text }) => `${type} ${text}`)
