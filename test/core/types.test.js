/** @module-tag slow */
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { compile } from '#core/index.ts'
import { expect, test } from 'vitest'
import { ROOT, scratch } from '../support/scratch.js'
import { BACKENDS, words } from './support/run.js'

const RULES = `
  "if" | 'else' { return 1 }
  [a-zA-Z_] [a-zA-Z_0-9]* { return 2 }
  [0-9]+ ("." [0-9]+)? | "." | "..." { return 3 }
  "#" [^\\n\\x00]* | ["] ([^"\\\\\\x00] | [\\\\] [^\\x00])* ["] { return 4 }
  ("<" ("xy")* | ">x" ("yx")* "y") "!" { return 5 }
  * { return 6 }`
const END = '$ { return 0 }'
const simple = (parameters, statements) => `export function next(${parameters}): number {\n/*!re2c ${statements} */\n}`
const RECORD = 'yyrecord: { yyinput: Uint8Array; yycursor: number; yymarker: number; yylimit: number; yystate: number }'
const many = (action) =>
  words(2500)
    .map((word, i) => `"${word}" { ${action(i)} }`)
    .join('\n')

const MEMBERS = words(1200).filter((word) => word.length > 3)
const merged = (action, head = '', type = '') => `${head}
export function next(yyinput: string, yycursor: number)${type} {
  /*!re2c ${MEMBERS.map((word, i) => `"${word}" { yycursor += 0; ${action(word, i)} }`).join('\n')} * { return undefined } $ { return undefined } */
}`

const SPECS = {
  whole: simple('yyinput: string, yycursor: number', RULES + END),
  tiny: simple('yyinput: string, yycursor: number', `* { return yycursor } ${END}`),
  bytes: simple(
    'yyinput: Uint8Array, yycursor: number',
    `re2c:encoding:utf8 = 1; [\\p{L}]+ "?" { return 7 } ${RULES + END}`,
  ),
  unicode: simple(
    'yyinput: string, yycursor: number',
    `re2c:linear-time = 1; [\\p{L}]+ "?" / "?" { return 7 } ${RULES + END}`,
  ),
  tags: simple(
    'yyinput: string, yycursor: number',
    `@a @unused "a"+ (@b "b" #c)* { return a + b + c.length } "x"+ / "y"+ { return 8 } * { return 1 } ${END}`,
  ),
  captures: simple(
    'yyinput: string, yycursor: number',
    `re2c:posix-captures = 1; ("a"+) ("b")? { return yynmatch + yypmatch[3] } "c"+ { return 2 } * { return 1 } ${END}`,
  ),
  sentinel: simple(
    'yyinput: string, yycursor: number, yymarker: number',
    `re2c:yyfill:enable = 0; "@" [^@]* { return 9 } ${RULES}`,
  ),
  padding: `/*!max:re2c*/ export const max = YYMAXFILL\n${simple(RECORD, `re2c:api = record; re2c:YYPEEK = "[]"; re2c:YYFILL = "return -@@"; ${RULES}`)}`,
  refill: simple(
    `${RECORD}, fill: () => boolean`,
    `re2c:api = record; re2c:YYPEEK = "at"; re2c:eof = 0; re2c:YYFILL = "fill()"; ${RULES + END}`,
  ),
  push: simple(
    RECORD,
    `re2c:api = record; re2c:YYPEEK = "[]"; re2c:eof = 0; re2c:storable-state = 1; re2c:YYFILL = "return -1"; ${RULES + END}`,
  ),
  conditions: `/*!conditions:re2c*/\n${simple('yyinput: string, yycursor: number, yycond = YYC_a', '<a> "x" :=> b <b, c, d> "y" => a { return 2 } <*> * { return 1 } <*> $ { return 0 }')}`,
  merged: simple(
    'yyinput: string, yycursor: number',
    `${many((i) => `return ${i}`)} [a-z]+ { return -1 } * { return 1 } ${END}`,
  ),
  'outlined-eof': simple(
    'yyinput: string, yycursor: number, yylimit: number',
    `re2c:eof = 0; ${many((i) => `return yycursor + ${i}`)} [a-z]+ { return -1 } * { return 1 } ${END}`,
  ),
  outlined: simple(
    'yyinput: string, yycursor: number',
    `${many((i) => `return yycursor + ${i}`)} [a-z]+ { return -1 } * { return 1 } ${END}`,
  ),
  'outlined-tags': simple(
    'yyinput: string, yycursor: number',
    `${many((i) => `return yycursor + ${i}`)} [a-z]+ @a ("." #b)+ { return a + b.length } * { return 1 } ${END}`,
  ),
  'outlined-marker': simple(
    'yyinput: string, yycursor: number, yymarker: number',
    `re2c:yyfill:enable = 0; ${many((i) => `return yycursor + ${i}`)} [a-z]+ { return -1 } "..." { return -2 } * { return 1 }`,
  ),
  'linear-bytes': simple(
    'yyinput: Uint8Array, yycursor: number',
    `re2c:encoding:utf8 = 1; re2c:linear-time = 1; ${RULES + END}`,
  ),
  'shadowed-globals': `export class Uint8Array {}; export type ArrayLike = 1; export const Object = 1, Math = 2, Error = 3
    ${simple('yyinput: string, yycursor: number', `${many((i) => `return ${i}`)} ${RULES.replace('* { return 6 }', '') + END}`)}`,
  'merged-union': merged(
    (word) => `return { kind: '${word}', at: yycursor }`,
    `type Token = ${MEMBERS.map((word) => `{ kind: '${word}'; at: number }`).join(' | ')}`,
    ': Token | undefined',
  ),
  'merged-inferred': `${merged((word) => `return '${word}'`)}\nexport const is = next('', 0) === '${MEMBERS.at(-1)}'`,
  'merged-overloads': merged(
    (word, i) => `return ${i % 2 ? `make('${word}', 'x')` : `make(${i}, ${i})`}`,
    'declare function make(a: string, b: string): 1\ndeclare function make(a: number, b: number): 2',
  ),
  'merged-widening': merged(
    (word) => `return use({ kind: '${word}' }).set('other')`,
    'declare function use<T>(value: { kind: T }): { set(kind: T): 1 }',
  ),
  'merged-enum': merged((word) => `return Kind['${word}']`, `declare const enum Kind { ${MEMBERS.join()} }`),
  'merged-methods': merged((word) => `return { is(kind: '${word}') { return kind } }`, '', ': object | undefined'),
}

