import { spawnSync } from 'node:child_process'
import path from 'node:path'
import { compileInDetail } from '#core/internal.ts'
import { compile } from 're2ts'
import { describe, expect, onTestFinished, test } from 'vitest'
import { mostlySlow, SLOW } from '../support/slow.js'
import { ROOT, writeFiles } from '../support/scratch.js'
import { plugins, project, tsconfig } from '../typescript/project.js'
import { Editor } from '../typescript/tsserver.js'
import { AWAITING, IMPORTING, REQUIRING, specsWithActions } from './small-specs.js'

const SPEC = String.raw`import { lexer as declare, re } from 're2ts/runtime'
/*!re2c digit = [0-9]; */
const common = { space: { match: /\s+/, skip: true } } as const
const signs = ['+', '-']
export const sum = declare({ ...common, number: re${'`digit+`'}, sign: signs, 404: '?' })
export const nested = declare.states({
  code: { ...common, open: { match: '"', push: 'text' }, gap: { match: '_', skip: true } },
  text: { close: { match: '"', pop: true }, gap: '_' },
})
export const first = declare(
  { in: { match: 'in', longer: ['name'], type: 'keyword' }, name: /\bw+/, rest: { fallback: true }, gap: { match: ' ', type: 'x', skip: true } },
  { order: 'first' },
)
export const plus = sum.codes.sign
export const acting = declare.states({
  code: {
    name: { match: /[a-z]+/, keywords: ['if', 'in'] },
    sign: { match: /[-+*]/, keywords: { plus: '+', 1: [/-/] }, skip: true },
    size: { match: /(\d+)(\.)?(px)/, groups: ['number', null, 'unit'] },
    label: { match: /@(\w+)/, groups: ['target'], skip: true },
    open: { match: /<(=*)/, remember: 1, next: 'code', push: ['code', 'text'], join: 'string' },
  },
  text: {
    close: { match: /(=*)>/, recall: 1, pop: 2, join: 'string' },
    end: { match: /$/, pop: 'all' },
    rest: { fallback: true, join: 'inside' },
  },
})
`

const SAME = `type Same<A, B> = [A, B] extends [B, A] ? (0 extends 1 & A ? false : true) : false
declare function typeOf<A>(value: A): { is<B>(same: Same<A, B>): void }
`

