import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { compile } from 're2ts'
import { describe, expect, onTestFinished, test } from 'vitest'
import { ROOT, scratch } from '../support/scratch.js'
import { mostlySlow, SLOW } from '../support/slow.js'
import { find, plugins, project, tsconfig } from './project.js'

function node(cwd, ...args) {
  const { NODE_PATH: _path, FORCE_COLOR: _colour, ...env } = process.env
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    encoding: 'utf8',
    env,
  })
  return { status, stdout, stderr }
}

const check = (cwd, ...args) => node(cwd, path.join(ROOT, 'bin/re2ts.js'), 'check', ...args)
const tsc = (cwd, ...args) => node(cwd, 'node_modules/typescript/bin/tsc', '--noEmit', ...args)

/** Each diagnostic up to its code. */
const headsOf = ({ stdout }) => stdout.match(/^\S.*? TS\d+/gm) ?? []

function headAt(files, name, piece, what) {
  const { line, offset } = find(files[name], piece)
  return `${name}(${line},${offset}): ${what}`
}

const scanner = (rules, { before = '', cursor = 'let yycursor = 0' } = {}) => `${before}
export function scan(yyinput: string): number {
  ${cursor}
  for (;;) {
    /*!re2c
      ${rules}
      * { continue }
      $ { return 0 }
    */
  }
}
`

