import { expect, test } from 'vitest'
import { diagnose } from './support/run.js'

const check = (rules, after = '') =>
  diagnose(`/*!re2c\n${rules.join('\n')}\n<*> * { } <*> $ { } */${after}`, { warningsAsErrors: true })

test.each([
  ['3:15', 'txet', 'text', ['<text> ["] => code { }', '<code> ["] => txet { }']],
  ['4:15', 'Text', 'text', ['<text> "a" => code { }', '<code> "a" => text { }', '<code> "b" => Text { }']],
  ['4:2', 'strng', 'string', ['<code> ["] => string { }', '<string> ["] => code { }', '<strng> "a" { }']],
  ['4:8', 'strinng', 'string', ['<code> ["] :=> string', '<string> ["] => code { }', '<code, strinng> "a" { }']],
  ['2:2', 'cdoe', 'code', ['<cdoe> "a" { }', '<code> "b" { }', '<code> "c" { }']],
  ['2:15', 'string', 'strng', ['<code> ["] => string { }', '<strng> ["] => code { }']],
])('at %s, `%s` is taken for `%s`', (place, name, likely, rules) => {
  const expected = `^${place} warning misspelt-condition: .*\`${name}\`.*did you mean \`${likely}\`\\?$`
  expect(check(rules)).toEqual([expect.stringMatching(expected)])
})

test.each([
  ['is like no other', ['<code> "a" => done { }']],
  ['is short', ['<sq> "a" => dq { }', '<sq> "b" { }']],
  ['has a number', ['<text1> "a" => text2 { }', '<text1> "b" { }']],
  ['is two letters away', ['<code> "a" => cave { }', '<code> "b" { }']],
  ['is named twice', ['<code> "a" => node { }', '<code> "b" => node { }']],
  ['is only one of a list that the code chooses from', ['<lower> "a" { }', '<tower> "b" { }']],
  ['has a constant that the code uses', ['<code> "a" { }', '<code> "b" { }', '<node> "c" { }'], '\nyycond = YYC_node'],
  ['another block has too', ['<code> "a" => node { }', '<code> "b" { }'], '/*!re2c <node> * { } <node> $ { } */'],
])('nothing is said of a condition that %s', (_, rules, after) => {
  expect(check(rules, after)).toEqual([])
})
