import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { buildLexer, compile, CompileError } from 're2ts'
import { lexer, re } from 're2ts/runtime'
import { describe, expect, test } from 'vitest'
import { IMPORT, load, show, utf8 } from './support.js'

describe('patterns', () => {
  test.each([
    ['alternatives are ordered', '{ a: /=|==/ }', '==', 'a:= a:='],
    ['an array takes the longest', `{ a: ['=', ['==', /=+!/]] }`, '===!==', 'a:===! a:=='],
    [
      'the first rule breaks a tie',
      `{ b: 'if', a: /[a-z]+/, s: { match: '-', skip: true } }`,
      'if-iffy',
      'b:if a:iffy',
    ],
    ['an empty round is rejected', '{ a: /x(?:|a)*/, b: /y(?:a??){2}/ }', 'xaaya', 'a:xaa b:y error:a'],
    ['i without u', '{ k: /k+/i, s: /ß|é/i }', 'kK\u212aÉẞ', 'k:kK error:\u212a s:É error:ẞ'],
    ['i with u', '{ k: /k+/iu, s: /ß|𐐨/iu }', 'kK\u212aẞ𐐀', 'k:kK\u212a s:ẞ s:𐐀'],
    ['modifiers', '{ a: /a(?i:b(?-i:c))/ }', 'aBcabC', 'a:aBc error:a error:b error:C'],
    ['characters are whole without u', '{ a: /😀+/, b: /[😁é]/, c: /-./ }', '😀😀😁-😎', 'a:😀😀 b:😁 c:-😎'],
    [
      'halves make characters',
      String.raw`{ a: /[\ud800-\udbff][\udc00-\udfff]/, b: /-[\x80-\uffff]+/ }`,
      '😀-é😀',
      'a:😀 b:-é😀',
    ],
    [
      'a lone surrogate is not U+FFFD',
      String.raw`{ a: '\ufffd', b: '\ud83d' }`,
      '\ufffd\ud83d😀',
      'a:\ufffd b:\ud83d error:😀',
    ],
    [
      'a lookahead sees a whole character',
      '{ a: /a(?=é)/, b: /a(?!\\p{L})/u }',
      'aéaèa',
      'a:a error:é error:a error:è b:a',
    ],
    ['halves around a choice', String.raw`{ a: /\ud83d(?:\ude00|\ude01\u200d?)/ }`, '😁😀😂', 'a:😁 a:😀 error:😂'],
    ['halves in a loop', String.raw`{ a: /(?:a|[\ud800-\udbff]|[\udc00-\udfff])+/ }`, 'a𐀀a', 'a:a𐀀a'],
    ['half a character is no token', String.raw`{ a: /\ud83d/, b: /[^\ud83d]/ }`, '😀𐀀', 'error:😀 b:𐀀'],
    [
      'a lookaround sees a half',
      String.raw`{ a: /a(?=b?\ud83d)/, c: /(?<=\ude00)c/ }`,
      'a😀c😁c',
      'a:a error:😀 c:c error:😁 error:c',
    ],
    [
      '`.` takes no line end',
      '{ a: /./ }',
      '\r\n\u2028\u2029\x85',
      'error:\r error:\n error:\u2028 error:\u2029 a:\x85',
    ],
    ['`\\s` takes a byte-order mark', String.raw`{ a: /\s/ }`, '\ufeff\x85', 'a:\ufeff error:\x85'],
    ['a lookahead counts', '{ a: /a(?=b{2})/ }', 'ababb', 'error:a error:b a:a error:b error:b'],
    ['`v` ignores case before a complement', String.raw`{ a: /\P{Lu}/iv }`, 'a1', 'error:a a:1'],
    ['`v` negates a nested class', '{ a: /[^[a-c]--b]+/v }', 'bdc', 'a:bd error:c'],
    ['re2c has `$`, `~` and case', `{ a: re\`'x' $\`, b: re\`"<" ~">"\` }`, '<>>xX', 'b:<> error:> error:x a:X'],
    ['a rule may be named error', `{ error: /"[a-z]*/, a: /"[a-z]*"/ }`, '"a"?"b', 'a:"a" error:? error:"b'],
    ['numbers keep their place', `{ b: /1/, 404: /\\d/, 2: '22' }`, '1322', 'b:1 404:3 2:22'],
    ['names of Object', `{ __proto__: 'p', constructor: 'c', match: 'm' }`, 'pcm', '__proto__:p constructor:c match:m'],
    ['no rules', '{}', 'a😀', 'error:a error:😀'],
  ])('%s', (_, rules, text, wanted) => {
    expect(show(load(`lexer(${rules})`).tokenize(text)).join(' ')).toBe(wanted)
  })

  test('re sees the definitions above it, and no later ones', () => {
    const built = load('lexer({ a: re`digit+ ("." digit+)?` })', '/*!re2c digit = [0-9]; */')
    expect(show(built.tokenize('1.5.'))).toEqual(['a:1.5', 'error:.'])
    expect(() => compile(`${IMPORT}lexer({ a: re\`d\` })\n/*!re2c d = [0-9]; */`)).toThrow('2:15: error: `d` is not')
  })

  test('pop on an empty stack stays', () => {
    const built = load(`lexer.states({ a: { go: { match: '>', next: 'b' } }, b: { up: { match: '<', pop: true } } })`)
    expect(show(built.tokenize('><<>'))).toEqual(['go:>', 'up:<', 'up:<', 'error:>'])
  })

  test('ten thousand keywords with a type each, beside Unicode names', () => {
    const words = Array.from({ length: 10_000 }, (_, i) => `k${(i * 7919).toString(36)}`)
    const rules = Object.fromEntries(words.map((word) => [word, word]))
    const built = buildLexer({ ...rules, name: /\p{ID_Continue}+/u, space: { match: ' ', skip: true } })
    const tokens = built.tokenize(`${words.join(' ')} ${words[5]}ж`)
    expect(Array.from(tokens.codes, (code) => built.types[code])).toEqual([...words, 'name'])
  })

  test.each([255, 256, 1100])('%i types keep their codes in a long input', (count) => {
    const words = Array.from({ length: count }, (_, i) => `${i};`)
    const built = buildLexer(Object.fromEntries(words.map((word) => [word, word])))
    const list = Array.from({ length: 60_000 }, (_, i) => words[i % 50 === 0 ? count - 1 : i % 250])
    const { codes } = built.tokenize(utf8(list.join('')))
    expect(codes.BYTES_PER_ELEMENT).toBe(count > 255 ? 2 : 1)
    expect(Array.from(codes, (code) => built.types[code]).join('')).toBe(list.join(''))
  })
})

