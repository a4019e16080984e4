// Specs that are valid for some host, though Babel cannot tell, or cannot tell in its first dialect.
const r = String.raw

const scanner = (action, cursor = 'let yycursor = 0') =>
  `function scan(yyinput) { ${cursor}\n/*!re2c "a" { ${action} } * { return 0 } $ { return 0 } */ }`
const inAction = (code) => `const before = 1\n${scanner(`${code}\nreturn 1`)}`
const withCursorOutside = scanner('return 1', '')
const DEEP = `${'['.repeat(20_000)}${']'.repeat(20_000)}`

/** Each is `[what it has, the file's ending, the spec]`. */
export const ODD_SPECS = [
  ...[
    ['an octal escape', 'cjs', r`'\033' + '\8'`],
    ['an octal number', 'cjs', '010 + 08'],
    ['`with`', 'cjs', 'with (Math) max(1, 2)'],
    ['`delete` of a name', 'cjs', 'delete before'],
    ['reserved words as names', 'cjs', 'var await, yield, let, static, package; await; yield = await + 1'],
    ['an assignment to `arguments`', 'cjs', 'arguments = 1'],
    ['a function after `if` or a label', 'cjs', 'if (1) function f() {}\nname: function g(a, a) {}'],
    ['an initial value in `for…in`', 'cjs', 'for (var key = 0 in {});'],
    ['a call that is assigned to', 'cjs', 'if (0) scan() = 1'],
    ['an HTML comment', 'cjs', '\n<!-- old\n--> older'],
    ['a parameter decorator', 'ts', 'class A { constructor(@inject(1) private a: number) {} }'],
    ['a decorator with a call inside', 'ts', '@a.b().c class A {}'],
    ['decorators with other expressions', 'ts', 'class A { @a!.b m() {} @a<T>() n() {} @a()() o() {} @a?.b p() {} }'],
    ['a decorated accessor and expression', 'js', 'const A = @(a[0]) class { @b static accessor #c = 1 }'],
    ['a decorator in an object', 'js', 'const a = { @b c() {} }'],
    ['overloads and merged enums', 'ts', 'function f(): void\nfunction f() {}\nenum E { a } enum E { b = 1 }'],
    [
      'what only a type checker refuses',
      'ts',
      'class A { abstract a: 1; override b() {} }\nfunction f(a?: 1, b: 2) {}',
    ],
    ['`using`', 'js', 'using a = null'],
    ['Flow', 'js', 'const a: ?{| b: 1 |} = (before: any), f = <T: Object>(x: T): T => x'],
    ['a type assertion, for a host that reads TypeScript', 'js', 'const a = <number>before'],
    ['a pipeline', 'js', 'before |> f(%)'],
    ['`do` and `throw` expressions', 'js', 'const a = do { 1 }, b = () => throw a'],
    ['a phase of `import()`', 'js', `import.source('./a.wasm'), import.defer('./a.js')`],
    ['`>` in the text of JSX', 'jsx', 'const a = <b>a -> b</b>, c = <i>({a} > 1)</i>'],
  ].flatMap(([what, ending, code]) => [
    [`${what}, in an action`, ending, inAction(code)],
    [`${what}, around a block`, ending, `${code}\n${inAction('')}`],
  ]),
  ["more nesting than Babel's stack takes", 'js', `${DEEP}\n${inAction('')}`],
  ['a decorator after `export`', 'ts', `export @a class A {}\n${inAction('@a.b().c class B {}')}`],
  [
    'a cursor in a merged namespace',
    'ts',
    `export namespace S { export let yycursor = 0 }\nexport namespace S { ${withCursorOutside} }`,
  ],
  [
    'such a cursor that hides a constant',
    'ts',
    `const yycursor = 0\nnamespace A.B { ${withCursorOutside} }\nnamespace A { export namespace B { export var yycursor = 0 } }`,
  ],
  ['a cursor that is a global', 'ts', `export const reset = () => (yycursor = 0)\n${withCursorOutside}`],
  ['a cursor from a reference', 'ts', `/// <reference path="./globals.d.ts" />\nexport ${withCursorOutside}`],
  ['a cursor in `declare global`', 'ts', `declare global { var yycursor: number }\nexport ${withCursorOutside}`],
  ['a cursor from another script', 'js', `const before = 1\n${withCursorOutside}`],
  ['a cursor from `with`', 'cjs', `const yycursor = 0\nwith ({ yycursor }) { ${withCursorOutside} }`],
  ['a cursor from `eval`', 'cjs', `const yycursor = 0\n${scanner('return 1', `eval('var yycursor = 0')`)}`],
  ['a backquote after the last block, for a host that reads more than JavaScript', 'js', `${inAction('')}\n\``],
  ['a bracket in a comment after a class', 'js', inAction('').replace('"a"', '[[:alpha:]//]\n')],
  ...[
    `import { tokens } from 're2ts/runtime'\nimport { lexer } from './mine.js'\nlexer()`,
    `import { nearleyLexer as lexer } from 're2ts/runtime'\nconst all = { lexer }\nlexer()`,
    `import * as runtime from 're2ts/runtime'\nother.runtime.lexer() // runtime.lexer()`,
  ].flatMap((head, i) => [
    [`a \`lexer\` of its own (${i}) and a pipeline`, 'js', `${head}\n1 |> f(%)\n${inAction('')}`],
    [`a \`lexer\` of its own (${i}) and deep nesting`, 'js', `${head}\n;${DEEP}\n${inAction('')}`],
  ]),
]

/** These draw a warning, since nearly every spec that looks like them is wrong. Each is `[the warning, the spec]`. */
export const SUSPECT_SPECS = [
  ['action-syntax', inAction('const a = match (before) { when 1: 2; default: 3 }')],
  ['cursor', `export ${withCursorOutside}`],
  ['cursor', scanner('return 1', 'const yycursor = 0')],
  ['misspelt-marker', `/* re2c "a" { was a block } */\n`],
  ['lazy-quantifier', inAction('').replace('"a"', '"a" "b"+?')],
  ['endless-end-rule', 'function scan(yyinput, yycursor) { for (;;) {\n/*!re2c * { return } $ { continue } */ } }'],
  ['unused-yyfill', `function YYFILL() {}\n${inAction('').replace('"a"', 're2c:eof = 0; "a"')}`],
]
