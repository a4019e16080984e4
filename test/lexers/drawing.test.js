import { compile } from '@re2ts/core'
import { expect, test } from 'vitest'

/** Each edge of a lexer's drawing, between the labels of its nodes, without their numbers. */
function edgesOf(call) {
  const { code } = compile(`import { lexer } from 're2ts/runtime'\n${call}`, { target: 'dot' })
  const labelOf = (id) => new RegExp(`^  ${id} \\[.*label="(?:\\d+:? ?)?(.*)"`, 'm').exec(code)[1] || '·'
  const edges = code.matchAll(/^ {2}(\w+) -> (\w+)(?: \[label="(.*)"\])?$/gm)
  return Array.from(edges, ([, from, to, label = '']) => `${labelOf(from)} -${label}-> ${labelOf(to)}`).sort()
}

test('draws a lexer, with what a lookahead decides', () => {
  expect(edgesOf(String.raw`lexer({ call: /[a-z]+(?=\()/, name: /[a-z]+/, unequal: '=!' })`)).toEqual(
    [
      'line 2 --> ·',
      '· -other-> error',
      '· -[=]-> error',
      'error -[!]-> unequal',
      '· -[a-z]-> name\\ncall before [(]',
      'name\\ncall before [(] -[a-z]-> name\\ncall before [(]',
    ].sort(),
  )
})

test('draws each state of a lexer, and the moves between them', () => {
  const call = `lexer.states({ main: { open: { match: '(', push: 'tag' } }, tag: { close: { match: ')', pop: true } } })`
  expect(edgesOf(call)).toEqual(
    expect.arrayContaining(['main --> ·', 'tag --> ·', '· -[(]-> open, push tag', '· -[)]-> close, pop']),
  )
})

test.each([
  [`match: 'a', pop: 2, next: 's', push: ['t', 's']`, 'a, pop 2, next s, push t s'],
  [`match: 'a', pop: 'all', join: 'text'`, 'join text, pop all'],
  [`match: /(a)/, groups: ['inner'], remember: 1`, 'a, groups inner, remember 1'],
  [`match: /[ab]/, keywords: { word: 'a' }`, 'word'],
])('draws what a rule with %s does', (options, label) => {
  expect(edgesOf(`lexer.states({ s: { a: { ${options} } }, t: {} })`)).toContain(`· -[a]-> ${label}`)
})

test('draws the rules that are tried one by one, and where their groups are', () => {
  const rules = `{ close: { match: /(=*)>/, recall: 1, pop: true }, end: { match: /$/, pop: 'all' } }`
  const edges = edgesOf(`lexer.states({ s: ${rules} })`).join('\n')
  expect(edges).toContain('-> try each rule, for close')
  expect(edges).toMatch(/^piece \d+: close --> group 1 starts, then piece \d+$/m)
  expect(edges).toMatch(/^piece \d+: end --> end, pop all before \$$/m)
})

test('draws the test of a lookahead', () => {
  expect(edgesOf('lexer({ a: /a(?=bc)/ })')).toEqual(
    expect.arrayContaining(['error -[b]-> lookahead\\nif no: error\\nif yes: a', '· -[b]-> yes before [c]']),
  )
})