test('the specs for merging are merged, where they can be', () => {
  const isMerged = (name) => compile(SPECS[name], { filename: 'spec.re.ts' }).code.includes('yy_values')
  expect(Object.keys(SPECS).filter((name) => name.startsWith('merged-') && !isMerged(name))).toEqual([
    'merged-enum',
    'merged-methods',
  ])
})

test.each(['typescript', 'typescript7'])('generated code passes the strictest checks of %s', (typescript) => {
  const files = Object.entries(SPECS).flatMap(([name, source]) =>
    (source.length > 10_000 ? ['auto'] : BACKENDS).map((backend) => [
      `${name}-${backend}.ts`,
      compile(source, { filename: 'spec.re.ts', backend }).code,
    ]),
  )
  const flags = {
    strict: true,
    noUncheckedIndexedAccess: true,
    noUnusedLocals: true,
    noFallthroughCasesInSwitch: true,
    noImplicitReturns: true,
    erasableSyntaxOnly: true,
    noUnusedParameters: true,
  }
  const compilerOptions = {
    ...flags,
    allowUnreachableCode: false,
    allowUnusedLabels: false,
    noEmit: true,
    target: 'es2022',
    lib: ['es2022'],
    types: [],
  }
  const folder = scratch({ ...Object.fromEntries(files), 'tsconfig.json': JSON.stringify({ compilerOptions }) })
  const home = path.join(ROOT, 'test/node_modules', typescript)
  const tsc = path.join(home, JSON.parse(fs.readFileSync(path.join(home, 'package.json'), 'utf8')).bin.tsc)
  const { stdout, stderr, status } = spawnSync(process.execPath, [tsc, '-p', folder], { encoding: 'utf8' })
  expect(stdout + stderr).toBe('')
  expect(status).toBe(0)
})
