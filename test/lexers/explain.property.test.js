// Explanations of random lexers with all kinds of rules, against the lexer's own tokens and the engine's sticky RegExp.
import { compileInDetail, Inspection } from '#core/internal.ts'
import fc from 'fast-check'
import { buildLexer } from 're2ts'
import { expect, test } from 'vitest'
import { runs } from '../core/support/agree.js'
import { IMPORT } from './support.js'

const STATES = ['main', 'inner']
const NAMES = ['r0', 'r1', 'r2', 'r3']
const oneOf = (...values) => fc.constantFrom(...values)

const MOVES = [
  { push: 'inner' },
  { push: ['main', 'inner'] },
  { pop: true },
  { pop: 'all' },
  { next: 'inner' },
  { next: 'main' },
  { pop: 2, push: 'main' },
]
const TAKING = [/a/u, /ab/u, /a+/u, /[ab]+/u, /\w+?b/u, /\bb/u, /(?<=a)./u, /^./mu, /a(?=b+>)/u, /[ \n]/u, /😀>?/u]
const EMPTY = [/(?:)/u, /$/u, /a*/u, /(?=[b>])/u, /(?<=b)/u]
const output = oneOf(
  {},
  {},
  { skip: true },
  { type: 'shared' },
  { join: 'shared' },
  { keywords: { short: ['a', 'ab'], long: /\w{3,}/u } },
  { keywords: { short: ['a', 'ab'] }, skip: true },
)
const grouped = oneOf(
  { match: /(a+)(b)?>?/u, groups: ['left', 'shared'] },
  { match: /<(\w*)/u, groups: ['left'], skip: true, remember: 1 },
  { match: /([ab>%]+)/u, remember: 1 },
  { match: /([ab>%]+)/u, recall: 1 },
  { match: />(\w*)/u, recall: 1, join: 'shared' },
)
const merged = (...parts) => fc.tuple(...parts).map((list) => Object.assign({}, ...list))
const matching = (patterns) => oneOf(...patterns).map((match) => ({ match }))
const maybeMove = oneOf({}, {}, {}, ...MOVES)
const plainRule = merged(matching(TAKING), oneOf({}, { skip: true }, { type: 'shared' }), oneOf({}, MOVES[0], MOVES[2]))
const anyRule = fc.oneof(
  merged(matching(TAKING), output, maybeMove),
  merged(grouped, maybeMove),
  merged(matching(EMPTY), output, oneOf(...MOVES)),
  merged(matching(TAKING), output, maybeMove),
  merged(oneOf({ match: /(a*)/u, recall: 1 }, { match: /(b*)/u, remember: 1, groups: ['left'] }), oneOf(...MOVES)),
)
const statesWith = (rule) =>
  fc.array(
    fc.tuple(
      fc.array(fc.tuple(rule, fc.subarray(NAMES)), { minLength: 4, maxLength: 4 }),
      oneOf(undefined, {}, { skip: true }, ...(rule === anyRule ? [{ join: 'shared' }] : [])),
    ),
    { minLength: 2, maxLength: 2 },
  )
const text = fc.array(oneOf(...'aaaabbb<>>% \n😀'), { maxLength: 14, size: 'max' }).map((list) => list.join(''))

function rulesOf([rules, fallback], order) {
  const named = rules.map(([rule, longer], i) => {
    const mayName = order === 'first' || EMPTY.includes(rule.match)
    return [NAMES[i], { ...rule, ...(mayName && { longer }) }]
  })
  return { ...(fallback && { rest: { fallback: true, ...fallback } }), ...Object.fromEntries(named) }
}

const write = (value) =>
  JSON.stringify(value, (_, each) => (each instanceof RegExp ? `«${each}»` : each)).replace(/"«.*?»"/g, (literal) =>
    JSON.parse(literal).slice(1, -1),
  )

