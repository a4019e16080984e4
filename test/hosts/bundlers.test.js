import fs from 'node:fs'
import path from 'node:path'
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { describe, expect, test } from 'vitest'
import { scratch } from '../support/scratch.js'
import { mostlySlow, QUICK } from '../support/slow.js'
import { buildAndRun, COUNT, errorsOf, HOSTS, outputOf, placeOf, plugin, spec } from './hosts.js'

const scanning = (file, ...inputs) =>
  `import { scan } from './${file}'\nconsole.log(${JSON.stringify(inputs)}.map((text) => scan(text)).join())\n`

/** The frames of a stack trace that `inputs` cause, one for each, as `file:line:column`. */
const tracing = (file, ...inputs) => `import { scan } from './${file}'
for (const text of ${JSON.stringify(inputs)}) {
  try { scan(text) } catch (error) { console.log(error.stack.split('\\n')[1].replace(/.*[/\\\\]|\\)$/g, '')) }
}
`

const RULES = `// Shared rules.
"b" { const limit: number = 1; if (yycursor >= limit) throw new RangeError('included') }
`
const MAPPED = spec(
  `"a" { const text = yyinput as string; throw new SyntaxError(text) }
    !include "shared/rules.re";`,
  'interface Unused { a: 1 }\n',
).replace('let yycursor = 0', `let yycursor: number = 0; if (yyinput === 'h') throw new TypeError('host')`)

