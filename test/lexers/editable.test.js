import { spawnSync } from 'node:child_process'
import { inspect } from 'node:util'
import { buildLexer } from 're2ts'
import { editable } from 're2ts/runtime'
import { describe, expect, test } from 'vitest'
import { PageTree } from '../../packages/runtime/src/editable/pages.ts'
import { firstMisled, Stack } from '../../packages/runtime/src/editable/stack.ts'
import { replace, treeOf } from '../../packages/runtime/src/editable/tree.ts'
import { ROOT } from '../support/scratch.js'
import { difference, countReads, RUNNERS, LANGUAGE, openRuntime, places, show, tablesOf, utf8 } from './support.js'

const language = buildLexer.states(LANGUAGE)
const LINE = 'let total = price * 3.5 # net\n'

test('a document starts empty, grows, and can be emptied again', () => {
  const document = editable(language, '')
  const summary = () => [show(document), document.state, document.indexAt(0), document.locate(9), document.start(9)]
  expect(summary()).toEqual([[], 'code', 0, { line: 1, column: 1 }, 0])
  expect(document.edit(0, 0, 'a\n`b')).toEqual({ from: 0, to: 4 })
  expect(summary()).toEqual([['name:a', 'tick:`', 'text:b'], 'code>template', 0, { line: 2, column: 3 }, 4])
  expect([document.type(3), document.type(-1), document.text(3)]).toEqual([undefined, undefined, ''])
  expect(document.edit(0, 4, '')).toEqual({ from: 0, to: 0 })
  expect(summary()).toEqual([[], 'code', 0, { line: 1, column: 1 }, 0])
})

test('a document prints its tokens, and gives them as JSON', () => {
  const document = editable(language, 'a`', { state: 'template' })
  expect(inspect(document)).toBe(`Editable(2) ${inspect([...document])}`)
  expect(JSON.parse(JSON.stringify(document))).toEqual([...language.tokenize('a`', { state: 'template' })])
})

test.each([
  ['a letter in a name', 6, 6, 'x', 'toxtal'],
  ['a space that splits one', 6, 6, ' ', 'to tal'],
  ['a space between tokens', 10, 10, ' ', ' '],
  ['a deletion that joins two', 3, 4, '', 'lettotal'],
  ['the start of a comment', 12, 12, '#', '#price * 3.5 # net'],
  ['a brace', 12, 12, '{', '{'],
])('the range after %s holds no more than has changed', (_, from, to, insert, changed) => {
  const text = LINE.repeat(300)
  for (let line = 0; line < 300; line += 7) {
    const at = line * LINE.length
    const range = editable(language, text).edit(at + from, at + to, insert)
    expect((text.slice(0, at + from) + insert + text.slice(at + to)).slice(range.from, range.to)).toBe(changed)
  }
})

test('the range reaches a comment that opened far before, and a pop far after', () => {
  const code = LINE.repeat(300)
  const comment = editable(language, `a /* ${code}* b`)
  expect(comment.edit(code.length + 6, code.length + 6, '/')).toEqual({ from: 2, to: code.length + 7 })
  expect(show(comment)).toEqual(['name:a', `comment:/* ${code}*/`, 'name:b'])

  const hole = editable(language, `\`\${${code}}text} b`)
  expect(hole.edit(3, 3, '{')).toEqual({ from: 3, to: code.length + 12 })
  expect(show(hole).slice(-4)).toEqual(['close:}', 'name:text', 'close:}', 'text: b'])
})

test('a surrogate pair is whole wherever a page ends, also one that an edit completes', () => {
  const faces = buildLexer({ faces: /[a😀]+/u })
  for (const text of ['😀'.repeat(5000), `a${'😀'.repeat(5000)}`]) {
    const document = editable(faces, `${text}\ud83d`)
    expect(show(document)).toEqual([`faces:${text}`, 'error:\ud83d'])
    document.edit(text.length + 1, text.length + 1, '\ude00')
    expect(show(document)).toEqual([`faces:${text}😀`])
  }
})