describe('calls', () => {
  const isCompiled = (source, filename = 'a.re.ts') => compile(source, { filename }).code.includes('.compiled(')

  test.each([
    `import { lexer as make, re as r } from 're2ts/runtime'; make({ a: r\`"a"\` })`,
    `import * as runtime from "re2ts/runtime"; runtime.lexer.states({ a: { a: runtime.re\`"a"\` } })`,
    `import { type Token,\n  lexer\n} from 're2ts/runtime'; class A { @bound b = lexer({ a: 'a' } as const)! }`,
    `const { lexer } = require('re2ts/runtime'); const alias = lexer; module.exports = alias({ a: 'a' })`,
    `const { lexer: make } = await import('re2ts/runtime'); make({ a: 'a' })`,
    `${IMPORT}function f(yyinput) { let yycursor = 0; if (lexer({ a: 'a' })) /*!re2c * { return } $ { return } */ }`,
  ])('compiles %s', (source) => expect(isCompiled(source)).toBe(true))

  test.each([
    `${IMPORT}function f(lexer) { lexer(x) }`,
    `${IMPORT}function f() { lexer(x); if (x) { var { lexer } = x } }`,
    `${IMPORT}try {} catch ([lexer]) { lexer(x) } for (const lexer of x) lexer(x); (function lexer() { lexer(x) })`,
    `${IMPORT}{ lexer(x); function lexer() {} } x.lexer(y) // lexer({})`,
    `import { lexer } from './mine.js'; import { tokens } from 're2ts/runtime'; lexer(x)`,
  ])('leaves %s', (source) => expect(compile(source).code).toBe(source))

  test('reads JSX', () => expect(isCompiled(`${IMPORT}<a b={lexer({ a: 'a' })}>it's</a>`, 'a.re.tsx')).toBe(true))

  test('takes constants, their properties and spreads, from the nearest scope', () => {
    const before = `const word = 'outer', signs = [...'+-'], common = { a: 'a', b: 'b' }, named = { n: /\\d/ }`
    const built = load(
      `(() => { const word = 'w'; return lexer({ ...common, b: 'B', word, [word]: \`\${word}!\`, n: named.n, s: [...signs] }) })()`,
      before,
    )
    expect(show(built.tokenize('aBww!1-')).join(' ')).toBe('a:a b:B word:w w:w! n:1 s:-')
  })

  test('the map leads from the tables to the call, and from the code after it to its place', () => {
    const { code, map } = compile(`${IMPORT}const a = lexer({\n  a: /a/,\n}), after = 1`, { filename: 'a.re.js' })
    const origin = (word) => {
      const lines = code.slice(0, code.indexOf(word)).split('\n')
      return originalPositionFor(new TraceMap(map), { line: lines.length, column: lines.at(-1).length })
    }
    expect(origin('compiled')).toMatchObject({ line: 2, column: 10 })
    expect(origin('after')).toMatchObject({ line: 4, column: 4 })
    expect(code).not.toContain('/a/')
  })

  test('a call that was not compiled says how to set re2ts up', () => {
    expect(() => lexer({ a: 'a' })).toThrow(/not compiled.*\.re\.ts that re2ts compiles/)
    expect(() => lexer.states({ a: {} })).toThrow('not compiled')
  })
})