/** Where a rule's match ends, by RegExp. */
function endOf({ match, recall }, input, at, remembered) {
  let { source } = match
  if (recall) {
    const [group] = /\(.*\)/.exec(source)
    if (!new RegExp(`^${group}$`, 'u').test(remembered)) return undefined
    source = source.replace(group, remembered)
  }
  const sticky = Object.assign(new RegExp(source, `${match.flags}y`), { lastIndex: at })
  return sticky.test(input) ? sticky.lastIndex : undefined
}

function typesOf(name, { type = name, join, skip, groups = [] }) {
  return [...(skip ? [] : [join ?? type]), ...groups]
}

function checkPlace({ match, stack, emptyMatches, place }, states, input, tokens, seen) {
  const { winner, kind, keyword, losers, start, end, triedAt } = match
  const rules = states[match.state]
  const { offset } = place
  const own = tokens.find((token) => token.start <= offset && offset < token.end)
  expect(match.tokens.find((token) => token.start <= offset && offset < token.end)).toEqual(own)
  const types = keyword ? [keyword] : winner ? typesOf(winner.name, rules[winner.name]) : ['error']
  if (own) expect(types).toContain(own.type)
  else expect(kind === 'end' || rules[winner.name].skip).toBe(true)
  for (const token of emptyMatches.flatMap((each) => each.tokens)) expect(tokens).toContainEqual(token)

  const wanted = NAMES.map((name) => [name, endOf(rules[name], input, triedAt.offset, stack.at(-1).text)])
  const found = [...losers, ...(kind === 'rule' ? [{ rule: winner, end }] : [])]
  expect(found.map((each) => [each.rule.name, each.end.offset]).sort()).toEqual(
    wanted.filter(([, at]) => at !== undefined),
  )
  for (const { rule, reason, to, end: reach } of losers) {
    seen.add(reason)
    if (reason === 'shorter') expect([to, reach.offset < end.offset]).toEqual([winner.name, true])
    else if (reason === 'tie') expect([to, reach, to < rule.name]).toEqual([winner.name, end, true])
    else if (reason === 'not-first')
      expect([to < rule.name, rules[to].longer.includes(rule.name)]).toEqual([true, false])
    else if (reason !== 'after-empty') expect(reach).toEqual(triedAt)
  }
  seen.add(kind)
  if (kind === 'rule') expect(triedAt).toEqual(start)
}

test.each(['longest', 'first'])("an explanation's winner is the lexer's own token (%s match)", (order) => {
  const seen = new Set()
  const all = fc.oneof(statesWith(anyRule), statesWith(anyRule), statesWith(plainRule))
  const property = fc.property(all, fc.array(text, { minLength: 2, maxLength: 2 }), (list, [before, input]) => {
    const states = Object.fromEntries(list.map((state, i) => [STATES[i], rulesOf(state, order)]))
    const call = `lexer.states(${write(states)}, { order: '${order}' })`
    const lexer = buildLexer.states(states, { order })
    const { state } = lexer.tokenize(before)
    const result = lexer.tokenize(input, { state })
    const tokens = Array.from(result, ({ type, start, end }) => ({ type, start, end }))
    const inspection = new Inspection(compileInDetail(IMPORT + call).lexers[0].source, input, state)
    const listed = [...inspection.tokens()]
    expect(listed).toMatchObject(tokens)

    for (let offset = 0; offset <= input.length; offset++) {
      const explanation = inspection.explain(offset)
      checkPlace(explanation, states, input, tokens, seen)
      const { match, stack, emptyMatches } = explanation
      expect(stack.at(-1).state).toBe(match.state)
      const token = listed.find(({ start, end }) => start === offset && start < end)
      if (token && emptyMatches.length === 0)
        expect([token.state, token.depth]).toEqual([match.state, stack.length - 1])
    }
    const levels = inspection.explain(input.length).stack.map((level) => level.state)
    expect(levels).toEqual(result.state.match(/main|inner/g))
  })
  const { seed, numRuns } = runs()
  fc.assert(property, { seed, numRuns: 3 * numRuns })
  const special = order === 'first' ? 'not-first' : 'tie'
  expect([...seen]).toEqual(
    expect.arrayContaining(['rule', 'fallback', 'error', 'shorter', 'changes-nothing', special]),
  )
})
