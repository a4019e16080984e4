import { Includes } from '#core/re2c/files/includes.ts'
import { readItems } from '#core/re2c/files/read.ts'
import { DEFAULT_LIMITS } from '#core/base/config/limits.ts'
import { buildAutomaton } from '#core/blocks/automaton/automaton.ts'
import { minimize } from '#core/automata/minimize.ts'
import { Reporter } from '#core/base/diagnostics/reporter.ts'
import { lowerRules } from '#core/blocks/resolve/grammar.ts'
import { AutomatonCache, compileInDetail } from '#core/internal.ts'
import { resolveBlocks } from '#core/blocks/resolve/resolve.ts'
import { createSourceFile } from '#core/base/source/file.ts'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { ASCII, patterns, spell } from './support/patterns.js'
import { wholeInput } from './support/run.js'

function automatonOf(source, threading) {
  const [limits, reporter, file] = [DEFAULT_LIMITS, new Reporter({}, false), createSourceFile('spec', source)]
  const items = readItems(file, { reporter, limits }, new Includes(file, {}, limits, reporter))
  const [scanner] = resolveBlocks(items, new Map(), limits, reporter).scanners
  reporter.throwIfFailed()
  return buildAutomaton(lowerRules(scanner, limits, reporter), scanner.settings, limits, threading)
}

test('threading constant rules gives the automaton of the general construction', () => {
  const letters = [...ASCII, 'é']
  const literal = fc.record({
    kind: fc.constant('text'),
    letters: fc.array(fc.constantFrom(...letters), { minLength: 1, maxLength: 5 }),
    anyCase: fc.boolean(),
  })
  const general = fc
    .tuple(patterns(letters, { depth: 2 }), fc.constantFrom('', '', ' $'))
    .map(([pattern, end]) => spell(pattern) + end)
  const rule = fc.tuple(
    fc.constantFrom('<a>', '<a>', '<b>', '<*>'),
    fc.oneof(literal.map(spell), literal.map(spell), general),
  )
  fc.assert(
    fc.property(literal, fc.array(rule, { maxLength: 12 }), (one, rules) => {
      const source = `/*!re2c ${rules.map((parts) => `${parts.join(' ')} { }`).join('\n')} <a> ${spell(one)} { } <b> * { } */`
      const threaded = automatonOf(source, true)
      expect(threaded.literals).not.toEqual([])
      // Minimal automata are numbered canonically, so equal languages and priorities mean equal arrays.
      expect(minimize(threaded.dfa)).toEqual(automatonOf(source, false).dfa)
    }),
    { seed: 1, numRuns: 300 },
  )
})

test('minimisation reaches the known number of states', () => {
  expect(automatonOf('/*!re2c [xy]* "x" [xy]{5} { } */').dfa.size).toBe(64)
  expect(automatonOf('/*!re2c ("a" | "b" | "ab" | "ba")+ { } */').dfa.size).toBe(2)
})

test('tags at a fixed distance take no register, and others take few', () => {
  const registers = (rule) => compileInDetail(wholeInput(`${rule} { }`)).blocks[0].registers
  expect(registers('[a-z]+ @a "::" @b [0-9]{2} / ";"')).toBe(0)
  expect(registers('@a "x" @b [a-z]+')).toBe(1)
  expect(registers('"abcde" { } "a" / "bc"?')).toBe(1)
  // A rule that never wins keeps nothing while scanning.
  expect(automatonOf('/*!re2c [a-z]+ { } @dead [a-z]+ { } */').dfa.tagging.lists).toEqual([[]])
})

test('the cache serves a spec whose actions changed, and no other', () => {
  const cache = new AutomatonCache()
  const build = (statements) => compileInDetail(wholeInput(statements), { cache })
  expect(build('[a-z]+ { emit(1) }').blocks[0].cached).toBe(false)
  const edited = build('\n[a-z]+ { emit(2) }')
  expect(edited.blocks[0].cached).toBe(true)
  expect(edited.code).toBe(compileInDetail(wholeInput('\n[a-z]+ { emit(2) }')).code)
  expect(build('[a-y]+ { emit(2) }').blocks[0].cached).toBe(false)
})
