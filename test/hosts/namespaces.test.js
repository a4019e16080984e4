// The built-in type stripping would drop a namespace together with its code.
import { stripTypes } from '@re2ts/host'
import { expect, test } from 'vitest'

const strip = (code) => stripTypes('a.ts', code, () => undefined)
const TYPES = 'namespace Types { export type A = <const T>(a: T) => `${1}` }'

test.each([
  `export a from './a.js'`,
  'const hot = module as { hot: 1 }, other = namespace in { a: 1 }',
  'module\nname\n{ f() }',
  `declare module 'a' { namespace A { const a: 1 } } declare global { namespace B { let b: 1 } }`,
  'namespace A { declare namespace B { const b: 1 } export declare interface C {}; }',
])('%s is no reason to refuse a file with a namespace of types', (code) => {
  expect(strip(`${TYPES}\n${code}\nkept()`).code).toMatch(/^(?!.*Types).*kept\(\)$/s)
})

test.each([
  `namespace A { class B {} } export a from './a.js'`,
  'namespace A { export declare const a: 1 }',
  'namespace A { enum B {} }',
  'namespace A.B.C { namespace D { ;{} } }',
  'declare\nnamespace A { f() }',
])('%s is refused at its keyword', (code) => {
  const line = code.startsWith('declare') ? 3 : 2
  expect(strip(`${TYPES}\n${code}`)).toMatchObject({ code: 'unsupported', line, column: 1 })
})
