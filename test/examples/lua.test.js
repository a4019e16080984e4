import fs from 'node:fs'
import path from 'node:path'
import luaparse from 'luaparse'
import { expect, test } from 'vitest'
import { ROOT } from '../support/scratch.js'
import { damaged, expectSameList, forAll, listTokens, loadExample, readInstalled, textOf } from './support.js'

const { lua } = await loadExample('lua')

const {
  EOF,
  Identifier,
  Keyword,
  BooleanLiteral,
  NilLiteral,
  NumericLiteral,
  StringLiteral,
  Punctuator,
  VarargLiteral,
} = luaparse.tokenTypes
const TYPES = {
  [Identifier]: 'name',
  [Keyword]: 'keyword',
  [BooleanLiteral]: 'keyword',
  [NilLiteral]: 'keyword',
  [NumericLiteral]: 'number',
  [StringLiteral]: 'string',
  [Punctuator]: 'operator',
  [VarargLiteral]: 'operator',
}

// luaparse stops at the first error, so both lists end there. It knows Lua 5.3, whose tokens are those of 5.4 but for
// the range of `\u{…}`.

function expected(text) {
  const list = []
  const add = (type, range) => list.push(`${type} ${text.slice(...range)}`)
  const onCreateNode = (comment) => add('comment', comment.range)
  // Only in a mode that decodes strings does luaparse check their escapes.
  const options = { wait: true, luaVersion: '5.3', encodingMode: 'pseudo-latin1', ranges: true, onCreateNode }
  luaparse.parse(text.replace(/[\u0100-\uFFFF]/g, '\xFF'), options)
  try {
    for (let token; (token = luaparse.lex()).type !== EOF;) {
      // Unlike Lua, luaparse lets a letter or a dot touch a number.
      if (token.type === NumericLiteral && /[\w.]/.test(text.charAt(token.range[1]))) return [...list, 'error']
      add(TYPES[token.type], token.range)
    }
  } catch {
    // On some errors it throws a TypeError, as its message wants a token that only its parser sets.
    list.push('error')
  }
  return list
}

function actual(input) {
  const list = listTokens(lua, input)
  const at = list.findIndex((token) => token.startsWith('error '))
  // An empty error says that the long string or comment before it is not closed.
  return at < 0 ? list : [...list.slice(0, list[at] === 'error ' ? at - 1 : at), 'error']
}

function check(text) {
  const list = expected(text)
  expectSameList(actual(text), list)
  expectSameList(actual(Buffer.from(text)), list)
}

const luaFiles = (name) =>
  fs
    .readdirSync(path.join(ROOT, 'test/node_modules', name), { recursive: true })
    .filter((file) => file.endsWith('.lua'))
    .sort()
    .map((file) => readInstalled(path.join(name, file)))

const FILES = [...luaFiles('bottleneck'), ...luaFiles('@rbxts/roact')]

const NUMBERS = [...'0019..eEpPxXaf+- ']
const STRINGS = [...'\\\\\\"\'anqzx0256 \n\ré😀', '\\u{', '\\x', '}', 'fF']
const BRACKETS = [...'[[]]==-a \n\ré', '--', '[[', ']]', '[=[', ']=]', '--[[', '--[==[', ']==]']
const ALL = [...NUMBERS, ...STRINGS, ...BRACKETS, ...'*/%^#&~|<>(){};:,_$!\t\v\f', 'end', 'goto', 'nil']

/** luaparse refuses `0x.8`, which Lua takes, and does not pass over a first line such as `#a`. */
const checkRandom = (text) => check(` ${text.replace(/(0x)\./gi, '$10.')}`)

test('agrees with luaparse on the files of bottleneck and Roact', () => {
  // A few files of Roact have the type annotations of Luau.
  const whole = FILES.filter((text) => !expected(text).includes('error')).join('\n')
  expect(actual(whole).length).toBeGreaterThan(10_000)
  for (const text of [...FILES, whole.repeat(5)]) check(text)
})

test('agrees on a damaged file', () => {
  forAll(damaged(readInstalled('@rbxts/roact/src/Binding.lua'), ALL), 300, checkRandom)
})

test.each([
  ['numbers', textOf(NUMBERS, 7)],
  ['strings', textOf(STRINGS, 7).map((text) => `"${text}" '${text}'`)],
  ['long brackets', textOf(BRACKETS)],
  ['texts', textOf(ALL)],
])('agrees on random %s', (_, texts) => forAll(texts, 5000, checkRandom))

test('agrees on each keyword, operator and decimal escape', () => {
  check('and break do else elseif end false for function goto if in local nil not or repeat return then true')
  check('until while ends End _end + - * / % ^ # & ~ | << >> // == ~= <= >= < > = ( ) { } [ ] :: ; : , . .. ...')
  for (let code = 0; code < 300; code++) check(`"\\${code}" "\\${code}0" "\\0${code}"`)
})

test.each([
  ['a fraction without a whole part', '0x.8p1', 'number 0x.8p1'],
  ['a code point of 31 bits', '"\\u{07FFFFFFF}" "\\u{80000000}"', 'string "\\u{07FFFFFFF}"|error "\\u{80000000}"'],
  ['a first line with #', '#!/bin/lua\n#a', 'comment #!/bin/lua|operator #|name a'],
  ['a byte order mark', '\uFEFFa', 'name a'],
  ['both of these', '\uFEFF#!\na', 'comment #!|name a'],
  ['long brackets that touch', '[[a]][[b]]--[[c]]--[[d]]', 'string [[a]]|string [[b]]|comment --[[c]]|comment --[[d]]'],
  ['bad numbers', '1..2 3x 0x 1e a', 'error 1..2|error 3x|error 0x|error 1e|name a'],
  ['bad strings', '"\\q" "\\256" \'a\nb [=a', 'error "\\q"|error "\\256"|error \'a|name b|error [=|name a'],
  ['an open long string', '[=[a]]', 'string [=[a]]|error '],
  ['an open long comment', '--[[a\n]=]', 'comment --[[a\n]=]|error '],
])('follows Lua on %s', (_, text, tokens) => {
  expect(listTokens(lua, text)).toEqual(tokens.split('|'))
  expect(listTokens(lua, Buffer.from(text))).toEqual(tokens.split('|'))
})