test('the search for the end of a long comment passes no shorter match', () => {
  const rules = { comment: /\/\*[^]*?\*\//, cut: /\/\*(?:[^*]|\*+[^*/])*\**(?=;)/, rest: /[^]/ }
  expect(Object.values(tablesOf(rules).searches)).toEqual(['*/'])
  const text = `/*${' '.repeat(3000)};;  `
  expect(places(editable(buildLexer(rules), text))[0]).toEqual(['cut', 0, 3003])
})

test('a CR and an LF that meet or part are counted as in the whole text, wherever they are', () => {
  const text = '\r'.repeat(4200)
  for (let at = 1380; at < 1420; at++) {
    const document = editable(language, text)
    document.edit(at, at, '\n')
    expect(document.locate(document.length).line).toBe(4201)
  }
  for (const margin of ['', 'a']) {
    const document = editable(language, `${margin}${'\r\n'.repeat(3000)}b`)
    expect(document.locate(document.length - 1)).toEqual({ line: 3001, column: 1 })
  }
})

test.each([
  [[-1, 0, ''], RangeError, 'from -1 to 0'],
  [[0, 4, ''], RangeError, 'from 0 to 3'],
  [[2, 1, ''], RangeError, 'in order'],
  [[0.5, 1, ''], RangeError, 'whole'],
  [[0, NaN, ''], TypeError, 'must be a number, not NaN'],
  [['0', 1, ''], TypeError, 'must be a number, not [object String]'],
  [[0, 1], TypeError, 'the text to insert must be a string, not [object Undefined]'],
  [[0, 1, utf8('a')], TypeError, 'must be a string, not [object Uint8Array]'],
])('the edit %j is refused, and changes nothing', (edit, kind, message) => {
  const document = editable(language, 'a b')
  expect(() => document.edit(...edit)).toThrow(kind)
  expect(() => document.edit(...edit)).toThrow(message)
  document.edit(3, 3, 'c')
  expect(show(document)).toEqual(['name:a', 'name:bc'])
})

test('only a lexer, a string and a known state make a document', () => {
  expect(() => editable(() => 'word', '')).toThrow(/^the first argument must be a lexer$/)
  expect(() => editable(language, utf8('a'))).toThrow('must be a string, not [object Uint8Array]')
  expect(() => editable(language, '', { state: 'cdoe' })).toThrow('no state `cdoe`')
})

describe.each(RUNNERS)('the work in %s', async (runner) => {
  const runtime = await openRuntime(runner)
  const built = runtime.warm(tablesOf(LANGUAGE, true))
  const protocol = built[Symbol.for('re2ts.protocol')](1)
  const { open } = protocol
  let opened = 0
  protocol.open = (text, from, isLast) => ((opened += text.length + from.levels.length), open(text, from, isLast))

  /** The code units and levels that are handed to the lexer during an insertion, or else those that JavaScript reads. */
  function insert(document, at, text) {
    opened = 0
    return Math.max(countReads(() => document.edit(at, at, text)) / 2, opened)
  }

  function workOf(before, text, after) {
    const document = runtime.editable(built, before + after)
    const work = insert(document, before.length, text)
    expect(difference(places(document), places(built.tokenize(before + text + after)))).toBeUndefined()
    return work
  }

  const code = LINE.repeat(7000)
  const line = 'a * 1.5 '.repeat(25_000)
  test.each([
    ['a letter', code, 'x', code],
    ['a letter in one long line', line, 'x', line],
    ['a letter at the start', '', 'x', code],
    ['a letter at the end', code, 'x', ''],
    ['a letter after a long string', `"${line}" `, 'x', code],
    ['a letter before a long string', code, 'x', ` "${line}"`],
    ['a letter below an unclosed comment', `/*${code}`, 'x', code],
    ['a letter inside a long comment', `/*${code}`, 'x', `${code}*/`],
    ['a letter inside a long string', `"${line}`, 'x', `${line}"`],
    ['an opening brace', `{${code}`, '{', `${code}}${code}`],
    ['a closing brace', `{${code}`, '}', `${code}}${code}`],
    ['a letter deep inside', '`${'.repeat(50_000) + code, 'x', code + '}`'.repeat(50_000)],
    ['a brace deep inside', '{'.repeat(100_000), '{', '}'.repeat(100_000)],
  ])('of %s is that of a few pages', (_, before, insert, after) => {
    expect(workOf(before, insert, after)).toBeLessThan(15_000)
  })

  test('of typing in one place stays that of a page or two', () => {
    const document = runtime.editable(built, code)
    for (let i = 0; i < 6000; i++) {
      expect(insert(document, 90_000 + i, i % 5 ? 'x' : ' ')).toBeLessThan(5000)
    }
  })

  test('of a letter below many unclosed comments does not grow with the text', () => {
    const [small, large] = [code, code.repeat(4)].map((text) => workOf('cp a/* b\n'.repeat(20) + text, 'x', text))
    expect(large).toBeLessThan(Math.min(1.5 * small, 100_000))
  })

  test.each(['/* a ', '/* a\n'])('is linear where every token reads to the end: %j', (part) => {
    const text = part.repeat(20_000)
    expect(workOf(text, 'x', text)).toBeLessThan(100 * text.length)
  })
})

test('a brace under a deep stack of one kind reads none of its entries', () => {
  let reads = 0
  const entries = new Proxy(Array(100).fill(7), { get: (list, key) => (reads++, list[key]) })
  const leaves = (moves) =>
    Array.from({ length: 200 }, () => new PageTree({ length: 10, popped: [], pushed: [], ...moves }))
  const pages = treeOf([...leaves({ pushed: entries }), ...leaves({ popped: entries })])
  reads = 0
  expect(firstMisled(pages, 2000, new Stack(pages, 2000, [7]))).toBeUndefined()
  expect(reads).toBe(0)
  expect(firstMisled(pages, 2000, new Stack(pages, 1990, [7]))).toBe(3990)
  expect(firstMisled(pages, 2000, new Stack(pages, 1990, Array(100).fill(8)))).toBe(3990)
})

test('a tree stays balanced, wherever it grows and shrinks', () => {
  const leaves = (length) => treeOf(Array.from({ length }, () => new PageTree({ length: 1, popped: [], pushed: [] })))
  const isBalanced = ({ left, right }) =>
    !left || (Math.abs(left.height - right.height) <= 1 && isBalanced(left) && isBalanced(right))
  let tree = leaves(1)
  for (let i = 1; i < 1000; i++) {
    const from = [0, tree.length - 1, (i * 7919) % tree.length][i % 3]
    const to = Math.min(tree.length, from + (i % 50 ? 1 : 300))
    const [length, added] = [tree.length, i % 70 ? 2 : 500]
    tree = replace(tree, from, to, leaves(added))
    expect([tree.length, isBalanced(tree)]).toEqual([length + added - (to - from), true])
  }
})

test('what is left of a large paste does not hold all of it', () => {
  const script = `import { buildLexer } from 're2ts'
    import { editable } from 're2ts/runtime'
    const document = editable(buildLexer({ word: /\\w+/, space: ' ' }), '')
    for (let i = 0; i < 20; i++) {
      document.edit(0, 0, (i + ' word').padEnd(10).repeat(200_000))
      document.edit(9000, 2_000_000, '')
    }
    gc()
    console.log(document.text(0), process.memoryUsage().heapUsed < 25e6)`
  const options = { cwd: `${ROOT}/test`, encoding: 'utf8' }
  const { stdout } = spawnSync(process.execPath, ['--expose-gc', '--input-type=module', '-e', script], options)
  expect(stdout).toBe('19 true\n')
})
