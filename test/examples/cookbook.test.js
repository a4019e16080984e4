// test/docs runs the recipes, but strips their types unchecked.
import { spawnSync } from 'node:child_process'
import path from 'node:path'
import { expect, test } from 'vitest'
import { blocksOf, readPage } from '../support/docs.js'
import { ROOT, scratch } from '../support/scratch.js'

test('the cookbook’s recipes pass the examples’ strict type check', () => {
  const recipes = blocksOf('docs/cookbook.md').flatMap(({ file, text }) => (file ? [[file, text]] : []))
  const folder = scratch({ ...Object.fromEntries(recipes), 'tsconfig.json': readPage('examples/tsconfig.json') })
  const command = [path.join(ROOT, 'bin/re2ts.js'), 'check', '-p', folder]
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { encoding: 'utf8' })
  expect({ status, output: stdout + stderr }).toEqual({ status: 0, output: '' })
})
