// A library bundles its own copy of the runtime, so lexers, helpers and indexes of different releases meet in one program.
import { createToken } from 'chevrotain'
import * as today from 're2ts/runtime'
import { describe, expect, test } from 'vitest'
import * as first from './fixtures/a666440-runtime.js'
import * as second from './fixtures/95113c4-runtime.js'
import * as third from './fixtures/first-protocol-runtime.js'
import {
  difference,
  inBytes,
  LANGUAGE,
  openRuntime,
  places,
  reference,
  show,
  smallLexer,
  sourceText,
  tablesOf,
  utf8,
} from './support.js'

const TABLES = tablesOf(LANGUAGE, true)
/** The first release stored no names for states, so they go by their numbers. */
const { states: NAMES, ...NAMELESS } = TABLES

const random = (seed) => () => (seed = (seed * 48_271) % 2_147_483_647)
const TEXT = sourceText(random(7), 60_000, ['é', '😀'])
const WANTED = reference(LANGUAGE, TEXT)
/** The text is too short to bring a new lexer of today into the kernel. */
const { warm } = await openRuntime('WebAssembly')
const chunksOf = (input, size) =>
  Array.from({ length: Math.ceil(input.length / size) }, (_, i) => input.slice(i * size, (i + 1) * size))

async function collect(batches) {
  const all = []
  for await (const batch of batches) all.push(...batch)
  return all
}

describe.each([
  ["today's helpers take a lexer of a666440", today, first.lexer.compiled(NAMELESS), ['0', '1']],
  ["today's helpers take a lexer of 95113c4", today, second.lexer.compiled(TABLES), NAMES],
  ["today's helpers take a lexer of the first protocol", today, third.lexer.compiled(TABLES), NAMES],
  ["the helpers of the first protocol take today's lexer", third, today.lexer.compiled(TABLES), NAMES],
  ["the helpers of the first protocol take today's lexer in the kernel", third, warm(TABLES), NAMES],
  ['the helpers of the first protocol take a small lexer', third, smallLexer(TABLES), NAMES],
])('%s', (_, helpers, lexer, [code, template]) => {
  test('tokens', () => {
    expect(difference(places(helpers.tokens(lexer, TEXT)), WANTED)).toBeUndefined()
    expect(difference(places(helpers.tokens(lexer, utf8(TEXT))), inBytes(WANTED, TEXT))).toBeUndefined()
  })

  test.each([7, 5000])('streamTokens, in chunks of %i', async (size) => {
    const chunks = chunksOf(utf8(TEXT), size)
    expect(difference(places(await collect(helpers.streamTokens(lexer, chunks))), WANTED)).toBeUndefined()
    const inUtf8 = await collect(helpers.streamTokens(lexer, chunks, { bytes: true }))
    expect(difference(places(inUtf8), inBytes(WANTED, TEXT))).toBeUndefined()
  })

  test('streamTokens gives a token that is complete without waiting for more', async () => {
    async function* source() {
      yield 'a {'
      await new Promise(() => {})
    }
    expect(show((await helpers.streamTokens(lexer, source()).next()).value)).toEqual(['name:a', 'open:{'])
  })

  test('nearleyLexer, which saves the state after each token', () => {
    const adapter = helpers.nearleyLexer(lexer).reset('{ `a${ b')
    const saved = [adapter.save()]
    while (adapter.next()) saved.push(adapter.save())
    const nestings = [
      [code],
      [code, code],
      [code, code, template],
      [code, code, template],
      [code, code, template, code],
      [code, code, template, code],
    ]
    expect(saved.map(({ stack, state }) => [...stack, state])).toEqual(nestings)
    expect(show(adapter.reset('} b`', adapter.save()))).toEqual(['close:}', 'text: b', 'tick:`'])
  })

  test("Chevrotain's adapters", () => {
    const types = Object.fromEntries(lexer.types.map((name) => [name, createToken({ name })]))
    const found = helpers.chevrotainTokens(lexer, 'a {1}', types)
    expect(found.map(({ tokenType, image }) => `${tokenType.name}:${image}`)).toEqual([
      'name:a',
      'open:{',
      'number:1',
      'close:}',
    ])
    const { tokens, errors } = helpers.chevrotainLexer(lexer, types).tokenize('{} } a')
    expect([tokens.length, errors.map(({ offset, length }) => [offset, length])]).toEqual([4, [[3, 1]]])
  })

  test('editable', () => {
    const next = random(11)
    let text = TEXT.slice(0, 20_000).toWellFormed()
    const document = helpers.editable(lexer, text)
    for (let i = 0; i < 40; i++) {
      const at = next() % text.length
      const insert = ['/*', '*/', '"', '{', '}', '`', '${', 'x '][next() % 8]
      document.edit(at, at, insert)
      text = text.slice(0, at) + insert + text.slice(at)
      const nesting = ['code']
      expect(difference(places(document), reference(LANGUAGE, text, 'longest', nesting))).toBeUndefined()
      expect(document.state.split('>')).toHaveLength(nesting.length)
    }
  })
})

