// A value of each exported type, written as a user's mock or configuration would be. A release may add no member that they lack.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { ROOT } from '../support/scratch.js'
import { project, tsconfig } from './project.js'

const VALUES = `import type * as core from 're2ts'
import * as runtime from 're2ts/runtime'
import type * as small from 're2ts/small'
import type { Options as ViteOptions } from 're2ts/vite'
import type { Options as LoaderOptions } from 're2ts/loader'

export const position: runtime.Position = { line: 1, column: 1 }
export const token: runtime.Token<'a'> = { type: 'a', text: 'a', start: 0, end: 1 }
export const valued: runtime.ValueToken<'a', { a: (text: string) => number }> = { ...token, value: 1 }
export const nearley: runtime.NearleyToken = { type: 'a', value: 'a', text: 'a', offset: 0, lineBreaks: 0, line: 1, col: 1 }
export const state: runtime.ScanState = { yyinput: '', yycursor: 0, yylimit: 0, yymarker: 0, yyctxmarker: 0, yystate: -1, yycond: 0, start: 0, offset: 0 }
export const source: runtime.ChunkSource = ['a']
export const pattern: runtime.Pattern = ['a', /b/]
export const rules: runtime.Rules = { a: pattern, b: { match: 'b', skip: true }, c: { fallback: true } }
export const states: runtime.States<{ main: 1 }> = { main: { a: { match: 'a', push: 'main' } } }
export const order: runtime.LexerOptions = { order: 'first' }
export const type: runtime.TypeOf<{ a: 'a' }> = 'a'

const sequence = {
  length: 1,
  type: () => 'a' as const,
  start: () => 0,
  end: () => 1,
  text: () => 'a',
  locate: () => position,
  [Symbol.iterator]: () => [token].values(),
}
const later = { state: 'start', indexAt: () => 0, toJSON: () => [token] }
const arrays = { codes: new Uint8Array(1), starts: new Uint32Array(1), ends: new Uint32Array(1) }
export const tokens: runtime.Tokens<'a'> = { ...sequence, ...arrays, ...later }
export const lexer: runtime.Lexer<'a'> = { tokenize: () => tokens, types: ['a'], codes: { a: 0 } }
export const document: runtime.Editable<'a'> = { ...sequence, ...later, edit: (from, to) => ({ from, to }) }
const { start, end, text, locate } = sequence
export const cursor: runtime.Cursor<'a', 'main'> = {
  type: () => undefined,
  start,
  end,
  text,
  locate,
  take: text,
  eat: () => true,
  expect: text,
  expectEnd() {},
  syntaxError: (message) => Object.assign(new SyntaxError(message), position, { offset: 0 }),
  move() {},
  mark: () => ({}) as ReturnType<runtime.Cursor['mark']>,
  reset() {},
}

export const smallTokens: small.Tokens<'a'> = { length: 1, type: () => 'a', start: () => 0, end: () => 1, text: () => 'a', [Symbol.iterator]: () => [token].values(), ...later }
export const smallLexer: small.Lexer<'a'> = { tokenize: () => smallTokens, types: ['a'], codes: { a: 0 } }
export const declared: [small.Pattern, small.Rules, small.States<{ main: 1 }>, small.LexerOptions, small.TypeOf<{ a: 'a' }>] = [pattern, rules, states, order, type]

// The upgrade step for a mock of the first release, and a lexer as a library of that release declares it.
export const firstTokens: Omit<runtime.Tokens<'a'>, 'state' | 'indexAt' | 'toJSON'> = { ...sequence, ...arrays }
declare const firstLexer: { tokenize(input: string | Uint8Array): typeof firstTokens; types: readonly 'a'[]; codes: { a: number } }
export const found: runtime.Token<runtime.TypeOf<typeof firstLexer>>[] = [...runtime.tokens(firstLexer, '')]
export const helped = [runtime.streamTokens(firstLexer, []), runtime.nearleyLexer(firstLexer), runtime.editable(firstLexer, '')].length
export const narrow: 'a' = found[0]!.type
new runtime.LineIndex().follow(state)

export const firstLimits: core.Limits = { specSize: 1, nesting: 1, repetition: 1, includes: 1, nfaStates: 1, dfaStates: 1 }
export const limits: core.Limits = { ...firstLimits, constantSteps: 1 }
export const name: core.WarningName = 'unreachable-rules'
export const level: core.WarningLevel = 'error'
export const levels: core.WarningLevels = { all: 'on', [name]: level }
export const diagnostic: core.Diagnostic = { severity: 'warning', code: name, message: '', file: '', line: 1, column: 1 }
export const map: core.SourceMap = { version: 3, sources: [], sourcesContent: [], names: [], mappings: '' }
export const options: core.CompileOptions = { limits, warnings: levels }
export const result: core.CompileResult = { code: '', map, diagnostics: [diagnostic], dependencies: [] }
export const buildOptions: core.BuildLexerOptions = { limits: firstLimits, order: 'first' }
export const built: core.BuiltLexer<'a'> = { ...lexer, diagnostics: [] }
export const plugins: [ViteOptions, LoaderOptions] = [{ include: '*.ts', limits }, { limits }]
`

test('hand-written values still have their types', () => {
  const folder = project('typescript7', {
    'tsconfig.json': tsconfig({ lib: ['es2022', 'dom'], exactOptionalPropertyTypes: true }),
    'values.ts': VALUES,
  })
  const { stdout, status } = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', '--noEmit'], {
    cwd: folder,
    encoding: 'utf8',
  })
  expect(status, stdout).toBe(0)
})

test.each([
  ['core', 'core/src/index.ts', 10],
  ['runtime', 'runtime/src/index.ts', 10],
  ['small', 'runtime/src/small.ts', 7],
])('each type that the %s entry exports has such a value', (name, file, least) => {
  const entry = fs.readFileSync(path.join(ROOT, 'packages', file), 'utf8')
  const lists = Array.from(entry.matchAll(/export (type )?\{(.*?)\}/gs), ([, isAll, list]) =>
    list.split(',').filter((each) => isAll || each.includes('type ')),
  )
  const types = lists.flat().map((each) => each.trim().split(' ').at(-1))
  expect(types.length).toBeGreaterThanOrEqual(least)
  expect(types.filter((type) => !new RegExp(`${name}\\.${type}\\b`).test(VALUES))).toEqual([])
})
