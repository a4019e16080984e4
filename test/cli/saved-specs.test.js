// Specs as editors and platforms save them.
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { describe, expect, test } from 'vitest'
import { mostlySlow } from '../support/slow.js'
import { program, project } from './command.js'

const SPEC = `const note = 'naïve 😀'
function scan(yyinput) {
  let yycursor = 0
  const out = [note.length]
  for (;;) {
    /* é😀 */ /*!re2c
      // ünï 😀
      !include "letters.re";
      letter+ := out.push('word'); continue

      "😀" | "é" { out.push(\`two
lines\`.length, 'ü😀' && landmark()); continue }
      * { continue }
      $ { return out }
    */
  }
}
function landmark() { return 'mark' }
console.log(scan('aß 😀').join())
`
const LETTERS = '// 😀\nletter = [a-zß];\n'

const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')
const same = (text) => text

/** Each has an edit of the text, and a way to save that. */
const FORMS = {
  plain: [same, same],
  'byte-order mark': [same, (text) => `\uFEFF${text}`],
  CRLF: [same, (text) => text.replaceAll('\n', '\r\n')],
  CR: [same, (text) => text.replaceAll('\n', '\r')],
  tabs: [(text) => text.replaceAll('  ', '\t'), same],
  shebang: [(text) => (text === LETTERS ? text : `#!/usr/bin/env node\n${text}`), same],
  'shebang after a byte-order mark': [
    (text) => (text === LETTERS ? text : `#!/usr/bin/env node\n${text}`),
    (text) => `\uFEFF${text}`,
  ],
  'no final newline': [(text) => text.trimEnd(), same],
  'UTF-16LE with CRLF': [same, (text) => utf16(text.replaceAll('\n', '\r\n'))],
  'UTF-16BE': [same, (text) => utf16(text).swap16()],
}

/** The 1-based line and 0-based column of a piece of text. */
function positionOf(text, piece) {
  const lines = text.slice(0, text.indexOf(piece)).split(/\r\n?|\n/)
  return { line: lines.length, column: lines.at(-1).length }
}

mostlySlow(
  describe,
  Object.entries(FORMS),
  ([name]) => name === 'CRLF',
)('%s', (_, [edit, save]) => {
  const saved = (spec) => project({ 'a.re': save(edit(spec)), 'letters.re': save(edit(LETTERS)) })

  test('gives the same scanner, and a source map with the right columns', async () => {
    const { compileAndRun, read } = saved(SPEC)
    expect(await compileAndRun('a.re --source-map')).toBe('8,word,9,mark')
    const map = new TraceMap(read('out.js.map'))
    for (const piece of ['landmark())', "out.push('word')", 'console.log']) {
      expect(originalPositionFor(map, positionOf(read('out.js'), piece))).toMatchObject(positionOf(edit(SPEC), piece))
    }
  })

  test('gives an error its line and column, on standard input too', async () => {
    const spec = SPEC.replace('"é" {', 'missing {')
    const { line, column } = positionOf(edit(spec), 'missing')
    const { stderr } = await saved(SPEC).re2ts('-', save(edit(spec)))
    expect(stderr).toMatch(new RegExp(`^<stdin>:${line}:${column + 1}: error: .*\`missing\``))
  })
})

test.each([
  ['a legacy code page', Buffer.from(program('"é" { continue }', `''`), 'latin1'), /6:2: error: .*not valid UTF-8/],
  ['UTF-16 without its mark', Buffer.from(program('', `''`), 'utf16le'), /1:1: error: .*UTF-16/],
  ['UTF-16 that is cut short', utf16(program('', `''`)).subarray(0, -1), /12:32: error: .*not valid UTF-16LE/],
])('%s is refused, with the cause', async (_, bytes, message) => {
  const { re2ts } = project({ 'bad.re': bytes, 'a.re': '/*!include:re2c "bad.re" */' })
  for (const file of ['bad.re', 'a.re']) {
    const { status, stdout, stderr } = await re2ts(file)
    expect(stderr).toMatch(new RegExp(`^bad\\.re:${message.source}`))
    expect([status, stdout]).toEqual([1, ''])
  }
})

describe("a spec's text stays text", () => {
  const texts = ['*/', '"', "'", '`', '${', '\\', '</script>', '\u2028']
  const literal = (text) => `"${text.replace(/["\\]/g, '\\$&')}"`
  const rules = texts.map((text, i) => `${literal(text)} { out.push(${i}); continue }`).join('\n')
  const files = {
    'a.re': program(rules, JSON.stringify(texts.join('')).replace('</', '<\\/').replace('\u2028', '\\u2028')),
  }

  test.each(['direct', 'table'])('in %s code', async (backend) => {
    const { compileAndRun, read } = project(files)
    expect(await compileAndRun(`a.re -Wno-comment-end-in-block --backend ${backend}`)).toBe('0 1 2 3 4 5 6 7')
    expect(read('out.js')).not.toMatch(/<\/script|\u2028/)
  })

  test('in the labels of a drawing', async () => {
    const { stdout } = await project(files).re2ts('a.re -D')
    const labels = stdout.split('\n').filter((line) => line.includes('label='))
    expect(labels.length).toBeGreaterThan(texts.length)
    for (const line of labels) expect(line).toMatch(/^[^"]* ?label="(?:[^"\\<>\u2028]|\\.)*"\]$/)
  })
})

test("no control character of a file's or a rule's name reaches the terminal", async () => {
  const name = '\x1b[2J\u202e.re.js'
  const lexer = String.raw`import { lexer } from 're2ts/runtime'; lexer({ a: /a+/, '\x1b[2J\n\x9b': 'a' })`
  const { re2ts } = project({
    [name]: `${lexer}\n${program('', `''`)}`,
    'tsconfig.json': '{ "compilerOptions": { "allowJs": true, "types": [] } }',
  })
  const runs = [[name, '--stats', '--verbose', '-o', `${name}.out`], [`${name}.missing`], ['check', '-p', '.']]
  for (const args of runs) {
    const { stdout, stderr } = await re2ts(args)
    expect(stdout + stderr).toContain(String.raw`\x1b[2J\u202e.re.js`)
    expect(stdout + stderr).not.toMatch(/[\x1b\x9b\u202e]/)
  }
  expect((await re2ts([name])).stderr).toContain(String.raw`the rule ${'`'}\x1b[2J\x0a\x9b${'`'} never matches`)
})
