import fc from 'fast-check'
import { compile, CompileError } from 're2ts'
import { describe, expect, test } from 'vitest'
import { runs } from '../core/support/agree.js'
import { mostlySlow } from '../support/slow.js'
import { IMPORT, load, show } from './support.js'

/** The errors of a spec in which `‸` marks a place. */
function errorsOf(marked, limits) {
  try {
    compile(IMPORT + marked.replace('‸', ''), { filename: 'a.re.ts', limits })
    return []
  } catch (error) {
    if (!(error instanceof CompileError)) throw error
    return error.diagnostics
  }
}

function expectError(marked, message, limits) {
  const place = marked.includes('‸') ? { line: 2, column: marked.indexOf('‸') + 1 } : {}
  expect(errorsOf(marked, limits)).toMatchObject([{ ...place, message: expect.stringContaining(message) }])
}

/** The compiler's text for an expression names a type of token, which has to be the engine's text for it. */
function expectAsInJavaScript(expression, before = '') {
  const text = `'=' + (${expression})`
  const wanted = new Function(`${before}\nreturn ${text}`)()
  expect(load(`lexer({ [${text}]: 'x' })`, before).tokenize('x').type(0)).toBe(wanted)
}

describe('an expression has the value that JavaScript gives it', () => {
  test.each([
    '`a${1 + 2}${/b/gi}${null}` + String.raw`\\d${"e"}\\n`',
    String.raw`new RegExp('a/b[/]\n\\/', 'mi').source + RegExp(/x/s).flags + new RegExp(/x/i, 'mg').flags + RegExp('')`,
    String.raw`['+', '**', '?.', '\\'].map((s) => s.replace(/[.*+?^$()|[\]\\]/g, '\\$&')).join('|')`,
    String.raw`'a-b_c'.replace(/(?<sign>[-_])(\w)/g, (all, sign, letter, at, text, named) => letter.toUpperCase() + at + named.sign)`,
    String.raw`'a.b.c'.replaceAll('.', "$'$$") + 'aXb'.replace('X', () => '$&') + 'ab'.replace(/(?<x>a)/, '$<x>$1')`,
    String.raw`' if  else\n do '.trim().split(/\s+/).concat('a,b'.split(',', 1), [['c']].flat()).join()`,
    String.raw`'a1b22'.match(/\d+/g).join() + /(a)|(b)/.exec('b').length + 'ab'.search(/b/) + /^b/m.test('a\nb')`,
    `'ab'.repeat(2).padStart(6, '-').slice(1, -1).at(-1) + 'abc'[1] + 'abc'.indexOf('c') + 'é'.charCodeAt(0).toString(16)`,
    `['b', 'aa', 'C'].sort().join() + ['b', 'aa'].toSorted((a, b) => b.length - a.length || a.localeCompare(b)).join()`,
    `[1, 2, 3].filter((n) => n % 2).flatMap((n, i) => [n, i]).reverse().reduce((sum, n) => sum + '.' + n)`,
    `[1, 2].some((n) => n > 1) + '' + [1, 2].find((n) => n > 1) + [1, 2].includes(1) + [1, null].indexOf(null)`,
    `Object.keys({ b: 1, 404: 2, 7: 3 }).join() + Object.entries({ a: 1 }).flat().join() + Object.values({ a: 'x' })[0]`,
    `Object.keys(Object.assign({ a: 1 }, null, Object.fromEntries(new Map([['b', 2]])))).join() + ('a' in { a: 1 })`,
    `[...new Set('abca')].join() + new Map([[1, 'x']]).get(1) + new Set([1]).has(1) + new Set([1, 1]).size`,
    `Array.from({ length: 3 }, (_, i) => String.fromCharCode(97 + i)).join('') + Array.from('😀a').length`,
    `(({ a = 1, b: [c, , ...d], ...e }) => [a, c, d[0], e.f].join())({ b: [2, 3, 4], f: 5 })`,
    `({}).a?.b.c ?? ({ f: null }).f?.() ?? (0 || 'a') + (1 && 'b') + typeof /a/ + (/a/ instanceof RegExp) + -'1' + ~2`,
    `[/a/, 'b'].map((part) => part.source ?? part).join() + (null == undefined) + ([] == null) + Math.max(1, 2) ** 3`,
    '((texts, ...parts) => String.raw(texts, ...parts.map((part) => part.source)) + texts.raw[0])`\\d${/a/}b`',
  ])('%s', (expression) => expectAsInJavaScript(expression))

  test.each([
    `function f(n) { return n < 2 ? 1 : n * f(n - 1) }`,
    `function f() { const out = []; for (const c of 'abcd') { if (c === 'b') continue; if (c === 'd') break; out.push(c) } return out.join() }`,
    `function f(n) { let s = ''; while (n--) s += n; for (var i = 0; i < 2; ++i) s += i; for (const k in { a: 1 }) s += k; return s + i }`,
    `function f() { const all = []; for (let i = 0; i < 2; i++) all.push(() => i); return all.map((g) => g()).join() }`,
    `function f(n) { switch (n) { case 4: return 'a'; default: n++; case 1: n *= 2; break; case 2: n = 0 } return g(); function g() { return n } }`,
    `const f = () => { const by = {}; ['aa', 'ab', 'b'].forEach((w) => (by[w[0]] ??= []).push(w)); return by.a.join() }`,
    `const f = () => { const all = new Set([1]); for (const n of all) if (n < 4) all.add(n + 1); return all.size }`,
    `const { a, b: [b] } = { a: 'x', b: ['y'], c: Date.now() }, helpers = { twice(s) { return s + s } }, f = () => helpers.twice(a + b)`,
    `const signs = ['+', '**'], longest = signs.sort((a, b) => b.length - a.length), f = () => longest.join()`,
  ])('%s', (before) => expectAsInJavaScript('f(5)', before))

  test('a RegExp finds what the engine finds', () => {
    const { pattern } = fc.letrec((tie) => ({
      atom: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom('a', 'b', '.', '[^a]', '\\w', '😀'),
        fc.tuple(fc.constantFrom('(', '(?:'), tie('pattern')).map(([open, body]) => `${open}${body})`),
      ),
      item: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom('^', '$', '\\b', 'a', '(a|b)\\1'),
        fc.tuple(tie('atom'), fc.constantFrom('', '', '*', '+?', '?', '{2}', '*?')).map((parts) => parts.join('')),
        fc.tuple(fc.constantFrom('=', '!', '<=', '<!'), tie('atom')).map(([kind, body]) => `(?${kind}${body})`),
      ),
      pattern: fc
        .array(fc.array(tie('item'), { maxLength: 2 }), { minLength: 1, maxLength: 2 })
        .map((choices) => choices.map((items) => items.join('')).join('|')),
    }))
    const texts = fc.string({ unit: fc.constantFrom(...'aab \n'), maxLength: 6 })
    const property = fc.property(pattern, fc.constantFrom('', 'g', 'gm', 'gsu'), texts, (source, flags, text) => {
      const [subject, regexp] = [JSON.stringify(text), `/(?:${source})/${flags}`]
      expectAsInJavaScript(`${subject}.replace(${regexp}, '<$&,$1,$2>') + ${subject}.split(${regexp}).join('|')`)
    })
    fc.assert(property, runs())
  })
})

