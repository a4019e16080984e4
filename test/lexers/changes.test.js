// A constant that the program changes: what the build says, and what a lexer finds out in development.
import { compileInDetail } from '#core/internal.ts'
import { transformSync } from 'esbuild'
import * as runtime from 're2ts/runtime'
import { describe, expect, test } from 'vitest'
import { IMPORT, show } from './support.js'

const LIST = `const list = ['if'], table = { list: ['if'], seen: [], name: 'if' };`

/** Each message of the build as its severity, its code, and its column in line 2. */
function messagesOf(code, options) {
  let found
  try {
    found = compileInDetail(IMPORT + code.replace('‸', ''), { filename: 'a.re.ts', ...options }).diagnostics
  } catch (error) {
    if (!error.diagnostics) throw error
    found = error.diagnostics
  }
  return found.map(({ severity, code: name, column }) => `${severity} ${name} ${column}`)
}

/** Compiles a program as for development, and runs it. `printed` is what it has written to the console. */
function develop(source, options) {
  const { code } = compileInDetail(IMPORT + source, { filename: 'a.re.ts', verifiesConstants: true, ...options })
  const script = transformSync(code, { loader: 'ts', format: 'cjs' }).code
  const printed = []
  const global = Object.create(globalThis, { console: { value: { warn: (text) => printed.push(text) } } })
  let result
  new Function('require', 'module', 'globalThis', 'give', script)(
    () => runtime,
    {},
    global,
    (value) => (result = value),
  )
  return { result, printed }
}

describe('the build', () => {
  const expectAtMark = (marked, kind) => expect(messagesOf(marked)).toEqual([`${kind} ${marked.indexOf('‸') + 1}`])

  test.each([
    `‸list.push('x'); lexer({ a: list })`,
    `‸(list as string[]).length = 0; lexer({ a: list })`,
    `;‸[list[0]] = ['x']; lexer({ a: list })`,
    `{ const count = ‸table.list!.unshift('x') } lexer({ a: table.list })`,
    `‸table.name = 'x'; lexer({ a: table.name })`,
    `‸delete table.name; lexer({ a: Object.keys(table) })`,
    `‸Object.assign(table, { name: 'x' }); lexer({ a: table.name })`,
    `const words = new Set(['a']); ‸words.add('x'); lexer({ a: [...words] })`,
    `‸list.reverse(); lexer({ a: [...list].join('') })`,
    `const alias = list; ‸list.push('x'); lexer({ a: alias })`,
    `‸list.push('x'); const copy = [...list]; lexer({ a: copy })`,
    `lexer({ a: list }); ‸list.push('x'); lexer({ a: list })`,
    `‸list.push('x'); export function make() { return lexer({ a: list }) } make()`,
    `export const make = () => { if (Math.PI) { ‸list.push('x'); return lexer({ a: list }) } }`,
    `const joined = (words) => (‸words.sort(), words.join('')); lexer({ a: joined(list) })`,
    `‸list.reverse(); lexer({ a: { match: /(a)/, groups: list } })`,
    `const move = { push: list }; ‸list.sort(); lexer.states({ if: { a: { match: list, ...move } } })`,
  ])('refuses a change that surely runs first: %s', (code) => expectAtMark(LIST + code, 'error not-constant'))

  test.each([
    `if (Math.PI) ‸list.push('x'); lexer({ a: list })`,
    `try { ‸list.push('x') } catch {} lexer({ a: list })`,
    `for (const word of []) ‸list.push(word); lexer({ a: list })`,
    `export const add = (word) => ‸list.push(word); lexer({ a: list })`,
    `lexer({ a: list }); export function add() { ‸list.push('x') }`,
    `const make = () => lexer({ a: list }); ‸list.push('x')`,
    `make(); ‸list.push('x'); function make() { return lexer({ a: list }) }`,
    `if (Math.PI) ‸list.reverse(); lexer({ a: { match: /(a)/, groups: list } })`,
    `if (Math.PI) ‸list.push('x'); lexer({ a: { match: /(a)/, groups: list } })`,
  ])('warns of one that may: %s', (code) => expectAtMark(LIST + code, 'warning changed-constant'))

  test.each([
    `lexer({ a: list }); list.push('x'); const add = () => list.push('y')`,
    `const copy = [...list]; list.push('x'); lexer({ a: copy })`,
    `const copy = [...list]; list.reverse(); lexer({ a: copy.join('') })`,
    `table.seen.push('x'); table.other = 1; list.sort(); lexer({ a: [list, table.list, table.name] })`,
    `list.sort(); lexer({ match: 'm', push: list }); lexer.states({ s: { groups: list } })`,
    `list.sort(); lexer({ a: { match: /[a-z]+/, keywords: { push: list } } })`,
    `const tools = { word: 'a', add() {} }; tools.add(); lexer({ a: tools.word })`,
    `const sorted = (words) => words.sort(); lexer({ a: sorted(list).join('') })`,
    `let word = 'a'; var other = 'b'; lexer({ a: [word, other] })`,
    `let word = 'a'; lexer({ a: word }); function f(yyinput, yycursor) { /*!re2c * { return word == x.word } $ { let word = 1 } */ }`,
    `// re2ts-ignore changed-constant\nif (Math.PI) list.push('x')\nlexer({ a: list })`,
    `if (Math.PI) list.push('x')\nlexer({\n// re2ts-ignore changed-constant\na: list })`,
  ])('says nothing of %s', (code) => expect(messagesOf(LIST + code)).toEqual([]))

  test.each([
    `let word = 'a'; const set = () => { word = 'b' }; lexer({ a: ‸word })`,
    `if (Math.PI) { var word = 'a' } lexer({ a: ‸word })`,
    ...['word = yytext', 'word += 1', '++word', 'word--'].map(
      (action) =>
        `let word = 'a'; lexer({ a: ‸word }); function f(yyinput, yycursor) { /*!re2c * { ${action} } $ { return } */ }`,
    ),
  ])('refuses a variable that is no constant: %s', (code) => expectAtMark(code, 'error not-constant'))

  test('fails at the warning only where it is named', () => {
    const code = `const list = ['a']; if (Math.PI) list.pop(); lexer({ a: list })`
    expect(messagesOf(code, { warningsAsErrors: true })).toEqual(['warning changed-constant 34'])
    expect(messagesOf(code, { warnings: { 'changed-constant': 'error' } })).toEqual(['error changed-constant 34'])
  })
})