describe('diagnostics', () => {
  const limits = { nfaStates: 20_000, dfaStates: 2000 }

  /** `‸` marks the place. */
  function expectAt(marked, severity, message) {
    let diagnostics
    try {
      ;({ diagnostics } = compile(IMPORT + marked.replace('‸', ''), { filename: 'a.re.ts', limits }))
    } catch (error) {
      if (!(error instanceof CompileError)) throw error
      ;({ diagnostics } = error)
    }
    const place = { line: 2, column: marked.indexOf('‸') + 1 }
    expect(diagnostics).toMatchObject([{ severity, ...place, message: expect.stringContaining(message) }])
  }

  test.each([
    [String.raw`lexer({ a: /(a+)‸\1/ })`, 'back-reference'],
    [`lexer({ a: /(?<=‸a+)b/ })`, 'bounded length'],
    [`lexer({ a: /(?<=a‸(?=bc))b/ })`, 'inside a lookbehind'],
    [`lexer({ a: ‸/(?<=a[ab]{30})c/ })`, 'limits.dfaStates'],
    [String.raw`lexer({ a: /‸\p{RGI_Emoji}/v })`, 'properties of strings'],
    [String.raw`lexer({ a: /\\p{2}‸\p{L}/ })`, 'add the flag'],
    [`lexer({ a: /a(‸/ })`, 'not valid'],
    [`lexer({ a: ['a', ‸/a*/] })`, 'empty text'],
    [`lexer({ a: ‸/a|(?=b)/ })`, 'empty text'],
    [`lexer({ a: ‸'' })`, 'empty text'],
    ['lexer({ a: re`‸"a"?` })', 'empty text'],
    ['lexer({ a: re`"a" ‸@t` })', 'no tags'],
    ['lexer({ a: re`"a" ‸/ "b"` })', 'lookahead'],
    ['lexer({ a: re`"a" ‸)` })', 'the end of the pattern'],
    ['lexer({ a: re`‸"a`, b: "b" })', 'not closed'],
    ['lexer({ a: re`"a" ${‸b}` })', 'definition'],
    [`lexer({ a: ‸/[ab]*a[ab]{30}/ })`, 'limits.dfaStates'],
    [`lexer({ a: ‸/(?:a{9999}){9999}b?/ })`, 'limits.nfaStates'],
    [`lexer({ a: ‸process.env.A })`, 'buildLexer'],
    [String.raw`lexer({ a: ‸new RegExp('(a+)' + '\\1') })`, 'at `\\1/`: a back-reference needs a group'],
    [`lexer({ a: ‸new Set('a') })`, 'spread it into an array'],
    [`import { a } from ‸'./a'; lexer({ ...a })`, 'cannot find "./a"'],
    [`let a = 'a'; a += 'b'; lexer({ a: ‸a })`, 'is assigned again at line 2'],
    [`const a = ['a']; ‸a.push('b'); lexer({ a })`, 'this changes `a`'],
    [`const a = [‸a]; lexer({ a })`, 'depends on itself'],
    [`lexer({ a: 'a', ‸a: 'b' })`, 'twice'],
    [`‸lexer()`, 'takes an object of rules'],
    [`lexer({ a: ‸1 })`, 'not the number 1'],
    [`lexer({ a: [‸{ match: 'a' }] })`, 'a rule for each with `type`'],
    [`lexer({}, { ‸ordr: 'first' })`, 'no option `ordr`'],
    [`lexer({ a: { match: 'a', longer: ‸['a'] } })`, "order: 'first'"],
    [`lexer({ a: { match: 'a', longer: [‸'nme'] }, name: 'b' }, { order: 'first' })`, 'did you mean `name`'],
    [`lexer({ a: { match: 'a', longer: ‸'b' } }, { order: 'first' })`, 'an array of names'],
    [`lexer({ a: { match: 'a', type: ‸() => 'b' } })`, 'give the same object to the option `keywords`'],
    [`lexer({ a: { match: 'a', ‸value: Number } })`, 'pass the function to a helper'],
    [`lexer({ a: { fallback: true, match: ‸'a' } })`, 'a fallback cannot have `match`'],
    [`lexer({ a: { fallback: true }, b: { fallback: ‸true } })`, '`a` is the fallback'],
    [`lexer.states({ a: { a: { match: 'a', pop: ‸0 } } })`, '`pop` is `true`, a count from 1'],
    [`lexer({ a: ‸{ skip: true } })`, '`match`'],
    [`lexer({ a: { match: 'a', ‸skp: true } })`, 'did you mean `skip`'],
    [`lexer({ a: { match: 'a', ‸lineBreaks: true } })`, 'remove it'],
    [`lexer({ main: { ‸word: /a/ } })`, 'lexer.states'],
    [`lexer({ a: { match: 'a', push: ‸'b' } })`, 'lexer.states'],
    [`lexer.states({ main: { a: { match: 'a', next: ‸'mian' } } })`, 'did you mean `main`'],
    [`lexer.states(‸{})`, 'a state to start in'],
    [`lexer({ a: 'a' ‸]`, 'cannot be parsed'],
  ])('%s', (marked, message) => expectAt(marked, 'error', message))

  test.each([
    [`lexer({ name: /[a-z]+/, keyword: ‸['if', 'in'] })`, '`keyword` never matches: it is shadowed by `name`'],
    [String.raw`lexer({ a: /a(?!b)/, b: ‸/a(?=c)/ })`, 'shadowed by `a`'],
    [`lexer({ a: /a./s, b: ‸/a(?=c)/ })`, 'shadowed by `a`'],
    [`lexer({ a: ‸[] })`, 'no input'],
    [`lexer({ name: /[a-z]+/, sign: ['+', ‸'and'] })`, '"and" never matches as `sign`: it is shadowed by `name`'],
    [`lexer({ in: 'in', word: ['on', ‸'into'] }, { order: 'first' })`, 'by `in`; the first rule that matches wins'],
    [`lexer({ in: 'in', into: ‸'into' }, { order: 'first' })`, '`into` never matches: it is shadowed by `in`'],
    [`lexer.states({ main: {}, ‸$all: { a: 'a' } })`, 'spread'],
    [`lexer.states({ main: { ‸include: ['other'] }, other: {} })`, 'spread'],
  ])('%s', (marked, message) => expectAt(marked, 'warning', message))

  test.each([
    `lexer({ sign: ['+', '+', /[+-]/, '-'] })`,
    `lexer({ word: /[a-z]+/, more: { match: ['+', 'and'], type: 'word' } })`,
    `lexer({ in: { match: 'in', longer: ['word'] }, word: ['on', 'into'] }, { order: 'first' })`,
    `lexer.states({ main: { include: '#include' }, include: { include: 'include' } })`,
    `const sign = ['+', 'and']; lexer.states({ a: { name: /[a-z]+/, sign }, b: { sign } })`,
  ])('has nothing to say of %s', (source) => expect(compile(IMPORT + source).diagnostics).toEqual([]))

  test('a literal that never wins fails a strict build only if that asks for it', () => {
    const source = `${IMPORT}lexer({ name: /[a-z]+/, sign: ['+', 'and'] })`
    expect(compile(source, { warningsAsErrors: true }).diagnostics).toMatchObject([{ severity: 'warning' }])
    expect(() => compile(source, { warnings: { 'unreachable-literal': 'error' } })).toThrow('never matches')
  })

  test('a shared rule has to win in one state only', () => {
    const source = `${IMPORT}const shared = { b: 'b' }; lexer.states({ x: { any: /./, ...shared }, y: shared })`
    expect(compile(source).diagnostics).toEqual([])
  })
})

