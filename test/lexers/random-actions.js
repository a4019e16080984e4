// Lexers of three states with combined moves, empty matches, keywords, groups, joins and remembered text.
// `next` is a seeded source of numbers.

const STATES = ['s0', 's1', 's2']
const NAMES = ['r0', 'r1', 'r2', 'r3']
const TYPES = ['x', 'y']
export const LETTERS = [...'aaabbbA  \n()é😀']

const ATOMS = ['a', 'a', 'b', 'b', '[ab]', '\\w', ' ', '\\s', '\\(', '\\)', '[^a]', '.', 'é', '😀', '(?:ab|a)']
const KEPT = ['[ab]*', '\\w+', '.?', '[^ ]*', ' *']
const AFTER = ['(?=a)', '(?!b)', '(?=\\w* )', '(?!ab)', '$', '\\b']
const BEFORE = ['^', '\\b', '(?<=a)', '(?<! )']
const EMPTY = ['', '', /$/, /$/m, /(?=\))/, /(?=ab)/, /^/m, /\b/, /a*/, / ?/]
const REFERRING = [/([ab])\1/, /([ab(])(?:(?!\1).)*\1/u, /(a|ab)b?\1/i, /(?:([ab])\1)+/]

export function randomStates(next, order) {
  const pick = (list) => list[next() % list.length]
  const oneIn = (count) => next() % count === 0
  const required = () => pick(ATOMS) + pick(['', '', '', '+', '+?', '{1,2}'])
  const optional = () => pick(ATOMS) + pick(['*', '?', '*?', '??'])
  const either = () => (oneIn(2) ? required() : optional())
  const regExp = (source) =>
    new RegExp((oneIn(8) ? pick(BEFORE) : '') + source + (oneIn(4) ? pick(AFTER) : ''), pick(['u', 'u', 'iu', 'mu']))

  function move() {
    const parts = {
      ...(oneIn(2) && { pop: pick([true, true, 2, 3, 'all']) }),
      ...(oneIn(3) && { next: pick(STATES) }),
      ...(oneIn(2) && { push: oneIn(3) ? [pick(STATES), pick(STATES)] : pick(STATES) }),
    }
    return Object.keys(parts).length > 0 ? parts : move()
  }

  /** Each gives a pattern, and the options that depend on it. */
  const takingText = [
    () => ({ match: pick(['a', 'ab', '(', ')', ' ', ['b', 'ba']]) }),
    () => ({ match: regExp(required() + either()) }),
    () => ({ match: pick(REFERRING) }),
    () => ({ match: regExp(`(${required()})${optional()}`), remember: 1 }),
    () => ({ match: regExp(`${required()}(?<kept>${pick(KEPT)})`), recall: 1 }),
    () => ({ match: regExp(`((?<kept>${pick(KEPT)})${required()})`), recall: 2, remember: 1 }),
    () => ({
      match: regExp(`(${either()})${optional()}(${required()})${pick(['', '?'])}(${required()})`),
      groups: [pick([...TYPES, null]), pick(TYPES), pick([...TYPES, null])],
      ...(oneIn(3) && { remember: 3 }),
    }),
    () => ({ match: regExp(`(?<kept>${pick(KEPT)})(${required()})${optional()}`), recall: 1, groups: TYPES }),
  ]
  const mayBeEmpty = [
    () => ({ match: pick(EMPTY) }),
    () => ({ match: pick(EMPTY) }),
    () => ({ match: regExp(`(?<kept>${pick(KEPT)})`), recall: 1 }),
    () => ({ match: regExp(`(${optional()})`), ...pick([{ remember: 1 }, { groups: ['x'] }]) }),
  ]
  const ofAnyRule = () => pick([{}, {}, { skip: true }, { type: pick(TYPES) }])
  const ofWholeMatch = () =>
    pick([
      ofAnyRule(),
      { join: pick(TYPES) },
      { ...ofAnyRule(), keywords: pick([['a', 'ab'], { x: /b+/i, y: ['a', /.b/u] }]) },
    ])

  function rule() {
    const isEmpty = oneIn(4)
    const pattern = pick(isEmpty ? mayBeEmpty : takingText)()
    const mayHaveRivals = order === 'first' || pattern.match === ''
    return {
      ...pattern,
      ...((isEmpty || oneIn(2)) && move()),
      ...(pattern.groups ? ofAnyRule() : ofWholeMatch()),
      ...(mayHaveRivals && oneIn(3) && { longer: [pick(NAMES), pick(NAMES)] }),
    }
  }
  const rules = () => ({
    ...Object.fromEntries(NAMES.map((name) => [name, rule()])),
    ...(oneIn(2) && { rest: { fallback: true, ...(oneIn(3) ? { join: pick(TYPES) } : ofAnyRule()) } }),
  })
  return Object.fromEntries(STATES.map((name) => [name, rules()]))
}
