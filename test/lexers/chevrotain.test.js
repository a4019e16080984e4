import { createToken, Lexer } from 'chevrotain'
import fc from 'fast-check'
import { buildLexer } from 're2ts'
import { chevrotainLexer, chevrotainTokens } from 're2ts/runtime'
import { expect, test } from 'vitest'
import { runs } from '../core/support/agree.js'
import { scanner } from '../runtime/scanners.js'

const token = (name, pattern, more) => [name, createToken({ name, pattern, ...more })]
const types = Object.fromEntries([
  token('space', /[ \t]+/, { group: Lexer.SKIPPED }),
  token('lines', /\n[ \n]*/),
  token('comment', /#.*/, { group: 'comments' }),
  token('pragma', /%\w*/, { group: 'constructor' }),
  token('name', /[a-z]+/),
  token('open', /</, { push_mode: 'tag' }),
  token('close', />/, { pop_mode: true }),
  token('text', /[^>]+/, { line_breaks: true }),
])
const modes = { main: Object.values(types).slice(0, -1), tag: [types.close, types.text] }

const rulesOf = (tokenTypes) =>
  Object.fromEntries(
    tokenTypes.map(({ name, PATTERN, PUSH_MODE, POP_MODE }) => [
      name,
      { match: PATTERN, push: PUSH_MODE, pop: POP_MODE },
    ]),
  )
const built = buildLexer.states({ main: rulesOf(modes.main), tag: rulesOf(modes.tag) }, { order: 'first' })

test.each(['full', 'onlyStart', 'onlyOffset'])(
  "the result is Chevrotain's, with positionTracking %s",
  (positionTracking) => {
    // Its own lexer cannot have a group named `constructor`.
    const pragma = createToken({ name: 'pragma', pattern: /%\w*/, group: 'pragmas' })
    const main = modes.main.with(3, pragma)
    const theirs = new Lexer({ modes: { ...modes, main }, defaultMode: 'main' }, { positionTracking })
    const ours = chevrotainLexer(built, { ...types, pragma }, { positionTracking })
    const texts = fc.array(fc.constantFrom(...'ab \t\n\n#<>>?!😀', '<\r\n', '<\n\n>'), { maxLength: 40, size: 'max' })
    const property = fc.property(texts, fc.constantFrom(undefined, 'tag'), (parts, mode) => {
      const text = parts
        .join('')
        .replaceAll('\r\n', (pair, at, whole) => (/#.*$/.test(whole.slice(0, at)) ? '\n' : pair))
      expect(ours.tokenize(text, mode)).toStrictEqual(theirs.tokenize(text, mode))
    })
    fc.assert(property, { ...runs(), numRuns: 400 })
  },
)

test('groups, runs of bad characters and pops with nothing to return to are set aside', () => {
  const { tokens, groups, errors } = chevrotainLexer(built, types).tokenize('a ?!> %x # note')
  const images = (list) => list.map(({ image }) => image)
  expect([tokens, groups.comments, groups.constructor].map(images)).toEqual([['a', '>'], ['# note'], ['%x']])
  expect(errors).toMatchObject([
    { offset: 2, length: 2, line: 1, column: 3 },
    { offset: 4, length: 1, message: expect.stringContaining('Unable to pop') },
  ])
  expect(images(chevrotainTokens(built, 'a > %x # note', types))).toEqual(['a', '>'])
})

test('with a type for `error`, bad characters are tokens', () => {
  const error = createToken({ name: 'error' })
  const { tokens, errors } = chevrotainLexer(built, { ...types, error }).tokenize('?')
  expect([tokens[0].tokenType, errors]).toEqual([error, []])
})

test('a converter may run a lexer itself', () => {
  const value = { name: (text) => built.tokenize(`${text} `.repeat(3)).length }
  const { tokens } = chevrotainLexer(built, types, { value }).tokenize('ab<c>de')
  expect(tokens.map(({ payload }) => payload)).toEqual([6, '<', 'c', '>', 6])
})

test('a block serves too', () => {
  const scan = scanner(`[a-z]+ { return 'name' } "#" { return 'comment' } * { return 'space' } $ { return undefined }`)
  const ours = chevrotainLexer(scan, types, { positionTracking: 'onlyoffset' })
  expect(ours.tokenize('a #')).toMatchObject({ tokens: [{ image: 'a' }], groups: { comments: [{ startOffset: 2 }] } })
  expect(() => ours.tokenize('a', 'tag')).toThrow('no named states')
})

test.each([
  [{ ...types, text: undefined }, {}, 'no result of createToken for `text`'],
  [types, { positionTracking: 'none' }, 'not `none`'],
  [types, { recoveryEnabled: false }, 'does not support `recoveryEnabled: false`'],
  [types, { errorMessageProvider: {} }, 'does not support `errorMessageProvider`'],
])('a wrong set-up is refused at once (%#)', (tokenTypes, options, message) => {
  expect(() => chevrotainLexer(built, tokenTypes, options)).toThrow(message)
  expect(
    chevrotainLexer(built, types, { recoveryEnabled: true, ensureOptimizations: true }).tokenize('a').tokens,
  ).toHaveLength(1)
})
