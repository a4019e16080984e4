import { spawn } from 'node:child_process'
import fs from 'node:fs'
import { expect, onTestFinished, test } from 'vitest'
import { writeFiles } from '../support/scratch.js'
import { BIN, BROKEN, program, project } from './command.js'

test('--watch follows the spec and its includes, through errors', async () => {
  const rule = (word) => `"a" { out.push('${word}'); continue }`
  const { cwd, at, node } = project({ 'a.re': BROKEN })
  const child = spawn(process.execPath, [BIN, '--watch', 'a.re', '-o', 'out.js'], { cwd })
  onTestFinished(() => child.kill())
  let log = ''
  child.stderr.on('data', (chunk) => (log += chunk))
  const poll = (look) => expect.poll(look, { timeout: 30_000 })
  const logs = (pattern) => poll(() => log).toMatch(pattern)
  const prints = (word) => poll(async () => (await node(['out.js'])).stdout).toBe(`${word}\n`)

  await logs(/a\.re:6:1: error.*waiting for a change/s)
  writeFiles(cwd, { 'a.re': program(rule('fixed'), `'a'`) })
  await prints('fixed')

  writeFiles(cwd, { 'a.re': program('!include "new/rules.re";', `'a'`) })
  await logs(/cannot find "new\/rules\.re"/)
  await prints('fixed')
  writeFiles(cwd, { 'new/rules.re': rule('created') })
  await prints('created')

  writeFiles(cwd, { 'new/draft': rule('renamed') })
  fs.renameSync(at('new/draft'), at('new/rules.re'))
  await prints('renamed')

  fs.rmSync(at('a.re'))
  await logs(/cannot read a\.re/)
  writeFiles(cwd, { 'a.re': program(rule('back'), `'a'`) })
  await prints('back')
  expect(log).toContain('re2ts: wrote out.js')
})