describe('in development, a lexer', () => {
  test.each([
    `const alias = list; alias.push('x')`,
    `const add = (to) => to.push('x'); add(list)`,
    `const get = () => list; get().push('x')`,
    `class A { words = list } new A().words.push('x')`,
    `Array.prototype.push.apply(list, ['x'])`,
  ])('names the rule, the constant and both values after %s', (code) => {
    const source = `${LIST} ${code}\nlexer({ other: 'o', a: list })`
    expect(develop(source).printed).toEqual([
      'a.re.ts:3:24: warning: the rule `a` was compiled with "if" from `list`, but the program has ["if", "x"]; ' +
        'give each constant its whole value where it is declared, or change a copy [changed-constant]',
    ])
  })

  const CHANGE = `const change = (object, name, value) => { object[name] = value }`
  test.each([
    [
      `const o = { a: /a/i }; change(o, 'a', /a/); lexer(o)`,
      'the rule `a` was compiled with /a/i from `o`, but the program has /a/;',
    ],
    [
      `const o = { a: 'a' }; change(o, 'b', 'b'); lexer({ ...o, c: 'c' })`,
      'the rule `b` was compiled with nothing from `o`, but the program has "b"',
    ],
    [
      `const o = { a: 'a', b: 'b' }; Reflect.apply(Reflect.deleteProperty, null, [o, 'b']); lexer(o)`,
      'the rule `b` was compiled with "b" from `o`, but the program has nothing',
    ],
    [
      `const o = { match: 'a', skip: true }; change(o, 'skip', false); lexer.states({ s: { a: o } })`,
      '`skip` of the rule `a` was compiled with true',
    ],
    [
      `const o = { match: 'a', pop: 2 }; change(o, 'pop', 3); lexer.states({ s: { a: o } })`,
      '`pop` of the rule `a` was compiled with 2 from `o`, but the program has 3;',
    ],
    [
      `const o = ['x', null]; change(o, 1, 'x'); lexer({ a: { match: /(a)(b)/, groups: o } })`,
      '`groups` of the rule `a` was compiled with ["x", null] from `o`, but the program has ["x", "x"];',
    ],
    [
      `const o = ['x', null]; change(o, 0, null); change(o, 1, 'x'); lexer({ a: { match: /(a)(b)/, groups: o } })`,
      'with ["x", null] from `o`, but the program has [null, "x"];',
    ],
    [
      `const o = { push: 's' }; change(o, 'push', ['s', 's']); lexer.states({ s: { a: { match: 'a', ...o } } })`,
      '`push` of the rule `a` was compiled with "s" from `o`, but the program has ["s", "s"];',
    ],
    [`const o = { s: { a: 'a' } }; change(o, 't', {}); lexer.states(o)`, 'the state `t` was compiled with nothing'],
    [
      `const o = { name: 'a' }; change(o, 'name', 'b'); lexer({ [o.name]: 'x' })`,
      'the rule `a` was compiled with "a" from `o`, but the program has "b"',
    ],
    [
      `const o = { order: 'first' }; change(o, 'order', 'longest'); lexer({ a: 'a' }, o)`,
      'the option `order` was compiled with "first"',
    ],
    [
      'const o = { a: re`"a"` }; change(o, "a", re`"b"`); lexer(o)',
      'with re`"a"` from `o`, but the program has re`"b"`',
    ],
    [
      `const a = ['a'], b = ['b']; change(a, 0, 'c'); lexer({ a: new RegExp([...a, ...b, /d/.source].join('|')) })`,
      '/a|b|d/ from `a` and `b`, but the program has /c|b|d/',
    ],
    [
      `const it = new Set(['a']).values(), first = [...it], o = ['b', ...it]; lexer({ a: o })`,
      '["a", "b"] from `o`, but the program has "b"',
    ],
    [
      `const o = ['a']; change(o, 0, '\\x1b\\u009b\\u202e</script>'); lexer({ a: o })`,
      String.raw`"\u001b\u009b\u202e</script>"`,
    ],
    [
      `const o = Array.from({ length: 999 }, (_, i) => 'a' + i); change(o, 500, 'new'); lexer({ a: o })`,
      /with \["a500", [^…]{190,200}…\] .* has \["new", /,
    ],
  ])('finds out: %s', (code, message) => {
    expect(develop(`${CHANGE}; ${code}`).printed).toEqual([
      typeof message === 'string' ? expect.stringContaining(message) : expect.stringMatching(message),
    ])
  })

  test.each([
    `const copy = [...list]; copy.push('x'); list.slice().pop(); new Set(list).add('x'); give(lexer({ a: list }))`,
    `const state = { list }; state.list = []; const { seen } = table; seen.push(1); give(lexer({ a: [list, table.list] }))`,
    `const two = ['if', 'do']; ((words) => words.push(words.shift(), 'if'))(two); give(lexer({ a: two }))`,
    `const rules = { a: 'if', 404: 'z', c: { match: /c/mi, skip: false, type: undefined } }; give(lexer(rules))`,
    `const rules = { a: 'x', b: 'b' }; ((o) => (o.a = 'y'))(rules); give(lexer({ ...rules, a: 'if' }))`,
    `const made = lexer({ a: later, b: [other], c: new RegExp(last) }); const later = 'if'; var other = 'o', last = 'l'; give(made)`,
    `const Object = 'if', Set = 1, console = 1, RegExp = 1; give(lexer({ a: Object }))`,
    `const unused = async () => lexer({ a: list.length ? list : await 1 }); give(lexer({ a: list as unknown as Word[] }))`,
    `const a = { match: /(i)(f)/, groups: [null, null], remember: 1 }; give(lexer({ a }))`,
    `const a = { match: 'if', pop: 2, push: ['s', 's'] }; give(lexer.states({ s: { a, b: { ...a, match: 'b', push: 's' } } }))`,
    `const push = ['do', 'up']; ((words) => words.push(words.shift()))(push); give(lexer({ a: 'if', push }))`,
    'const word = re`"if"\r\n`; give(lexer({ a: word }))',
  ])('is quiet beside %s', (code) => {
    const { result, printed } = develop(`${LIST} ${code}`)
    expect([show(result.tokenize('if')), printed]).toEqual([['a:if'], []])
  })

  test.each([
    [String.raw`/\p{Lu}/u`, '/[A-Z]/', 0],
    ['/(?<name>a)/', '/(a)/', 0],
    ['/é/', String.raw`/\u00E9/`, 0],
    ['/é/', String.raw`/\u00E8/`, 1],
    ['/a/u', '/b/u', 1],
  ])('knows that a host may rewrite %s, and is given %s', (written, rewritten, count) => {
    expect(
      develop(`const o = [${written}]; ((list) => (list[0] = ${rewritten}))(o); lexer({ a: o })`).printed,
    ).toHaveLength(count)
  })

  test('keeps no RegExp literal that the engine may lack', () => {
    const { result, printed } = develop(`${LIST} give(lexer({ a: [list, /(?i:B)/] }))`, { filename: 'a.re.js' })
    expect([show(result.tokenize('ifb')), printed]).toEqual([['a:if', 'a:b'], []])
  })

  const STALE = `${LIST} const alias = list; alias.push('x');`

  test('warns once, however often it is made', () => {
    expect(develop(`${STALE} for (let i = 0; i < 3; i++) lexer({ a: list })`).printed).toHaveLength(1)
  })

  test('throws only where the warning is an error by name', () => {
    const source = `${STALE} lexer({ a: list })`
    expect(develop(source, { warningsAsErrors: true }).printed).toHaveLength(1)
    expect(develop(source, { warnings: { all: 'error' } }).printed).toHaveLength(1)
    expect(() => develop(source, { warnings: { 'changed-constant': 'error' } })).toThrow(
      /^a\.re\.ts:2:\d+: error: the rule `a`/,
    )
    expect(develop(source, { warnings: { 'changed-constant': 'off' } }).printed).toEqual([])
  })

  test('passes over a rule after `re2ts-ignore`, and no other', () => {
    const source = `${STALE} const rules = {\n// re2ts-ignore changed-constant\na: list,\nb: [list, 'b'] }\nlexer.states({ s: rules })`
    expect(develop(source).printed).toEqual([expect.stringContaining('the rule `b`')])
  })

  test('has no check if it takes nothing from outside', () => {
    const source = `${IMPORT}lexer({ a: 'a b'.split(' ').map((word) => new RegExp(word)), b: re\`"c"\` })`
    expect(compileInDetail(source, { verifiesConstants: true }).code).toBe(compileInDetail(source).code)
  })
})
