// Random walks of a cursor, against a model on top of the oracle.
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { runs } from '../core/support/agree.js'
import { walk } from './model-cursor.js'
import { LETTERS, randomStates } from './random-actions.js'
import { numbers } from './random-lexers.js'
import { LANGUAGE, sourceText } from './support.js'
import { callOf, kernel, lexersOf } from './ways.js'

const picker = (next) => (list) => list[next() % list.length]

/** Any move, or one that is undone after a few tokens. */
function randomMoves(next, names) {
  const pick = picker(next)
  const any = () => ({
    pop: pick([undefined, undefined, true, 2, 'all']),
    next: pick([undefined, pick(names)]),
    push: pick([undefined, undefined, pick(names), [pick(names), pick(names)]]),
  })
  return () => (next() % 3 ? [{ push: pick(names) }, next() % 3, { pop: true }] : [any()])
}

/** Leaves out each rule that has one of these options, in some states. */
function without(states, options, names = Object.keys(states)) {
  const isKept = ([, rule]) => !options.some((option) => option in rule)
  const rulesOf = (name) => ({
    ...Object.fromEntries(Object.entries(states[name]).filter(isKept)),
    z: { match: /[ab]+/u },
  })
  return { ...states, ...Object.fromEntries(names.map((name) => [name, rulesOf(name)])) }
}

const MOVES = ['pop', 'next', 'push', 'remember', 'longer']
const ACTIONS = [...MOVES, 'recall', 'join', 'groups']
const KINDS = {
  'with actions': (states) => states,
  'with a state that has no moves': (states) => without(states, ACTIONS, ['s0']),
  'with groups and joins but no moves': (states) => without(states, MOVES),
  'without moves or actions': (states) => without(states, ACTIONS),
}

describe.each(Object.entries(KINDS))('random lexers %s', (_, convert) => {
  test.each(['longest', 'first'])('give the tokens of the model (%s match)', (order) => {
    const { seed, numRuns } = runs()
    const property = fc.property(numbers, (next) => {
      const pick = picker(next)
      const states = convert(randomStates(next, order))
      const lexers = lexersOf(states, order)
      for (const [length, rarity] of [
        [0, 2],
        [5, 2],
        [40, 2],
        [40, 5],
        [3000, pick([4, 30, 600])],
      ]) {
        const [engine, lexer] = pick(lexers)
        const text = Array.from({ length }, () => pick(LETTERS)).join('')
        const options = {
          bytes: pick([false, true]),
          skip: pick([[], [pick(lexer.types)]]),
          stack: pick([['s0'], ['s1', 's0'], ['s2']]),
        }
        const movesAt = randomMoves(next, Object.keys(states))
        const where = `${engine}, ${JSON.stringify(options)}: ${callOf(states, order)} on ${JSON.stringify(text.slice(0, 50))}`
        expect(() => walk({ lexer, states, order, text, next, rarity, movesAt, ...options }), where).not.toThrow()
      }
    })
    fc.assert(property, { seed, numRuns: Math.ceil(numRuns / 4) })
  })
})

/** The states that the moves on long inputs enter. */
const ENTERED = {
  words: { word: { match: /\S+/u }, gap: { match: /\s+/u, skip: true } },
  letters: { letter: { match: /./su } },
}
const STILL = {
  code: {
    space: { match: /\s+/u, skip: true },
    comment: { match: [/\/\*.*?\*\//su, /#[^\n]*/u] },
    string: { match: /"(?:\\.|[^"\\])*"/su },
    number: { match: /\d+(?:\.\d+)?/u },
    name: { match: /\p{L}+/u },
    operator: { match: ['.', '...', '/', '*', '{', '}'] },
  },
}
const WITH_ACTIONS = {
  ...LANGUAGE,
  code: {
    ...LANGUAGE.code,
    number: { match: /(\d+)\.(\d+)/u, groups: ['whole', 'fraction'] },
    digit: { match: /\d/u, join: 'digits' },
    raw: { match: /<(<)/u, remember: 1, push: 'raw' },
  },
  raw: { end: { match: '>', pop: true, join: 'raw' }, rest: { fallback: true, join: 'raw' } },
}

describe.each([
  ['no moves of its own', STILL],
  ['moves of its own', LANGUAGE],
  ['actions', WITH_ACTIONS],
])('a long input of a lexer with %s', (_, own) => {
  const states = { ...own, ...ENTERED }

  test.each([
    ['rare', 1, 400],
    ['rare', 3000, 400],
    ['frequent', 1, 5],
    ['frequent', 3000, 5],
  ])('gives the tokens of the model with %s moves, from a depth of %i', (_, depth, rarity) => {
    const lexers = lexersOf(states, 'longest')
    const { seed, numRuns } = runs()
    const property = fc.property(numbers, (next) => {
      // Each part is short, as a single token could otherwise take most of the text.
      const text = Array.from({ length: 100 }, () =>
        sourceText(next, 200, ['é', '😀']).slice(0, 200).toWellFormed(),
      ).join('')
      const stack = Array(depth).fill('code')
      const anyMoves = randomMoves(next, ['code', ...Object.keys(ENTERED)])
      const movesAt = () => [...anyMoves().filter(({ pop }) => pop !== 'all'), next() % 2, { next: 'code' }]
      kernel.chunks.length = 0
      for (const [, lexer] of lexers) {
        const options = { bytes: next() % 2 === 0, skip: next() % 2 ? [] : ['operator'] }
        expect(
          walk({ lexer, states, order: 'longest', text, stack, next, rarity, movesAt, ...options }),
        ).toBeGreaterThan(100)
      }
      if (own !== WITH_ACTIONS && rarity > 100) expect(kernel.chunks.length).toBeGreaterThan(0)
    })
    fc.assert(property, { seed, numRuns: Math.ceil(numRuns / 25) })
  })
})