describe('buildLexer', () => {
  test('takes every kind of pattern, and states', () => {
    const built = buildLexer.states({
      a: { word: [new RegExp('[a-z/]+'), re`[0-9]+`], open: { match: '(', push: 'b', skip: undefined } },
      b: { close: { match: ')', pop: true } },
    })
    expect(show(built.tokenize('a/1(a)')).join(' ')).toBe('word:a/ word:1 open:( error:a close:)')
  })

  test('names the rule that is wrong', () => {
    expect(() => buildLexer({ a: ['a', /(a+)\1/] })).toThrow(/^rules\.a\[1\]:1:6: error: .*back-reference/)
    expect(() => buildLexer({ a: () => 'a' })).toThrow(/^rules\.a:1:1: error: a pattern is .* not a function/)
    expect(() => buildLexer()).toThrow(CompileError)
    const nested = (depth) => () => buildLexer({ a: new RegExp(`${'(?:'.repeat(depth)}a${')'.repeat(depth)}`) })
    expect(nested(500)().tokenize('a').type(0)).toBe('a')
    for (const depth of [501, 4000]) expect(nested(depth)).toThrow('nests too deeply')
    const circle = []
    circle.push(circle)
    expect(() => buildLexer({ circle })).toThrow('hold themselves')
  })

  test('has warnings and their options', () => {
    const rules = { a: /a/, b: 'a' }
    expect(buildLexer(rules).diagnostics).toMatchObject([{ code: 'unreachable-rules', file: 'rules.b' }])
    expect(() => buildLexer(rules, { warningsAsErrors: true })).toThrow('never matches')
  })
})

