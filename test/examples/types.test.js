/** @module-tag slow */
import fs from 'node:fs'
import path from 'node:path'
import { compile } from 're2ts'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { ROOT, scratch } from '../support/scratch.js'

const folder = path.join(ROOT, 'examples')
const specs = fs.readdirSync(folder).filter((name) => name.endsWith('.re.ts'))

test.each(['auto', 'direct', 'table'])(
  'with the %s back end, the examples are free of warnings and type errors',
  (backend) => {
    expect(specs).toContain('c.re.ts')
    const files = {}
    for (const filename of specs) {
      const { code, diagnostics } = compile(fs.readFileSync(path.join(folder, filename)), { filename, backend })
      // Direct code for all of Unicode's letters is too large for V8, and is rightly warned of.
      expect(diagnostics.filter((one) => backend !== 'direct' || one.code !== 'large-function')).toEqual([])
      files[filename.replace('.re.ts', '.ts')] = code
    }
    const generated = scratch(files)
    const program = ts.createProgram(
      Object.keys(files).map((name) => path.join(generated, name)),
      {
        strict: true,
        noUncheckedIndexedAccess: true,
        noUnusedLocals: true,
        noEmit: true,
        skipLibCheck: true,
        target: ts.ScriptTarget.ES2023,
        module: ts.ModuleKind.NodeNext,
        lib: ['lib.es2023.d.ts'],
        types: ['node'],
      },
    )
    expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), ts.createCompilerHost({}))).toBe('')
  },
)

test('the README lists every example', () => {
  const readme = fs.readFileSync(path.join(folder, 'README.md'), 'utf8')
  expect(Array.from(readme.matchAll(/\]\((.+\.re\.ts)\)/g), (match) => match[1]).sort()).toEqual(specs.toSorted())
})