describe.each([
  ["today's stream moves an index of a666440", today, first],
  ["today's stream moves an index of 95113c4", today, second],
  ["a stream of a666440 moves today's index", first, today],
  ["a stream of 95113c4 moves today's index", second, today],
  ["a stream of the first protocol moves today's index", third, today],
])('%s', (_, helpers, { LineIndex }) => {
  test.each([false, true])('with bytes: %s', async (bytes) => {
    const text = 'é a\r\nbé\n\n  😀 c\r'.repeat(200)
    const lexer = helpers.lexer.compiled(TABLES)
    const whole = today.lexer.compiled(TABLES).tokenize(text)
    const lines = new LineIndex()
    const found = []
    for await (const batch of helpers.streamTokens(lexer, chunksOf(utf8(text), 5), { lines, bytes })) {
      for (const { start } of batch) found.push(lines.locate(start))
    }
    expect(found).toEqual(Array.from(whole, (token, i) => whole.locate(i)))
  })
})

test('a stream refuses what is no index', async () => {
  await expect(collect(today.streamTokens(today.lexer.compiled(TABLES), ['a'], { lines: {} }))).rejects.toThrow(
    '`lines` must be a LineIndex',
  )
})

test('a result of another copy is left alone, and not reused', () => {
  const reuse = second.lexer.compiled(TABLES).tokenize('a')
  expect([show(today.lexer.compiled(TABLES).tokenize('1', { reuse })), show(reuse)]).toEqual([['number:1'], ['name:a']])
})

describe('copies that cannot work together say what to rebuild', () => {
  const MESSAGE = /later re2ts than the helper .* rebuild that package/
  const lexer = today.lexer.compiled(TABLES)
  const PROTOCOL = Symbol.for('re2ts.protocol')

  test.each([first, second])("a helper from before the protocol, with today's lexer", (helpers) => {
    expect(() => helpers.tokens(lexer, 'a').next()).toThrow(MESSAGE)
    expect(() => helpers.nearleyLexer(lexer)).toThrow(MESSAGE)
  })

  test("today's helpers, with a lexer that has only a later protocol", () => {
    const later = { types: [], codes: {}, [PROTOCOL]: (version) => (version === 2 ? {} : undefined) }
    for (const helper of [
      'tokens',
      'streamTokens',
      'nearleyLexer',
      'chevrotainTokens',
      'chevrotainLexer',
      'editable',
    ]) {
      expect(() => today[helper](later, '', {}), helper).toThrow(MESSAGE)
    }
    expect(lexer[PROTOCOL](2)).toBeUndefined()
  })
})

describe('the protocol serves a lexer that has no engine, gives empty tokens and remembers text', () => {
  /** `<name` is followed by an empty token, which pushes the name. `>` gives the name back as its type, and pops. */
  function open(text, from, isLast) {
    const levels = [...from.levels]
    const types = protocol.types
    let offset = 0
    const pending = []
    function match(tokens) {
      if (pending.length > 0) return levels.push(pending.pop()) && tokens.push([1, offset, offset])
      const [word] = /<\w+|[^]/y.exec(text.slice(offset)) ?? ['']
      if (word === '' || (!isLast && offset + word.length === text.length)) return 0
      const [start, end] = [offset, (offset += word.length)]
      if (word[0] === '<') pending.push(`in ${word.slice(1)}`)
      return tokens.push([word === '>' ? types.indexOf(levels.pop()) : 0, start, end])
    }
    function run(goesOn) {
      const tokens = []
      let isDone = false
      while (goesOn(tokens.length) && !isDone) isDone = !match(tokens)
      const [labels, starts, ends] = [0, 1, 2].map((field) => tokens.map((token) => token[field]))
      return {
        found: { labels, starts, ends, first: 0, length: tokens.length },
        offset,
        read: isDone ? text.length : offset,
        isDone,
        lowest: 0,
        hasEmptyPop: false,
      }
    }
    return {
      take: (amount) => run((count) => amount !== 'some' || count < 1),
      skip: (until, least) => run((count) => offset < until || count < least),
      continueIn: (...next) => void ([text, offset, isLast] = next),
      place: () => ({ levels: [...levels], context: 0 }),
    }
  }
  const protocol = {
    types: ['text', 'empty', 'in a', 'in b'],
    hasSimpleMatches: false,
    parse: (state = 'top') => [state],
    format: (levels) => levels.join(),
    open,
  }
  const lexer = { types: protocol.types, codes: {}, [Symbol.for('re2ts.protocol')]: () => protocol }
  const TOKENS = ['text:<a', 'empty:', 'text:<b', 'empty:', 'in b:>', 'in a:>', 'text:<a', 'empty:']

  test('in `tokens` and in a stream', async () => {
    expect(show(today.tokens(lexer, '<a<b>><a'))).toEqual(TOKENS)
    expect(show(await collect(today.streamTokens(lexer, [...'<a<b>><a'])))).toEqual(TOKENS)
  })

  test("in nearley's `save`", () => {
    const adapter = today.nearleyLexer(lexer).reset('<a<b>')
    for (let i = 0; i < 4; i++) adapter.next()
    expect(show(adapter.reset('>>', adapter.save()))).toEqual(['in b:>', 'in a:>'])
  })

  test('in `editable`', () => {
    const document = today.editable(lexer, '')
    document.edit(0, 0, '<a<b>><a')
    expect([show(document), document.state]).toEqual([TOKENS, 'top,in a'])
  })
})