mostlySlow(
  describe,
  ['typescript', 'typescript6', 'typescript70', 'typescript7'],
  (name) => name === 'typescript7',
)('check with %s', (typescript) => {
  // What each version's own tsc exits with after errors.
  const failed = typescript === 'typescript70' ? 1 : 2

  test('warns of a lexer in a file that is no spec, which a plugin may yet be told to compile', () => {
    const words = `import { lexer } from 're2ts/runtime'\nexport const words = lexer({ word: /[a-z]+/ })\n`
    const files = {
      'words.ts': `\uFEFF${words}`,
      'named.re.ts': words,
      'marked.ts': `/*!re2c*/\n${words}`,
      'generated.ts': compile(words, { filename: 'a.re.ts' }).code,
    }
    const { status, stdout } = check(project(typescript, files))
    expect(stdout).toMatch(/^words\.ts\(2,22\): warning TS92000: .*rename it to `words\.re\.ts` \[not-compiled\]\n$/)
    expect(status).toBe(0)
  })

  test('accepts one `throw` after a block, and no other unreachable code', () => {
    const after = (code) => scanner('"a" { return 1 }').replace('*/', `*/\n    ${code}`)
    const files = {
      'guarded.re.ts': after(`// For other tools.\n    throw new Error(\n'not compiled',\n);`),
      'plain.re.ts': `export function f(yyinput: string): number {
        let yycursor = 0
        /*!re2c * { return 1 } $ { return 0 } */ throw Error('not compiled')
      }`,
      'more.re.ts': after(`throw new Error()\n    yycursor++`),
      'other.re.ts': after('yycursor++'),
      'later.re.ts': `${scanner('"a" { return 1 }')}export function f(): void {\n  return\n  throw new Error()\n}`,
    }
    expect(headsOf(check(project(typescript, files)))).toEqual([
      headAt(files, 'later.re.ts', 'throw', 'error TS7027'),
      headAt(files, 'more.re.ts', 'throw', 'error TS7027'),
      headAt(files, 'other.re.ts', 'yycursor++', 'error TS7027'),
    ])
  })

  test('passes what only looks wrong while actions are comments, and writes nothing', () => {
    const folder = project(typescript, {
      'tsconfig.json': tsconfig({
        incremental: true,
        declaration: true,
        allowJs: true,
        checkJs: true,
        allowImportingTsExtensions: true,
      }),
      'kinds.ts': 'export const WORD = 1\nexport const DEAD = 2\n',
      'words.re.ts': scanner('@from [a-z\\p{L}]+ { return WORD + from }', { before: "import { WORD } from './kinds'" }),
      'table.re.ts': scanner('re2c:backend = table; "if" | [0-9]+ "." [0-9]+ { return 1 }'),
      'hooks.re.ts': scanner('!post_rule { yycursor += 0 }\n "a" { return 1 }\n "b" { yycursor++ }'),
      'plain.re.js': scanner('re2c:backend = table; @from [\\p{L}]+ { return from }').replace(
        'yyinput: string): number',
        '/** @type {string} */ yyinput)',
      ),
      'mention.ts': 'export const marker = "/*!re2c"\n',
    })
    const before = fs.readdirSync(folder)
    expect(tsc(folder, '--incremental', 'false').stdout).toMatch(/words\.re\.ts.*'WORD' is declared but/)
    expect(check(folder)).toEqual({ status: 0, stdout: '', stderr: '' })
    expect(fs.readdirSync(folder)).toEqual(before)
  })

  test('reports each error once, at its place', () => {
    const files = {
      'action.re.ts': `\uFEFF${scanner('"é😀" { return "text" }', { before: '// é😀' })}`.replaceAll('\n', '\r\n'),
      'caller.ts': "import { infer } from './inferred.re'\nexport const text: string = infer('')\n",
      'cursor.re.ts': scanner('[a-z]+ { return 1 }\n[0-9]+ { return 2 }', { cursor: '' }),
      'frozen.re.ts': scanner('[a-z]+ { return 1 }', { cursor: 'const yycursor = 0' }),
      'hook.re.ts': scanner('!pre_rule { missing() }\n"a" { return 1 }\n"b" { return 2 }'),
      'include.re.ts': scanner('!include "rules.re";'),
      'inferred.re.ts': scanner('').replace('scan(yyinput: string): number', 'infer(yyinput: string)'),
      'other-name.ts': scanner('"a" { return null }'),
      'skipped.re.ts': scanner('[a-z]+ { return 1 }').replace('for (;;) {', 'for (;;) { return 1'),
      'rules.re': '"a" { return 1 }\n"b" { return true }\n',
    }
    const result = check(project(typescript, files))
    expect(headsOf(result)).toEqual([
      headAt(files, 'action.re.ts', 'return "text"', 'error TS2322'),
      headAt(files, 'caller.ts', 'text:', 'error TS2322'),
      headAt(files, 'cursor.re.ts', '/*!re2c', 'error TS2304'),
      headAt(files, 'frozen.re.ts', '/*!re2c', 'error TS2588'),
      headAt(files, 'hook.re.ts', 'missing', 'error TS2304'),
      headAt(files, 'other-name.ts', 'return null', 'error TS2322'),
      headAt(files, 'rules.re', 'return true', 'error TS2322'),
      headAt(files, 'skipped.re.ts', '/*!re2c', 'error TS7027'),
    ])
    expect(result.stdout).toContain("Cannot find name 'yycursor'.\n")
    expect(result.status).toBe(failed)
  })

  test("reports the compiler's errors and warnings, and no consequences of them", () => {
    const files = {
      'broken.re.ts': scanner('lettter { return used }', { before: 'const used = 1' }),
      'dead.re.ts': scanner('[a-z] { return 1 }\n"a" { return used }', { before: 'const used = 1' }),
    }
    const folder = project(typescript, files)
    const result = check(folder)
    const warning = headAt(files, 'dead.re.ts', '"a"', 'warning TS92000')
    expect(headsOf(result)).toEqual([headAt(files, 'broken.re.ts', 'lettter', 'error TS92000'), warning])
    expect(result.stdout).toMatch(/re2ts: .*never matches.*\[unreachable-rules\]/)
    expect(result.status).toBe(failed)

    fs.rmSync(path.join(folder, 'broken.re.ts'))
    const warned = check(folder)
    expect([headsOf(warned), warned.status]).toEqual([[warning], 0])
  })

  test('reports a syntax error in an action, and then no type errors', () => {
    const files = {
      'a.re.ts': scanner('"a" { return 1 + }'),
      'b.re.ts': scanner('"a" := return 2 +'),
      'c.ts': 'export const n: number = ""\n',
    }
    expect(headsOf(check(project(typescript, files)))).toEqual([
      headAt(files, 'a.re.ts', '+ ‸}', 'error TS1109'),
      headAt(files, 'b.re.ts', '2 +‸', 'error TS1109'),
    ])
  })

  test("has tsc's output and exit code", () => {
    const folder = project(typescript, {
      'a.ts': 'export const f: (a: { x: number }) => void = (a: { x: string }) => a\n',
      'src/b.ts': '\texport const é: number = "😀", n: string = 1\n',
    })
    const expected = tsc(folder)
    expect(headsOf(expected)).toHaveLength(3)
    expect(check(folder)).toEqual(expected)
    expect(check(path.dirname(folder), '-p', folder).stdout).toContain(`${path.basename(folder)}/src/b.ts(1,15)`)
  })

  test('follows references, with the options of each project', () => {
    const files = {
      'tsconfig.json':
        '{ // as Vite makes it\n"files": [], "references": [{ "path": "./tsconfig.app.json" }, { "path": "lib" },], }',
      'tsconfig.app.json': tsconfig({ noEmit: true }, { include: ['src'], references: [{ path: './lib' }] }),
      'src/main.ts': "import { scan } from '../lib/out/bytes.re'\nexport const n = scan('text')\n",
      'config/base.json': tsconfig(plugins({ includePaths: ['../shared'], config: { 'encoding:utf8': true } })),
      'lib/tsconfig.json': '{ "extends": "../config/base", "compilerOptions": { "composite": true, "outDir": "out" } }',
      'lib/bytes.re.ts': scanner('!include "digit.re";\ndigit { return "" }').replace('string', 'Uint8Array'),
      'shared/digit.re': 'digit = [0-9];\n',
    }
    const result = check(project(typescript, files))
    expect(headsOf(result)).toEqual([
      headAt(files, 'lib/bytes.re.ts', 'return ""', 'error TS2322'),
      headAt(files, 'src/main.ts', "'text'", 'error TS2345'),
    ])
  })

  test('reports mistakes in tsconfig files', () => {
    const files = {
      'tsconfig.json': JSON.stringify({ files: [], references: [{ path: 'a' }, { path: 'gone' }] }),
      'a/tsconfig.json': tsconfig({ ...plugins({ includePath: [], linearTime: 1 }), composite: true, strikt: true }),
      'a/index.ts': '',
    }
    const result = check(project(typescript, files))
    expect(headsOf(result)).toEqual([
      headAt(files, 'a/tsconfig.json', '"includePath"', 'error TS92000'),
      headAt(files, 'a/tsconfig.json', '"linearTime"', 'error TS92000'),
      expect.stringContaining(headAt(files, 'a/tsconfig.json', '"strikt"', 'error TS502')),
      headAt(files, 'tsconfig.json', '{"path":"gone"', 'error TS6053'),
    ])
    expect(result.stdout).toContain('`includePaths`')
    expect(result.status).toBe(failed)
  })
})