const USE = `import { createToken, type ILexingResult, type IToken } from 'chevrotain'
import type nearley from 'nearley'
import { buildLexer } from 're2ts'
import { chevrotainLexer, chevrotainTokens, editable, lexer, nearleyLexer, streamTokens, tokens, type Lexer, type Rules, type TypeOf } from 're2ts/runtime'
import { acting, first, nested, sum } from './spec.re.js'

${SAME}
typeOf(sum.tokenize('').type(0)).is<'number' | 'sign' | '404' | 'error'>(true)
typeOf([...nested.tokenize(new Uint8Array())][0]!.type).is<'open' | 'close' | 'gap' | 'error'>(true)
typeOf(first.tokenize('').type(0)).is<'keyword' | 'name' | 'rest' | 'error'>(true)
typeOf(buildLexer.states({ s: { a: { fallback: true, type: 'b' } } }, { order: 'first' }).types[0]!).is<'b' | 'error'>(true)
typeOf(acting.tokenize('').type(0)).is<'name' | 'if' | 'in' | 'plus' | '1' | 'size' | 'number' | 'unit' | 'target' | 'string' | 'end' | 'inside' | 'error'>(true)
typeOf(buildLexer({ a: { match: /(a)/, groups: ['b'] }, c: { match: 'c', join: 'd' } }).types[0]!).is<'a' | 'b' | 'd' | 'error'>(true)
typeOf(buildLexer({ a: 'a' }).tokenize('').type(0)).is<'a' | 'error'>(true)
typeOf(buildLexer({} as Record<string, RegExp>).types[0]!).is<string>(true)
sum.tokenize('', { reuse: nested.tokenize('') })
sum satisfies Lexer
true satisfies Same<TypeOf<typeof sum>, 'number' | 'sign' | '404' | 'error'>
true satisfies Same<TypeOf<{ tokenize: 'a'; types: 'b'; codes: 'c' }>, 'tokenize' | 'types' | 'codes'>
export const wrap = <R extends Rules>(rules: R): Lexer<TypeOf<R> | 'error'> => buildLexer(rules)
typeOf(editable(first, '', { state: nested.tokenize('', { state: 'text' }).state }).type(0)).is<TypeOf<typeof first>>(true)

for (const token of tokens(sum, '', { value: { number: Number, sign: (text) => text === '-' } })) {
  if (token.type === 'number') typeOf(token.value).is<number>(true)
  else if (token.type === 'sign') typeOf(token.value).is<boolean>(true)
  else typeOf(token.value).is<string>(true)
}
for await (const [token] of streamTokens(sum, [''], { bytes: true, value: { number: BigInt } })) {
  typeOf(token!.value).is<bigint | string>(true)
}
nearleyLexer(sum) satisfies nearley.Lexer
const a = createToken({ name: 'a' })
chevrotainTokens(nested, '', { open: a, close: a, gap: a }) satisfies IToken[]
chevrotainLexer(nested, { open: a, close: a, gap: a }).tokenize('', 'text') satisfies ILexingResult
const offsets = chevrotainLexer(nested, { open: a, close: a, gap: a }, { positionTracking: 'onlyOffset' }).tokenize('')
offsets satisfies ILexingResult

// @ts-expect-error
offsets.tokens[0]!.startLine
// @ts-expect-error
chevrotainLexer(nested, { open: a })
// @ts-expect-error
editable(sum, '').starts
// @ts-expect-error
sum.codes.space
// @ts-expect-error
tokens(sum, '', { value: { number: Number, nmber: Number } })
// @ts-expect-error
chevrotainTokens(nested, '', { open: a })
// @ts-expect-error
lexer.states({ main: { a: { match: 'a', next: 'mian' } } })
// @ts-expect-error
lexer({ a: { match: 'a', push: 'main' } })
// @ts-expect-error
lexer.states({ main: { a: { match: 'a', push: ['main', 'mian'] } } })
// @ts-expect-error
lexer.states({ main: { a: { match: 'a', pop: 'any' } } })
// @ts-expect-error
lexer({ a: { match: /(a)/, groups: [1] } })
// @ts-expect-error
lexer({ a: { match: /(a)/, remember: 'a' } })
// @ts-expect-error
lexer({ a: 1 })
// @ts-expect-error
lexer({ a: 'a' }, { order: 'last' })
`

const SMALL = `import { lexer, re } from 're2ts/small'
export const sum = lexer({ space: { match: ' ', skip: true }, number: re\`[0-9]+\`, key: /a+(?=bc)/ })
export const acting = lexer({ name: { match: /[a-z]+/, keywords: ['if'] }, pair: { match: /(1)2/, groups: ['one'] } })
export const nested = lexer.states({ code: { open: { match: '"', push: 'text' } }, text: { close: { match: '"', pop: true } } })
`