test('a name or a searched text stays text in a page', () => {
  const names = [String.raw`<\/script>`, String.raw`<\/SCRIPT `, String.raw`<\!--`, String.raw`\u2028\x9b`]
  const rules = `{ ${names.map((name, i) => `'${name}': '${i}'`).join(', ')}, tag: /<[^]*?<\\/script>/ }`
  expect(compile(`${IMPORT}lexer(${rules})`, { filename: 'a.re.js' }).code).not.toMatch(/<\/script|<!--|[\u2028\x9b]/i)
  expect(show(load(`lexer(${rules})`).tokenize('0123'))).toEqual([
    '</script>:0',
    '</SCRIPT :1',
    '<!--:2',
    '\u2028\x9b:3',
  ])
})

describe('rules that share a constant', () => {
  const warningsOf = (line) =>
    compile(`${IMPORT}const NAME = /[a-z]+/, common = { name: NAME }\n${line}`, { filename: 'a.re.js' }).diagnostics

  test('the second of two is warned of, at its name', () => {
    const line = 'lexer({ name: NAME, label: NAME })'
    const message = expect.stringMatching(/^the rule `label` never matches: it is shadowed by `name`/)
    expect(warningsOf(line)).toMatchObject([
      { code: 'unreachable-rules', message, line: 3, column: line.indexOf('label') + 1 },
    ])
  })

  test.each([
    ['in different states', `a: { name: NAME, go: { match: '>', next: 'b' } }, b: { label: NAME }`],
    ['spread into several states', `a: { ...common, go: { match: '>', next: 'b' } }, b: { ...common }`],
    [
      'spread, and shadowed in only one',
      `a: { ...common, go: { match: '>', next: 'b' } }, b: { all: /.+/, ...common }`,
    ],
  ])('are not warned of %s', (_, states) => {
    expect(warningsOf(`lexer.states({ ${states} })`)).toEqual([])
  })
})
