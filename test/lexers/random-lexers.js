// Lexers of two states, with assertions anywhere, `longer`, `type` and `fallback`.
import fc from 'fast-check'

const oneOf = (words) => fc.constantFrom(...words.trim().split(/\s+/))
const joined = (...parts) => fc.tuple(...parts).map((list) => list.join(''))

const atoms = oneOf(String.raw`a a b b é 😀 \n \r . \w \s \S [ab] [^a] [^\n]`)
const counts = fc.constantFrom('', '', '', '?', '??', '{2}', '{1,2}', '{0,2}?')
const loops = fc.oneof(counts, fc.constantFrom('*', '+', '*?', '+?'))
const simple = oneOf(String.raw`^ $ \b \B (?=a) (?!\w)`)

const { assertion } = fc.letrec((tie) => {
  const nested = (name) => fc.oneof({ maxDepth: 2 }, fc.constant(''), fc.constant(''), tie(name))
  const either = (body) => fc.array(body, { minLength: 1, maxLength: 2 }).map((list) => `${list.join('|')})`)
  return {
    behind: fc.oneof(
      simple,
      joined(oneOf('(?<= (?<!'), either(joined(nested('behind'), atoms, counts, nested('behind')))),
    ),
    ahead: joined(
      oneOf('(?= (?!'),
      either(joined(nested('assertion'), atoms, loops, atoms, counts, nested('assertion'))),
    ),
    assertion: fc.oneof(tie('behind'), tie('ahead')),
  }
})
const maybe = fc.oneof(fc.constant(''), assertion)
const tail = fc.oneof(joined(atoms, loops), joined(fc.constant('(?:'), assertion, atoms, fc.constant(')'), loops))
const regExp = fc
  .tuple(joined(maybe, atoms, tail, maybe), fc.constantFrom('u', 'u', 'mu', 'su', 'iu'))
  .map(([source, flags]) => new RegExp(source, flags))

const NAMES = ['t0', 't1', 't2']
const rule = fc.record(
  {
    match: fc.array(fc.oneof(regExp, oneOf('a ab ba abb')), { minLength: 1, maxLength: 2 }),
    type: oneOf('t0 other'),
    longer: fc.subarray(NAMES),
    move: fc.constantFrom({ skip: true }, { push: 'main' }, { push: 'inner' }, { pop: true }, { next: 'inner' }),
  },
  { requiredKeys: ['match'] },
)
export const state = fc.tuple(
  fc.array(rule, { minLength: 3, maxLength: 3 }),
  fc.constantFrom(undefined, {}, { skip: true }),
)

export function statesOf(all, order) {
  const rulesOf = ([rules, fallback]) => ({
    ...(fallback && { rest: { fallback: true, ...fallback } }),
    ...Object.fromEntries(
      rules.map(({ move, longer, ...rest }, i) => [
        NAMES[i],
        { ...rest, ...move, ...(order === 'first' && { longer }) },
      ]),
    ),
  })
  return { main: rulesOf(all[0]), inner: rulesOf(all[1]) }
}

export const LETTERS = [...'aaabbbA1  \n\r\ufeffé😀']
export const numbers = fc.noShrink(fc.infiniteStream(fc.noBias(fc.nat()))).map((stream) => () => stream.next().value)
