// Each message's advice, followed to the letter, gives a spec without messages that scans as it was meant to.
import { expect, test } from 'vitest'
import { compile } from '#core/index.ts'
import { diagnose } from './support/run.js'

const r = String.raw
const HIT = '{ return yycursor }'
const REST = '* { return 0 } $ { return 0 }'
const CURSOR = 'let yycursor = 0'
const block = (rules, locals = CURSOR, before = '') =>
  `${before}export function scan(yyinput) { ${locals}\nfor (;;) {\n/*!re2c\n${rules}\n*/\n} }`
const rule = (pattern) => block(`${pattern} ${HIT}\n${REST}`)
const conditions = (rules, locals = `${CURSOR}, yycond = 0`) =>
  block(`${rules}\n<*> * { return 0 } <*> $ { return 0 }`, locals)
const SPACES = `// re2ts-ignore match-empty-string\n" "* ${HIT}`

/** The spec, a part of its one message, what is replaced by what, and an input with the length that is then matched. */
const CASES = [
  [
    block(SPACES),
    'add the line `$ { return }` above the rule at line 5',
    ['// re2ts', '$ { return }\n// re2ts'],
    '  a',
    2,
  ],
  [block(`${SPACES}\n$ { return }`), 'put it first', [/(\/\/ re2ts[^]*)\n(\$.*)/, '$2\n$1'], '  a', 2],
  [
    block(
      `<a> " " ${HIT}\n// re2ts-ignore match-empty-string\n<a> "-"* ${HIT}\n<*> $ { return }`,
      `${CURSOR}, yycond = 0`,
    ),
    'write `<a>` in place of `<*>` and put it first',
    [/(<a> " "[^]*)\n<\*>( \$.*)/, '<a>$2\n$1'],
    '--',
    2,
  ],
  [block(`* ${HIT}`), 'add the line `$ { return }`', ['\n*/', '\n$ { return }\n*/'], 'a', 1],
  [block(`"a" ${HIT} $ { return }`), '`* { … }`', ['\n*/', '\n* { return 0 }\n*/'], 'b', 0],
  [
    block(`$ { return 0 } " "* ${HIT}`),
    '`// re2ts-ignore match-empty-string` above it',
    ['" "*', '\n// re2ts-ignore match-empty-string\n" "*'],
    'a',
    0,
  ],
  [block(`${REST} " "* ${HIT}`), 'make it take a character', ['" "*', '" "+'], ' ', 1],
  [block(`[a-z]+ { return 9 }\n"if" ${HIT}\n${REST}`), 'put it first', [/(\[a-z.*)\n(.*)/, '$2\n$1'], 'if', 2],
  [block(`* | $ ${HIT}`), '`* { … }` and `$ { … }`', ['* | $', `* ${HIT} $`], 'a', 1],
  [block(`$ | * ${HIT}`), '`* { … }` and `$ { … }`', ['$ | *', `* ${HIT} $`], 'a', 1],
  [rule(r`non-ascii = [^\x00-\x7f]; [a]`), 'write `non_ascii`', [/non-ascii(.*)\[a\]/, 'non_ascii$1non_ascii'], 'é', 1],
  [rule(`non_ascii = [é]; "a" non-ascii`), 'write `non_ascii`', ['non-ascii', 'non_ascii'], 'aé', 2],
  [rule(`re2c:flex-syntax = 1;\nnon-ascii [é]\n"a"`), 'write `non_ascii`', ['non-ascii', 'non_ascii'], 'a', 1],
  [rule('a-z'), '`[a-z]`', ['a-z', '[a-z]'], 'q', 1],
  [conditions(`<a> "a" => b\n<b> "b" ${HIT}`), '`=> b { }`', ['=> b', '=> b { }'], 'ab', 2],
  [conditions(`<a> "a" => b\n<b> "b" ${HIT}`), '`:=> b`', ['=> b', ':=> b'], 'ab', 2],
  [
    conditions(`<a> "a" => b { }\n<b> "b" ${HIT}`, CURSOR),
    'add `let yycond = 0` above the loop',
    ['for (', 'let yycond = 0\nfor ('],
    'ab',
    2,
  ],
  [
    conditions(`<a> "a" => b { }\n<b> "b" ${HIT}`, `${CURSOR}; const yycond = 0`),
    'declare it with `let`',
    ['const', 'let'],
    'ab',
    2,
  ],
  [conditions(`<code> "a" => txet { }\n<text> "b" ${HIT}`), 'did you mean `text`', ['txet', 'text'], 'ab', 2],
  [conditions(`<a> "a" { }\n"b" ${HIT}`), 'such as `<*>`', ['\n"b"', '\n<*> "b"'], 'ab', 2],
  [block(`"a" ${HIT} ${REST}`, ''), 'add `let yycursor = 0` above it', ['/*!', 'let yycursor = 0\n/*!'], 'a', 1],
  [rule('@t "a" @t'), 'such as `@t2`', ['"a" @t', '"a" @t2'], 'a', 1],
  [rule('#t "a" | "b" #t'), 'such as `#t2`', ['"b" #t', '"b" #t2'], 'b', 1],
  [rule('d = @t "a"; d d'), 'move the tag out of it', ['@t "a"; d', '"a"; @t d'], 'aa', 2],
  [rule('~(@t "b")'), 'put it before or after', ['~(@t "b")', '~("b") @t'], 'ab', 2],
  [rule('re2c:captures = 1; ~("b")'), 'write `(!…)`', ['~("b")', '~(!"b")'], 'ab', 2],
  [rule('$ "a"'), 'write `"$"`', ['$ "a"', '"$" "a"'], '$a', 2],
  [rule('word'), 'put literal text in quotes', ['word', '"word"'], 'word', 4],
  [rule('digit = [0-9]; digt'), 'did you mean `digit`', ['digt', 'digit'], '1', 1],
  [rule('d = "a" / "b"; d'), 'belongs in a rule', [' / "b"; d', '; d / "b"'], 'ab', 1],
  [rule('"a"{1, 2}'), '`{n,m}`, without spaces', ['1, 2', '1,2'], 'aaa', 2],
  [rule(r`\d+`), '`[0-9]`', [r`\d`, '[0-9]'], '12', 2],
  [rule(r`"a"\S`), r`[^ \t\r\n]`, [r`\S`, r`[^ \t\r\n]`], 'ab', 2],
  [rule(r`"a"\n`), r`"\n"`, [r`\n`, r`"\n"`], 'a\n', 2],
  [rule(r`"a"\+`), '`"+"`', [r`\+`, '"+"'], 'a+', 2],
  [rule(r`\p{L}`), r`[\p{L}]`, [r`\p{L}`, r`[\p{L}]`], 'é', 1],
  [rule('^"a"'), 'leave the RegExp anchor `^` out', ['^', ''], 'a', 1],
  [rule('(?:"a")+'), '`(…)`', ['?:', ''], 'aa', 2],
  [rule('"a" (?="b")'), '`"a" / "b"`', ['(?="b")', '/ "b"'], 'ab', 1],
  [rule('"if" (?![a-z])'), '`"if" / [^a-z] | $`', ['(?![a-z])', () => '/ [^a-z] | $'], 'if', 2],
  [rule('(?<name>[a-z]+)'), '`@start [a-z]+ @end`', ['(?<name>[a-z]+)', '@start [a-z]+ @end'], 'ab', 2],
  [rule('(?i)"if"'), "`'if'`", ['(?i)"if"', "'if'"], 'IF', 2],
  [rule('/0x[0-9a-f]+/'), '`"0x" [0-9a-f]+`', ['/0x[0-9a-f]+/', '"0x" [0-9a-f]+'], '0xf', 3],
  [rule('[[:alpha:]]+'), '`[a-zA-Z]`', ['[[:alpha:]]', '[a-zA-Z]'], 'aB', 2],
  [rule('"a" [xy]*/"z"'), '`* /`', ['*/"z"', '* /"z"'], 'axz', 2],
  [rule('"b" "a"{2,3}?'), '`(R{2,3})?`', ['"a"{2,3}?', '("a"{2,3})?'], 'b', 1],
  [rule('"<" [^]*? ">"'), 'write `~">"` in place of both', ['[^]*? ">"', '~">"'], '<a><b>', 3],
  [rule('"a" "b"??'), 'write `?`', ['??', '?'], 'ab', 2],
  [rule('"*/"'), '`"*" "/"`', ['"*/"', '"*" "/"'], '*/', 2],
  [block(`"a" ${HIT} * { return 0 } $ { continue }`), 'leave the loop with `return`', ['continue', 'return 0'], '', 0],
  [
    block(`re2c:yyfill:enable = 0; "a" @t ${HIT} * { return 0 }`, `${CURSOR}, t`),
    'add `re2c:tags = 1;`',
    ['"a"', 're2c:tags = 1; "a"'],
    'a',
    1,
  ],
  [
    block(`re2c:yyfill:enable = 1; "a" ${HIT} * { return 0 }`),
    'set `re2c:yyfill:enable = 0`',
    ['= 1;', '= 0;'],
    'a',
    1,
  ],
  [
    block(`re2c:yyfill:enable = 0; "a" [^b]* "b" ${HIT} * { return 0 }`, `${CURSOR}, yymarker`),
    'leave the sentinel out of its classes',
    ['[^b]', r`[^b\x00]`],
    'axb',
    3,
  ],
  [
    block(`re2c:eof = 0; "a" { return yystart + 1 } ${REST}`, `${CURSOR}, yylimit = 1`),
    '`const start = yycursor`',
    [/\/\*!([^]*)yystart/, 'const start = yycursor\n/*!$1start'],
    'a',
    1,
  ],
  [block(`!entry { if (yystart) return 9 } "a" ${HIT} ${REST}`), 'use `!pre_rule`', ['!entry', '!pre_rule'], 'a', 1],
]

test.each(CASES.map(([source, advice, ...rest]) => [advice, source, ...rest]))(
  '%s',
  (advice, source, [before, after], input, length) => {
    expect(diagnose(source)).toEqual([expect.stringContaining(advice)])
    const followed = source.replace(before, after)
    const { code, diagnostics } = compile(followed, { filename: 'a.re.js' })
    expect(diagnostics, followed).toEqual([])
    expect(new Function(`${code.replace('export ', '')}; return scan`)()(input)).toBe(length)
  },
)