describe('rules', () => {
  test('are built from parts', () => {
    const before = String.raw`const digits = /\d+/, any = (...parts) => new RegExp(parts.map((part) => part.source).join('|'))`
    const keywords = `...Object.fromEntries(['set'].map((word) => [word.toUpperCase(), new RegExp(word, 'i')]))`
    const built = load(`lexer({ ${keywords}, number: any(/0x./, digits), ...(false && { no: '?' }) })`, before)
    expect(show(built.tokenize('Set0xf12?')).join(' ')).toBe('SET:Set number:0xf number:12 error:?')
  })

  test('need only a part of a table', () => {
    const before = `const table = { '+': { run: Math.hypot }, '-': { run: new Date() }, get x() { return 1 } }`
    expect(show(load('lexer({ sign: Object.keys(table) })', before).tokenize('-x'))).toEqual(['sign:-', 'sign:x'])
  })

  test.each([
    [`lexer({ a: { match: 'a', skip: ‸1 } })`, '`skip`'],
    [`lexer({ a: { match: 'a', ‸value: (text) => window.parse(text) } })`, '`value`'],
    [`lexer({ a: { match: 'a', ‸value: Number } })`, '`value`'],
    [`lexer({ a: { match: 'a', ‸value: JSON.parse } })`, '`value`'],
  ])('get what they cannot use, and say so themselves: %s', (marked, message) => expectError(marked, message))
})

