import { CompileError, compile } from '#core/index.ts'
import { describe, expect, test } from 'vitest'
import { diagnose, load, wholeInput } from './support/run.js'

/** The statements start on line 2. */
const block = (statements, rest = '* { } $ { }') => `/*!re2c\n${statements}\n${rest} */`

test.each([
  ['"abc { }', '2:1 error syntax: this string is not closed on its line; add "'],
  ['[a-z { }', '2:1 error syntax: this class is not closed on its line; add `]`'],
  ['("a" { }', '2:6 error syntax: expected `)`, but found `{`'],
  ['"a" { if (x) {', '2:5 error syntax: this action is never closed; check its braces, brackets and quotes'],
  ['"\\x4" { }', '2:2 error syntax: a hexadecimal escape is `\\xHH`, `\\uHHHH`, `\\UHHHHHHHH` or `\\u{H…}`'],
  ['"\\0" { }', '2:2 error syntax: an octal escape has three digits, from `\\000` to `\\377`'],
  ['"a"{3,2} { }', '2:4 error syntax: the lower bound 3 is above the upper bound 2'],
  ['a = "a" / "b";', '2:9 error syntax: trailing context `/` belongs in a rule, not in a definition'],
  ['re2c:tags = 1', '2:14 error syntax: expected `;`, but found the end of the line'],
  ['digit = [0-9];\n"😀" digits { }', '3:6 error undefined-name: `digits` is not defined; did you mean `digit`?'],
  ['a = "a";\na = "b";', '3:1 error duplicate: `a` is already defined at line 2'],
  ['* { }', '3:1 error duplicate: the default rule `*` is already defined at line 2'],
  [
    're2c:yyfil:enable = 0;',
    '2:1 error unknown-configuration: unknown configuration `re2c:yyfil:enable`; did you mean `re2c:yyfill:enable`?',
  ],
  [
    're2c:backend = fast;',
    '2:1 error bad-configuration: `re2c:backend` takes one of `auto`, `direct`, `table`, not `fast`',
  ],
  ['re2c:encoding:ebcdic = 1;', '2:1 error unsupported: `re2c:encoding:ebcdic`: EBCDIC input is not supported.'],
  [
    're2c:linear-time = 1; re2c:eof = 0;',
    '2:1 error bad-configuration: `re2c:linear-time` works in whole-input mode only, and this block uses the eof method',
  ],
  [
    're2c:storable-state = 1;',
    '2:1 error bad-configuration: storable state needs `re2c:YYFILL`, which returns for more input',
  ],
  ['[\\p{Leter}] { }', '2:2 error unknown-property: unknown Unicode property `Leter`; did you mean `Letter`?'],
  [
    're2c:encoding:ucs2 = 1; "😀" { }',
    '2:25 error bad-code-point: U+1F600 is beyond U+FFFF, the last code point of this encoding',
  ],
  ['$ "a" { }', '2:1 error misplaced-end: nothing can follow `$`, the end of input; for a dollar sign, write `"$"`'],
  ['re2c:eof = 0; @t "a" { }', '2:15 error tags: tags are off; add `re2c:tags = 1;`'],
  ['~("a" @t "b") { }', '2:7 error tags: a tag cannot stand under `~`; put it before or after'],
  ['re2c:captures = 1; ~("a" | "b") { }', '2:21 error tags: a group under `~` cannot capture; write `(!…)`'],
  ['"a" ~ { }', '2:7 error syntax: expected a regular expression, but found `{`'],
  [
    '@t "a" @t { }',
    '2:8 error tags: the tag `t` stands twice in one rule; give this one another name, such as `@t2`, or split the rule in two',
  ],
  [
    '<a> "a" { }',
    '3:1 error conditions: other rules of this block have conditions, so this needs one too, such as `<*>`',
  ],
  ['!use:common;', '2:1 error undefined-name: no rules block named `common` stands above'],
  ['!prerule { }', '2:1 error syntax: unknown directive `!prerule`; did you mean `!pre_rule`?'],
  ['"\ufffd" { }', expect.stringMatching(/^2:2 error source-encoding: .*not valid UTF-8/)],
])('the error in %s', (statements, expected) => {
  expect(diagnose(block(statements))).toEqual([expected])
})