const USE_SMALL = `import { createToken } from 'chevrotain'
import { chevrotainLexer, chevrotainTokens, editable, nearleyLexer, streamTokens, tokens, type Lexer as Large, type TypeOf as TypeOfLarge } from 're2ts/runtime'
import { lexer, type Lexer, type Tokens, type TypeOf } from 're2ts/small'
import { acting, nested, sum } from './small.re.js'
import { sum as large } from './spec.re.js'

${SAME}
typeOf(sum.tokenize('').type(0)).is<'number' | 'key' | 'error'>(true)
typeOf([...nested.tokenize(new Uint8Array(), { state: 'text' })][0]!.type).is<'open' | 'close' | 'error'>(true)
true satisfies Same<TypeOf<typeof sum>, 'number' | 'key' | 'error'>
true satisfies Same<TypeOf<typeof acting>, 'name' | 'if' | 'pair' | 'one' | 'error'>
true satisfies Same<TypeOfLarge<typeof sum>, TypeOf<typeof sum>>
export const either: Lexer[] = [sum, large]
export const results: Tokens[] = [sum.tokenize(''), large.tokenize(''), editable(sum, '')]

typeOf([...tokens(sum, '')][0]!.type).is<TypeOf<typeof sum>>(true)
typeOf(editable(nested, '').type(0)).is<TypeOf<typeof nested>>(true)
for await (const [token] of streamTokens(sum, [''], { value: { number: Number } })) typeOf(token!.value).is<number | string>(true)
nearleyLexer(sum)
const a = createToken({ name: 'a' })
chevrotainTokens(nested, '', { open: a, close: a })
chevrotainLexer(nested, { open: a, close: a })

// @ts-expect-error
sum satisfies Large
// @ts-expect-error
sum.tokenize('').locate(0)
// @ts-expect-error
sum.tokenize('').starts
// @ts-expect-error
acting.tokenize('').starts
// @ts-expect-error
sum.tokenize('', { reuse: sum.tokenize('') })
// @ts-expect-error
sum.codes.space
// @ts-expect-error
lexer.states({ main: { a: { match: 'a', next: 'mian' } } })
`

const USE_CURSOR = `import { buildLexer } from 're2ts'
import { cursor, streamTokens, tokens, type Cursor, type Lexer, type ScanState } from 're2ts/runtime'
import type { Lexer as Small } from 're2ts/small'
import { nested as small, sum as smallSum } from './small.re.js'
import { acting, nested, sum } from './spec.re.js'

${SAME}
const built = buildLexer.states({ code: { open: '"' }, text: { close: '"' } })
type Type = 'open' | 'close' | 'error'
${['nested', 'small', 'built']
  .map(
    (name) => `{
  const input = cursor(${name}, '', { state: 'code>text', skip: ['error'] })
  typeOf(input.type(1)).is<Type ${name === 'nested' ? `| 'gap'` : ''} | undefined>(true)
  input.move({ pop: 'all', next: 'code', push: ['code', 'text'] })
  if (input.type() === 'open' && input.eat('open') && input.type() === 'close') input.expect('close')
  // @ts-expect-error
  input.move({ push: 'txet' })
  // @ts-expect-error
  input.move({ push: ['code', 'txet'] })
  // @ts-expect-error
  input.move({ next: 'txet' })
  // @ts-expect-error
  input.eat('opne')
  // @ts-expect-error
  input.expect('opne')
  // @ts-expect-error
  input.reset(0)
  // @ts-expect-error
  cursor(${name}, '', { skip: ['opne'] })
}`,
  )
  .join('\n')}
cursor(built, new Uint8Array()) satisfies Cursor<Type, 'code' | 'text'>
typeOf(cursor(sum, '').syntaxError('').offset).is<number>(true)
export const named: Lexer<Type, 'code' | 'text'> = built
export const unnamed: Lexer<Type> = built
cursor(unnamed, '').move({ push: String(1) })
// @ts-expect-error
cursor(named, '').move({ push: 'txet' })

let any = buildLexer.states({ one: { a: 'a' } })
any = buildLexer.states({ other: { a: 'a' } })
export const all: Lexer[] = [any, sum, nested, acting, built]
export const allSmall: Small[] = [small, smallSum, nested]
export const other: Lexer<Type, 'one'> = built

declare function scan(yyrecord: ScanState): 'a' | undefined
tokens(nested, '', { state: 'text' })
streamTokens(small, [''], { state: 'text' })
// @ts-expect-error
tokens(scan, '', { state: 'text' })
// @ts-expect-error
streamTokens(scan, [''], { state: 'text' })
// @ts-expect-error
cursor(scan, '')
`