mostlySlow(describe, HOSTS)('%s', (host) => {
  test('builds and runs every kind of spec, in a folder with spaces and accents', QUICK, async () => {
    const root = scratch(
      {
        'count.re.ts': COUNT,
        'wörter und 字/a b.re.mts': spec(`"a" { return Kind.A satisfies Kind }`, 'enum Kind { A = 7 }\n'),
        'plain.re.js': spec(`"a" { return mark('js') }`, `import { mark } from './mark.js'\n`).replace(/: \w+/g, ''),
        'view.re.tsx': spec(`"a" { return <T,>(value: T) => value }`),
        'mark.js': 'export const mark = (text) => `<${text}>`',
        'main.js': `import { countWords } from './count.re.ts'
          import { scan as a } from './wörter und 字/a b.re.mts'
          import { scan as b } from './plain.re.js'
          import { scan as c } from './view.re.tsx'
          console.log(countWords('one two\\nthree'), a('a'), a(''), b('a'), c('a')('tsx'))
          countWords('one 2')`,
      },
      'a (é) ',
    )
    // webpack refuses a .tsx file for which no loader is configured.
    const rules = [{ test: /\.tsx$/, loader: 'esbuild-loader' }]
    const { stdout, stderr, warnings, code } = await buildAndRun(host, root, { rules })
    expect(stdout).toBe('3 7 end <js> tsx\n')
    expect(stderr).toContain('SyntaxError: unexpected character at 4')
    expect(stderr).toContain(`count.re.ts:${placeOf(COUNT, 'new SyntaxError')}`)
    expect(warnings).toEqual([])
    expect(code).not.toMatch(/re2tsTypesRemain|\/\*!re2c/)
  })

  test.each([false, true])('maps actions, included actions and host code (minify: %s)', async (minify) => {
    const files = { 'a.re.ts': MAPPED, 'shared/rules.re': RULES, 'main.js': tracing('a.re.ts', 'a', 'b', 'h') }
    const root = scratch(files)
    const { stdout, code } = await buildAndRun(host, root, { minify })
    // A minifier may drop `new`, which moves the place that V8 reports to the name.
    const place = (text, name) => placeOf(text, code.includes(`new ${name}`) ? `new ${name}` : name)
    expect(stdout.trim().split('\n')).toEqual([
      `a.re.ts:${place(MAPPED, 'SyntaxError')}`,
      `rules.re:${place(RULES, 'RangeError')}`,
      `a.re.ts:${place(MAPPED, 'TypeError')}`,
    ])

    const map = new TraceMap(fs.readFileSync(`${outputOf(host, root)}.map`, 'utf8'))
    for (const name of ['a.re.ts', 'shared/rules.re']) {
      const index = map.sources.findIndex((source) => source.endsWith(name))
      expect(path.resolve(root, 'out', map.sources[index])).toBe(path.join(root, name))
      expect(map.sourcesContent[index]).toBe(files[name])
    }
    const [line, column] = placeOf(code, 'charCodeAt').split(':').map(Number)
    const automaton = originalPositionFor(map, { line, column: column - 1 })
    expect(automaton.source).toMatch(/a\.re\.ts$/)
    expect(MAPPED.split('\n')[automaton.line - 1]).toMatch(/re2c|"a"/)
  })

  test('reports every error with its place and frame, in an included file too', async () => {
    const rules = `digit = [0-9];\n"é😀" digt { return 1 }\n`
    const source = spec(`!include "rules.re";\n    missing { return 2 }`)
    const root = scratch({ 'a.re.ts': source, 'rules.re': rules, 'main.js': scanning('a.re.ts') })
    const errors = await errorsOf(host, root)
    expect(errors).toContain(`rules.re:${placeOf(rules, 'digt')}: `)
    expect(errors).toContain('did you mean `digit`')
    expect(errors).toContain('"é😀" digt { return 1 }')
    expect(errors).toContain(`a.re.ts:${placeOf(source, 'missing')}: `)
    expect(errors).not.toMatch(/^\W*at .*:\d+:\d+/m)
  })

  test('reports warnings, as the options say', async () => {
    const source = spec(`[a-z] { return 1 }\n    "a" { return 2 }`)
    const root = scratch({ 'a.re.ts': source, 'main.js': scanning('a.re.ts', 'a') })
    const { warnings, stdout } = await buildAndRun(host, root)
    expect(stdout).toBe('1\n')
    expect(warnings).toHaveLength(1)
    expect(warnings[0]).toMatch(/a\.re\.ts:5:5: .*\[unreachable-rules\]/s)
    expect(warnings[0]).toContain('"a" { return 2 }')

    const off = await buildAndRun(host, root, { options: { warnings: { 'unreachable-rules': 'off' } } })
    expect(off.warnings).toEqual([])
    expect(await errorsOf(host, root, { options: { warningsAsErrors: true } })).toContain('a.re.ts:5:5: ')
  })

  test('passes options to the compiler', async () => {
    const root = scratch({
      'a.re.ts': spec(`!include "words.re";\n    word { return 'word' }`),
      'lib/words.re': 'word = "abc";',
      'main.js': scanning('a.re.ts', 'ABC', 'x'),
    })
    const options = { includePaths: [path.join(root, 'lib')], config: { 'case-insensitive': true }, backend: 'table' }
    expect((await buildAndRun(host, root, { options })).stdout).toBe('word,other\n')
    expect(await errorsOf(host, root)).toMatch(/a\.re\.ts:4:5: .*cannot find "words.re"/s)
    expect(await errorsOf(host, root, { options: { ...options, limits: { dfaStates: 2 } } })).toContain('dfaStates')
  })

  test('compiles what `include` selects, and stops at a block that it leaves out', async () => {
    const root = scratch({ 'lexer.ts': spec(`"a" { return 1 }`), 'main.js': scanning('lexer.ts', 'a') })
    const rules = [{ test: /\.ts$/, loader: 'esbuild-loader' }]
    const left = /lexer\.ts:3:3: .*would stay a comment.*`include`/s
    expect((await buildAndRun(host, root, { options: { include: '**/lex*.ts' } })).stdout).toBe('1\n')
    expect(await errorsOf(host, root, { rules })).toMatch(left)
    expect(await errorsOf(host, root, { rules, options: { include: [/\.ts$/], exclude: '**/lexer.ts' } })).toMatch(left)
  })

  test('under a wide `include`, compiles specs of any name and leaves other kinds of file alone', async () => {
    const root = scratch({
      'src/a.lex': spec(`"a" { return 1 }`).replace(/: \w+/g, ''),
      'src/data.json': '{ "two": 2 }',
      'main.js': `import { scan } from './src/a.lex'\nimport data from './src/data.json'\nconsole.log(scan('a'), data.two)`,
    })
    const json = {
      name: 'json',
      transform: (code, id) => (id.endsWith('.json') ? { code: `export default ${code}`, map: null } : null),
    }
    const settings = { options: { include: '**/src/**' }, after: host === 'rollup' ? [json] : [] }
    expect((await buildAndRun(host, root, settings)).stdout).toBe('1 2\n')
  })

  test('lets two instances share the specs, and takes no quoted marker for a block', async () => {
    const source = spec(`"a" { return 1 }`)
    const root = scratch({
      'a.re.ts': source,
      'loose.re.ts': source,
      'main.js': `import { scan as a } from './a.re.ts'
        import { scan as b } from './loose.re.ts'
        // /*!re2c
        console.log(a('A'), b('A'), '/*!re2c */'.length)`,
    })
    const after = [await plugin(host, { include: /loose\.re\.ts$/, config: { 'case-insensitive': true } })]
    const { stdout } = await buildAndRun(host, root, { options: { exclude: /loose/ }, after })
    expect(stdout).toBe('other 1 10\n')
  })

  test('refuses a header by name', async () => {
    const source = spec(`"a" { return 1 }`, '\n/*!header:re2c:on*/\nexport const A = 1\n/*!header:re2c:off*/\n')
    const errors = await errorsOf(host, scratch({ 'a.re.ts': source, 'main.js': scanning('a.re.ts') }))
    expect(errors).toMatch(/a\.re\.ts:2:4: .*writes no `header` file/s)
  })

  test('reads specs as people save them', async () => {
    const source = spec(`"é😀" { throw new Error('x') }`, '#!/usr/bin/env node\n// ü 😀\n').replaceAll('    ', '\t')
    const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')
    const saved = {
      bom: `\uFEFF${source}`,
      crlf: source.replaceAll('\n', '\r\n'),
      cr: source.replaceAll('\n', '\r').trimEnd(),
      le: utf16(source),
      be: utf16(source).swap16(),
    }
    const names = Object.keys(saved)
    const root = scratch({
      ...Object.fromEntries(names.map((name) => [`${name}.re.ts`, saved[name]])),
      ...Object.fromEntries(names.map((name) => [`${name}.js`, tracing(`${name}.re.ts`, 'é😀')])),
      'including.re.ts': spec('!include "rules.re";'),
      'rules.re': utf16(`"é" { return 'included' }`),
      'main.js': names.map((name) => `import './${name}.js'\n`).join('') + scanning('including.re.ts', 'é'),
    })
    const { stdout } = await buildAndRun(host, root)
    const places = names.map((name) => `${name}.re.ts:${placeOf(source, 'new Error')}`)
    expect(stdout.trim().split('\n')).toEqual([...places, 'included'])
  })

  test('maps an action after U+2028 in a comment', async () => {
    const source = spec(`"a" { throw new Error('x') }`, '/* one\u2028two */\n')
    const files = { 'a.re.ts': source, 'b.re.js': source.replace(/: \w+/g, '') }
    const mains = { 'a.js': tracing('a.re.ts', 'a'), 'b.js': tracing('b.re.js', 'a') }
    const { stdout } = await buildAndRun(
      host,
      scratch({ ...files, ...mains, 'main.js': `import './a.js'; import './b.js'` }),
    )
    expect(stdout).toBe('a.re.ts:6:17\nb.re.js:6:17\n')
  })

  test('refuses invalid UTF-8', async () => {
    const source = Buffer.from(spec(`"é" { return 1 }`), 'latin1')
    const errors = await errorsOf(host, scratch({ 'a.re.ts': source, 'main.js': scanning('a.re.ts') }))
    expect(errors).toMatch(/a\.re\.ts:4:6: .*not valid UTF-8/s)
  })

  test.each(['direct', 'table'])('shakes away an unused %s scanner with its tables', async (backend) => {
    const source = `${spec(`[\\p{L}] [\\p{L}\\p{N}_$]* { return 'name' }`)}export const version = () => 'v1'\n`
    const build = (main) =>
      buildAndRun(host, scratch({ 'a.re.ts': source, 'main.js': main }), { minify: true, options: { backend } })
    const unused = await build(`import { version } from './a.re.ts'\nconsole.log(version())`)
    expect(unused.stdout).toBe('v1\n')
    expect(unused.code).not.toMatch(/charCodeAt|Array/)
    expect(unused.code.length).toBeLessThan(300)
    const used = await build(scanning('a.re.ts', 'é1'))
    expect(used.stdout).toBe('name\n')
    expect(used.code.length).toBeGreaterThan(1000)
  })
})