test.each([
  [
    '\n /*!re2c "a" { } * { } */',
    '2:2 error missing-end-rule: no rule handles the end of input; add the line `$ { return }`',
  ],
  [
    '/*!re2c <a> * { } <a> $ { } <b> * { } */',
    '1:1 error missing-end-rule: no rule handles the end of input in condition `b`; add the line `<b> $ { return }`',
  ],
  ['/*!re2c <text> * => txt { } */', '1:21 error conditions: no rule has the condition `txt`; did you mean `text`?'],
  ['/*!re2c "a" { }', '1:1 error syntax: this block is never closed'],
  ['/*!stag:re2c */', '1:1 error syntax: unknown kind of block `stag`; did you mean `stags`?'],
  ['/*!getstate:re2c*/', expect.stringMatching(/^1:1 error unsupported: `getstate`/)],
  [
    '/*!re2c re2c:api = generic; re2c:YYPEEK = "x"; "a" { } * { } */',
    '1:1 error missing-primitive: this block needs the primitive `YYSKIP`; add `re2c:YYSKIP = "…";`',
  ],
  [
    Uint8Array.from([10, 47, 47, 32, 0xe9, 10]),
    expect.stringMatching(/^2:4 error source-encoding: this file is not valid UTF-8/),
  ],
  [
    Buffer.from('\ufeff/*!re2c */', 'utf16le').toString(),
    expect.stringMatching(/^1:1 error source-encoding: this file is UTF-16/),
  ],
])('the error in the file %s', (source, expected) => {
  expect(diagnose(source)).toEqual([expected])
})

test('several errors come in one run, each with a frame', () => {
  const source = block('a = ("a";\na b { }\n"c" ) {\n  code()\n}\nre2c:nope = 1;')
  expect(diagnose(source).map((line) => line.split(' ')[0])).toEqual(['2:9', '3:3', '4:5', '7:1'])
  expect(() => compile(source, { filename: 'x.re.ts' })).toThrow(CompileError)
  expect(() => compile(source, { filename: 'x.re.ts' })).toThrow(
    'x.re.ts:2:9: error: expected `)`, but found `;` [syntax]\n1 | /*!re2c\n2 | a = ("a";\n  |         ^',
  )
})

test('wrong options are errors', () => {
  expect(diagnose('', { warnings: { 'unreachable-rule': 'off' } })).toEqual([
    '1:1 error bad-option: unknown warning `unreachable-rule`; did you mean `unreachable-rules`?',
  ])
  expect(diagnose('', { backend: 'fast' })[0]).toMatch('takes one of')
})

describe('warnings', () => {
  test.each([
    [
      block('"ab" { } [^a] { }', '$ { }'),
      '1:1 warning undefined-control-flow: no rule matches the input "ac"; add a default rule, `* { … }`',
    ],
    [
      block('[a-z]+ { }\n"if" { }'),
      '3:1 warning unreachable-rules: this rule never matches: it is shadowed by the rule at line 2; remove it, or put it first',
    ],
    [block('"a"* { }', '* { }').replace('\n', ' $ { }\n'), expect.stringMatching(/^2:1 warning match-empty-string/)],
    [
      block('re2c:yyfill:enable = 0; "<" [^>]* ">" { }', '* { }'),
      expect.stringMatching(/^2:25 warning sentinel-in-midrule/),
    ],
    [block('re2c:sentinel = 0; "<" [^>]* ">" { }', '* { }'), expect.stringMatching(/^2:20 error sentinel-in-midrule/)],
    [block('[\\d] { }'), '2:2 warning useless-escape: `\\d` is just `d`; for the class, write `[0-9]`'],
    [
      block('"" { }'),
      '3:7 error deprecated-eof-rule: this rule never matches: it is shadowed by the rule at line 2; put it first',
    ],
    [block('"*/" { }'), expect.stringMatching(/^2:2 warning comment-end-in-block: .*`"\*" "\/"`/)],
  ])('on by default: %s', (source, expected) => {
    expect(diagnose(source)).toEqual([expected])
  })

  test.each([
    ['swapped-range', block('[z-a] { }'), '2:2'],
    ['empty-character-class', block('"a" [] { }'), '2:5'],
    ['nondeterministic-tags', block('"a"* @t "a"{2} "a"? { }'), '2:6'],
    ['condition-order', '/*!re2c <a, b> * { } <*> $ { } */', '1:1'],
  ])('%s is on with `all`', (name, source, place) => {
    expect(diagnose(source)).toEqual([])
    expect(diagnose(source, { warnings: { all: 'on' } })).toEqual([expect.stringContaining(`${place} warning ${name}`)])
    expect(diagnose(source, { warnings: { all: 'on' }, warningsAsErrors: true })).toEqual([
      expect.stringContaining(`${place} error ${name}`),
    ])
    expect(diagnose(source, { warnings: { all: 'error', [name]: 'off' } })).toEqual([])
  })

  test('a rule of <*> is unreachable only if it is so everywhere', () => {
    expect(diagnose('/*!re2c <a> "x" { } <b> "y" { } <*> "x" { } <*> * { } <*> $ { } */')).toEqual([])
  })

  test('a spec with `*/` in a rule still works', () => {
    expect(load(wholeInput('"*/" { emit("close") }'))('*/')).toEqual(['close */'])
  })
})