/** With each way to load the small entry that TypeScript checks. */
const SPECS = Object.entries({
  'spec.re.ts': SPEC,
  'small.re.ts': SMALL,
  ...IMPORTING,
  ...AWAITING,
  ...REQUIRING,
  ...specsWithActions({ ...IMPORTING, ...AWAITING, ...REQUIRING }),
}).filter(([name]) => name.endsWith('ts'))
const specsBy = (convert) => Object.fromEntries(SPECS.map(([filename, text]) => [filename, convert(text, filename)]))

function run(cwd, ...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' })
  return { status, output: stdout + stderr }
}

mostlySlow(
  describe,
  ['typescript', 'typescript6', 'typescript7'],
  (name) => name === 'typescript7',
)('%s', (typescript) => {
  test('infers the same types from a spec, under `re2ts check`, and from compiled output', () => {
    const folder = project(typescript, {
      'tsconfig.json': tsconfig({ lib: ['es2022', 'dom'], exactOptionalPropertyTypes: true, declaration: true }),
      ...Object.fromEntries(SPECS),
      'use.ts': USE,
      'use-small.ts': USE_SMALL,
      'use-cursor.ts': USE_CURSOR,
    })
    const tsc = () => run(folder, 'node_modules/typescript/bin/tsc', '--noEmit')
    expect(tsc()).toEqual({ status: 0, output: '' })
    expect(run(folder, path.join(ROOT, 'bin/re2ts.js'), 'check')).toMatchObject({ status: 0 })
    writeFiles(
      folder,
      specsBy((text, filename) => compile(text, { filename }).code),
    )
    expect(tsc()).toEqual({ status: 0, output: '' })
    // A loader may check what is generated for development.
    writeFiles(
      folder,
      specsBy((text, filename) => compileInDetail(text, { filename, verifiesConstants: true }).code),
    )
    expect(tsc()).toEqual({ status: 0, output: '' })
  })
})

test('`re2ts check` reports the errors of a small lexer', () => {
  const folder = project('typescript7', { 'a.re.ts': SMALL.replace('/a+(?=bc)/', '/(?<=a+)b/') })
  const { status, output } = run(folder, path.join(ROOT, 'bin/re2ts.js'), 'check')
  expect([status, output]).toEqual([2, expect.stringMatching(/a\.re\.ts\W2\W.*lookbehind/)])
})

test.each(['runtime', 'small'])(
  'the editor plugin answers for re2ts/%s as plain tsserver does, and adds the errors of patterns',
  SLOW,
  async (entry) => {
    const source = `${SPEC.replace('runtime', entry)}export const wrong: number = sum.types\nMath.abs(declare({ a: 'a' }))\n`
    const answers = []
    for (const options of [{}, plugins()]) {
      const editor = new Editor(project('typescript', { 'tsconfig.json': tsconfig(options), 'a.re.ts': source }))
      onTestFinished(() => editor.close())
      await editor.open('a.re.ts')
      const rename = async (piece) =>
        (await editor.at('rename', 'a.re.ts', piece)).locs.flatMap(({ file, locs }) =>
          locs.map((span) => editor.show({ file, ...span })),
        )
      const problems = async () => (await editor.diagnostics('a.re.ts')).map(({ text, at }) => `${at} ${text}`)
      answers.push([await rename('signs ='), await rename('declare,'), await rename('sign:'), await problems()])
      if (!options.plugins) continue
      await editor.type('a.re.ts', `a: 'a'`, `a: /(?<=a+)b/`)
      expect(await problems()).toContainEqual(expect.stringMatching(/«a\+».*lookbehind/))
    }
    expect(answers[1]).toEqual(answers[0])
    expect([answers[0][0].length, answers[0][1].length, answers[0][3].length]).toEqual([2, 6, 2])
  },
)
