/** @module-tag slow */
// With a tiny budget, small grammars are split between direct code, tables and a function of their own, as large ones are.
import { compileInDetail } from '#core/internal.ts'
import { describe, expect, test, vi } from 'vitest'
import { FEATURES, agree } from './support/agree.js'
import { ASCII, grammars } from './support/patterns.js'
import { IN_MEMORY, IN_PIECES } from './support/programs.js'
import { wholeInput } from './support/run.js'

vi.mock('#core/blocks/plan/budget.ts', async (original) => ({ ...(await original()), BYTECODE_BUDGET: 900 }))

test('the budget is in force', () => {
  expect(compileInDetail(wholeInput('"a"{40} { }')).blocks[0].backend).toBe('mixed')
})

test.each(['whole', 'sentinel', 'eof'])('an automaton in a function of its own matches the reference: %s', (method) => {
  // Long actions leave no room for the automaton.
  const program = (...values) => {
    const source = IN_MEMORY[method](...values).replace('continue loop', `${'saved = saved + 1;'.repeat(60)} $&`)
    hasOwnFunction ||= /^function yy_scan/m.test(compileInDetail(source).code)
    return source
  }
  let hasOwnFunction = false
  agree(grammars(FEATURES['plain rules'].rule, ASCII), program, '', {}, ['auto'])
  expect(hasOwnFunction).toBe(true)
})

describe.each(['plain rules', 'tags'])('%s', (feature) => {
  test.each(Object.entries({ ...IN_MEMORY, ...IN_PIECES }))('match the reference: %s', (_, program) => {
    agree(grammars(FEATURES[feature].rule, ASCII), program, '', {}, ['auto'])
  })
})