describe('check', SLOW, () => {
  test("has tsc's colours, frames and summary with --pretty", () => {
    const folder = project('typescript', {
      'a.ts': 'interface P { x: number }\nexport const p: P = { x: "" }\n\texport const n: string = 1\n',
      'b.ts': 'export const n = Math.abs([\n  1,\n  2,\n  3,\n  4,\n])\n',
    })
    expect(check(folder, '--pretty')).toEqual(tsc(folder, '--pretty'))
  })

  test('takes options from a package that the project extends', () => {
    const options = { includePaths: ['${configDir}/grammar'], warnings: { 'unreachable-rules': 'error' } }
    const files = {
      'tsconfig.json': '{ "extends": ["./empty.json", "shared"] }',
      'empty.json': '{ "compilerOptions": { "plugins": [] } }',
      'node_modules/shared/package.json': '{}',
      'node_modules/shared/tsconfig.json': tsconfig(plugins(options)),
      'grammar/letters.re': '[a-z] { return 1 }',
      'dead.re.ts': scanner('!include "letters.re";\n"a" { return 2 }'),
    }
    expect(headsOf(check(project('typescript7', files)))).toEqual([headAt(files, 'dead.re.ts', '"a"', 'error TS92000')])
  })

  test('stops at a cycle of references', () => {
    const config = (other) => tsconfig({ composite: true }, { files: [], references: [{ path: other }] })
    const result = check(project('typescript7', { 'tsconfig.json': config('b.json'), 'b.json': config('.') }))
    expect([result.stdout, result.status]).toEqual([expect.stringContaining('error TS6202'), 2])
  })

  test('says how to get TypeScript', () => {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), 're2ts-'))
    onTestFinished(() => fs.rmSync(folder, { recursive: true }))
    fs.writeFileSync(path.join(folder, 'tsconfig.json'), '{}')
    expect(check(folder)).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining('npm install -D typescript'),
    })

    fs.mkdirSync(path.join(folder, 'node_modules/typescript'), { recursive: true })
    fs.writeFileSync(path.join(folder, 'node_modules/typescript/package.json'), '{ "version": "4.9.5" }')
    expect(check(folder).stderr).toContain('TypeScript 4.9.5; install version 5.9, 6 or 7')
  })

  test.each([
    [['-p'], '`-p` needs the path'],
    [['-p', 'nowhere'], 'nowhere is neither a tsconfig file'],
    [['--projetc', 'x'], '`--project`'],
    [['--watch'], '`--watch` is not supported'],
    [['-b'], 'references are always followed'],
    [['a.re.ts'], 'name a project with `-p`'],
  ])('refuses %j', (args, message) => {
    expect(check(ROOT, ...args)).toEqual({ status: 1, stdout: '', stderr: expect.stringContaining(message) })
  })

  test('has help', () => {
    expect(check(ROOT, '--help')).toEqual({ status: 0, stdout: expect.stringContaining('--project'), stderr: '' })
  })
})

