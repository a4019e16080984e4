import fs from 'node:fs'
import { CompileError, compile } from '#core/index.ts'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { mostlySlow } from '../support/slow.js'
import { wholeInput } from './support/run.js'

const RUNS = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: 60 * Number(process.env.FUZZ_RUNS ?? 25) }
const PIECES =
  String.raw`/*!re2c */ %{ %} /*!rules:re2c /*!use:re2c /*!max:re2c /*!stags:re2c /*!conditions:re2c /*!include:re2c /*!header:re2c:on
  /*!ignore:re2c /* // " ' [ ] [^ ( ) (! { } {2} {0} {1,} | \ / * + ? . $ @t #m a b = ; : := => :=> <a> <*> <> <!a> < > </ !use:a; !entry !include
  "a" 'b' "" [a-z] [] \x \u{ \p{L} \U7fffffff re2c: re2c:eof=0; re2c:api=generic; re2c:api=record; re2c:captures=1; re2c:posix-captures=1;
  re2c:flex-syntax=1; re2c:YYFILL="f"; re2c:storable-state=1; re2c:encoding:utf8=1; re2c:linear-time=1; re2c:backend=table; format="@@";
  {break} {return} é 😀`.split(/\s+/)
const piece = fc.constantFrom(...PIECES, '`', '${', '\n', '\r', '\0', '\ud800', '\u2028')
const soup = fc
  .array(fc.tuple(piece, fc.constantFrom('', ' ')), { maxLength: 14 })
  .map((pairs) => pairs.flat().join(''))
const specs = fs
  .readFileSync(new URL('cases/rules.txt', import.meta.url), 'utf8')
  .replace(/^> .*|^!include.*/gm, '')
  .split(/^# .*/m)
  .map((statements) => wholeInput(statements))
const damaged = fc
  .tuple(fc.constantFrom(...specs), fc.nat(400), fc.nat(6), piece)
  .map(([spec, at, cut, insert]) => spec.slice(0, 190 + at) + insert + spec.slice(190 + at + cut))

mostlySlow(test, [
  ['host code', soup],
  ['a block', soup.map((text) => `/*!re2c ${text} { } * { } $ { } */`)],
  ['a block with conditions', soup.map((text) => `/*!re2c <a> "x" ${text} { } <*> * { } <*> $ { } */`)],
  ['a damaged spec', damaged],
  ['bytes', fc.uint8Array()],
])('any text as %s gives a result or a CompileError', (_, arbitrary) => {
  fc.assert(
    fc.property(arbitrary, fc.constantFrom('a.re.ts', 'a.re.tsx'), (source, filename) => {
      try {
        expect(compile(source, { filename, warnings: { all: 'on', 'quadratic-rollback': 'on' } }).code).toBeTypeOf(
          'string',
        )
      } catch (error) {
        if (!(error instanceof CompileError)) throw error
        expect(error.diagnostics[0]).toMatchObject({ severity: 'error', file: filename })
        expect(error.message).not.toMatch(/JavaScript engine|:0:|NaN/)
      }
    }),
    RUNS,
  )
})
