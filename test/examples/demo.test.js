import { spawnSync } from 'node:child_process'
import path from 'node:path'
import { expect, test } from 'vitest'
import { ROOT, scratch } from '../support/scratch.js'
import { mostlySlow } from '../support/slow.js'

const folder = scratch({
  'a b.c': 'int main(void) { return 0; }\n',
  'a.CSS': 'a{top:1px}',
  'a.mjs': 'f(/a/)',
  'a.py': 'if a:\n  b\n',
  'a.lua': 'a = [[b]]',
  'a.tiny': 'if (a) /b/;',
  'notes.txt': 'Two words, 1 number',
  'bad.json': '{\n  "a": nope\n}',
})

function demo(args, options = {}) {
  return spawnSync(process.execPath, [path.join(ROOT, 'examples/demo.js'), ...args], {
    cwd: folder,
    encoding: 'utf8',
    ...options,
  })
}

test('tokenizes package.json when it is given no file', () => {
  const { status, stdout, stderr } = demo([], { cwd: ROOT })
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' })
  expect(stdout).toContain('Built examples/json.re.ts with Vite. Scanning package.json')
  expect(stdout).toMatch(/string +"re2ts"/)
})

mostlySlow(test, [
  ['a b.c', '10 tokens: 5 punctuator, 3 keyword, 1 identifier, 1 integer'],
  ['a.CSS', '6 tokens: 2 ident, 1 {, 1 colon, 1 dimension, 1 }'],
  ['a.mjs', '4 tokens: 2 punctuator, 1 name, 1 regexp'],
  ['a.py', '8 tokens: 2 name, 2 newline, 1 keyword, 1 operator, 1 indent, 1 dedent'],
  ['a.lua', '3 tokens: 1 name, 1 operator, 1 string'],
  ['a.tiny', '3 tokens: 1 if, 1 name, 1 regexp'],
])('picks the scanner of %s by its extension', (file, summary) => {
  expect(demo([file]).stdout).toContain(summary)
})

test('under npm, finds the file from where the user was', () => {
  const env = { ...process.env, npm_lifecycle_event: 'demo', INIT_CWD: folder }
  expect(demo(['notes.txt'], { cwd: ROOT, env }).stdout).toContain('4 tokens: 3 word, 1 number')
})

test.each([
  ['bad.json', /^bad\.json:2:8: invalid JSON token\n$/],
  ['missing.c', /^missing\.c: ENOENT[^\n]*\n$/],
])('fails on %s with one line', (file, message) => {
  const { status, stderr } = demo([file])
  expect(stderr).toMatch(message)
  expect(status).toBe(1)
})