test.each([
  [`lexer({ a: ‸process.env.A })`, '`process` is neither a constant'],
  [`lexer({ a: ‸Math.random() })`, '`Math.random`; write the value out; for rules that are only known at run time'],
  [`lexer({ a: ‸eval('"a"') })`, 'about 100 kB gzipped'],
  [`lexer({ a: ‸''.constructor.constructor('return "a"')() })`, '`constructor` of a string'],
  [`lexer({ a: ‸({}).__proto__ })`, 'no `__proto__` of its own'],
  [`lexer({ a: ‸Object.prototype })`, '`Object.prototype`'],
  [`const f = () => 1; lexer({ a: ‸f.constructor })`, '`constructor` of a function'],
  [`lexer({ a: ‸'a'.__lookupGetter__('b') })`, '`__lookupGetter__` of a string'],
  [`const f = (a) => lexer({ a: ‸a })`, '`a` is a parameter'],
  [`for (const a of 'a') lexer({ a: ‸a })`, 'gets its value when the program runs'],
  [`class A {} lexer({ a: ‸A.a })`, 'is a class'],
  [`const o = { a: 'a', f() { return ‸this.a } }; lexer({ a: o.f() })`, '`this`'],
  [`const o = { ‸get a() { return 'a' } }; lexer(o)`, 'getter'],
  [`function f() { ‸try { return 'a' } catch {} } lexer({ a: f() })`, 'does not run `try`'],
  [`function f() { ‸throw new Error() } lexer({ a: f() })`, 'is thrown'],
  [`async function f() {} lexer({ a: ‸f() })`, 'async'],
  [`let n = 0; const f = () => 'a' + ‸n++; lexer({ a: f() })`, 'outside of the function'],
  [`enum T { A } enum T { B = 1 } lexer({ a: Object.keys(‸T) })`, 'several declarations'],
  [`const T = { a: 'a' }; lexer({ [‸T.b]: 'a' })`, 'this is undefined'],
  [`lexer({ a: ‸new RegExp('(' + 'a') })`, 'the RegExp /(a/ is not valid: Unterminated group'],
  [`lexer({ a: ‸/a/g.test('a') ? 'a' : 'b' })`, 'depends on earlier calls'],
  [`lexer({ a: ‸'a'.repeat(-1) })`, 'repeated -1 times'],
  [`const f = () => { const a = ‸[]; a.push(a); return a }; lexer({ a: f() })`, 'holds itself'],
])('refuses %s', (marked, message) => expectError(marked, message))

describe('limits', () => {
  mostlySlow(test, [
    `(() => { for (;;); })()`,
    `'a'.repeat(40).concat('!').replace(/(a+)+$/, '')`,
    `'a'.repeat(40).split(/(?:a|a)*b/)`,
    `'a'.repeat(1e9)`,
    `'a'.padStart(1e9)`,
    `(() => { let s = 'a'; while (true) s += s })()`,
    `(() => { let a = ['a']; while (true) a = [...a, ...a] })()`,
    `Array.from({ length: 60 }).reduce((a) => [a, a], ['a']).flat(99)`,
    `Array.from({ length: 1e9 })`,
    `((digits) => { for (;;) [1].at(digits) })('1'.repeat(4e6))`,
    `'a'.repeat(1e5).replace(/a/g, "$'")`,
    `'a'.repeat(1e5).replaceAll('a', 'b'.repeat(1e5))`,
    `Array.from({ length: 1e4 }).join('a'.repeat(1e6))`,
  ])('stop %s', (expression) => expectError(`lexer({ a: ${expression} })`, '`limits.constantSteps`'))

  test('steps', () => {
    const spec = (count) => `lexer({ a: 'a'.repeat(${count}).slice(0, 1) })`
    expect(errorsOf(spec(7000), { constantSteps: 1000 })).toEqual([])
    expectError(spec(8000), 'the limit is 1000', { constantSteps: 1000 })
  })

  test('calls', () => {
    const spec = (depth) => `const f = (n) => (n > 1 ? ‸f(n - 1) : 'a'); lexer({ a: f(${depth}) })`
    expect(errorsOf(spec(20), { nesting: 20 })).toEqual([])
    expectError(spec(21), '`limits.nesting`', { nesting: 20 })
    expect(errorsOf(spec(1e6), { nesting: 1e7 })).toMatchObject([{ code: 'limit', line: 2 }])
  })

  test('leave room for ten thousand escaped keywords', () => {
    const words = JSON.stringify(Array.from({ length: 10_000 }, (_, i) => `key.word${i}`))
    const escaped = String.raw`words.map((word) => word.replace(/[.*+?]/g, '\\$&')).sort((a, b) => b.length - a.length)`
    expectAsInJavaScript(`${escaped}.join('|').length`, `const words = ${words}`)
  })
})
