/** @module-tag slow */
// However many joins a scanner has, its statements nest only as deeply as parsers can follow.
import { compile } from '#core/index.ts'
import { describe, expect, test } from 'vitest'
import { BACKENDS, load, words } from './support/run.js'

const WORDS = words(400)
const lines = (rule) => WORDS.map(rule).join('\n')
const program = (rules) => `function scan(yyinput, yycond = 0) {
  const out = []
  let yycursor = 0, yymarker = 0, yylimit = yyinput.length
  for (;;) {
    do {
      /*!re2c ${rules}
        <*> " " { continue }
        <*> * { out.push('?'); break }
        <*> $ { return out } */
      out.push('fell')
    } while (false)
  }
}`

function depthOf(code) {
  let [depth, deepest] = [0, 0]
  for (const [brace] of code.replace(/\/\*.*?\*\/|"[^"\n]*"/g, '').matchAll(/[{}]/g))
    deepest = Math.max(deepest, (depth += brace === '{' ? 1 : -1))
  return deepest
}

const CASES = {
  'rules of two conditions that break': [
    `${lines((word, i) => `<a, b> "${word}" { out.push(${i} + 0); break }`)} <a, b> [a-z]+ { out.push('name') }`,
    `${WORDS[7]} ${WORDS[399]}x`,
    [7, 'name', 'fell'],
  ],
  'conditions linked by :=>': [
    lines(
      (word, i) =>
        `<c${i}> "${word}" :=> c${(i * 7 + 1) % 400} <c${i}> "(" :=> c${(i + 1) % 400} <c${i}> [0-9]+ { out.push(${i}); break }`,
    ),
    `((1 ${WORDS[2]}22`,
    [2, 15],
  ],
  'entry actions that jump, between such conditions': [
    lines(
      (_, i) =>
        `<c${i}> !entry { if (yyinput[yycursor] === '!') { out.push(${i}); yycursor++; continue } } <c${i}> "(" | "[" [0-9]* "]" :=> c${Math.min(i + 1, 399) + Number(i === 399)}`,
    ),
    '([12]!(!',
    [2, 3],
  ],
  'rules with tags that reach one action in two ways': [
    lines((word, i) => `<a> "${word}" (@t "!")? "."* { out.push(${i}, t); if (t) break }`),
    `${WORDS[3]}!.. ${WORDS[4]}`,
    [3, WORDS[3].length, 4, -1],
  ],
  'a long chain of wide forks': [
    `<a> (${[...'abcdefg'].map((letter) => `"${letter}" "${letter}"`).join(' | ')} | "x"){300} { out.push('chain'); break }`,
    'aax'.repeat(150),
    ['chain'],
  ],
}

describe.each(BACKENDS)('%s', (backend) => {
  test.each(Object.keys(CASES))('%s', (name) => {
    const [rules, input, expected] = CASES[name]
    expect(load(program(rules), { backend })(input)).toEqual(expected)
    expect(depthOf(compile(program(rules), { backend }).code)).toBeLessThan(200)
  })
})

test.each(BACKENDS)('the jumps of an entry action bind to the host, also on a cycle of conditions: %s', (backend) => {
  const entry = `{ const next = yyinput[yycursor]; if (next === 'c') { yycursor++; continue } if (next === 'b') { yycursor++; break } }`
  const source = program(`<a> !entry ${entry} <a> "." :=> a`).replace(
    '} while (false)',
    '} while ((out.push("continued"), false))',
  )
  expect(load(source, { backend })('..c.b.')).toEqual(['continued'])
  const own =
    'function scan(yyinput, yycursor, yycond) { /*!re2c <a> !entry { for (;;) break } <a> * :=> a <a> $ { return yycursor } */ }'
  expect(load(own, { backend })('abc', 0, 0)).toBe(3)
})