test.each([
  ['export {}', 'has no `API`'],
  ['export class API { close() {} }', 'has no `createSnapshot`'],
])('says so if a later TypeScript has the API `%s`', (api, lack) => {
  const exports = { './sync': './api.js', './fs': './api.js' }
  const folder = scratch({
    'tsconfig.json': tsconfig(),
    'node_modules/typescript/package.json': JSON.stringify({
      name: 'typescript',
      version: '8.0.0',
      type: 'module',
      exports,
    }),
    'node_modules/typescript/api.js': api,
  })
  expect(check(folder)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`TypeScript ${lack}; update re2ts`),
  })
})

test('says so if TypeScript no longer reads a referenced project from its sources', SLOW, () => {
  const real = JSON.stringify(path.join(ROOT, 'test/node_modules/typescript'))
  const folder = scratch({
    'tsconfig.json': tsconfig({}, { files: [], references: [{ path: 'lib' }] }),
    'lib/tsconfig.json': tsconfig({ composite: true }),
    'lib/a.ts': '',
    'node_modules/typescript/package.json': '{ "name": "typescript", "version": "6.9.0" }',
    'node_modules/typescript/index.js': `const ts = require(${real})
      const without = ({ useSourceOfProjectReferenceRedirect, ...host }) => host
      module.exports = { ...ts, createProgram: (options) => ts.createProgram({ ...options, host: without(options.host) }) }`,
  })
  expect(check(folder)).toMatchObject({ status: 1, stderr: expect.stringContaining('from its sources; update re2ts') })
})
