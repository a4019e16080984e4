// What rules with moves, empty matches, keywords, groups, joins and remembered text mean, by the engine's own RegExps.
// A rule here is an object, and a group that it recalls is written as `(?<kept>…)`, without parentheses inside.

const KEPT = /\(\?<kept>([^()]*)\)/
const listOf = (value) => [value ?? []].flat()

function matchesAll(pattern, text) {
  if (typeof pattern === 'string') return pattern === text
  return new RegExp(`(?:${pattern.source})(?![^])`, `${pattern.flags}y`).test(text)
}

const expressions = new Map()

/** The start and the end of a pattern's match and of its groups, where the present level remembers `kept`. */
function spansOf(pattern, text, at, kept) {
  if (typeof pattern === 'string') return text.startsWith(pattern, at) ? [[at, at + pattern.length]] : undefined
  const key = `${pattern} ${kept}`
  if (!expressions.has(key)) {
    const { source, flags } = pattern
    const own = KEPT.exec(source)?.[1]
    const escaped = kept.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
    const group = own === undefined || matchesAll(new RegExp(own, flags), kept) ? `(${escaped})` : '([])'
    expressions.set(key, new RegExp(source.replace(KEPT, group), `${flags}dy`))
  }
  const expression = expressions.get(key)
  expression.lastIndex = at
  return expression.exec(text)?.indices
}

/** Every rule of a state that matches, in their order, each with its longest match. */
function candidatesOf(rules, text, at, kept) {
  return Object.entries(rules).flatMap(([name, rule]) => {
    const matches = listOf(rule.match).map((pattern) => spansOf(pattern, text, at, kept))
    const [spans] = matches.filter(Boolean).toSorted((a, b) => b[0][1] - a[0][1])
    return spans ? { name, rule, spans, end: spans[0][1] } : []
  })
}

function choose([first, ...others], order, at) {
  if (!first) return undefined
  const isPreferred = order === 'first' || first.end === at
  const rivals = isPreferred ? others.filter(({ name }) => first.rule.longer?.includes(name)) : others
  return rivals.reduce((best, rival) => (rival.end > best.end ? rival : best), first)
}

/** A stack is an array of `[state, text]` from the bottom up. */
export function stackAfter(stack, { rule: { pop, next, push, remember }, spans }, text) {
  if (!pop && !next && !push && !remember) return stack
  const popped = pop === 'all' ? stack.length : Number(pop ?? 0)
  const rest = stack.slice(0, Math.max(1, stack.length - popped))
  const [state, kept] = rest.pop()
  const remembered = remember && text.slice(...spans[remember])
  const pushed = listOf(push).map((name) => [name, remembered ?? ''])
  rest.push([next ?? state, pushed.length > 0 ? kept : (remembered ?? kept)], ...pushed)
  return rest
}

const areEqual = (one, other) =>
  one.length === other.length && one.every((level, i) => level[0] === other[i][0] && level[1] === other[i][1])

function tokensOf({ name, rule, spans }, text) {
  const [start, end] = spans[0]
  const own = rule.skip ? undefined : (rule.join ?? rule.type ?? name)
  if (rule.groups) {
    const named = rule.groups.map((type, i) => [type, ...(spans[i + 1] ?? [0, 0])])
    const parts = named.filter(([type, from, to]) => type !== null && from < to)
    const gapBefore = (i) => [own, parts[i - 1]?.[2] ?? start, parts[i]?.[1] ?? end]
    const all = [...parts.flatMap((part, i) => [gapBefore(i), part]), gapBefore(parts.length)]
    return all.filter(([type, from, to]) => type !== undefined && from < to)
  }
  const { keywords = {} } = rule
  const patterns = Array.isArray(keywords) ? Object.fromEntries(keywords.map((word) => [word, word])) : keywords
  const isOfType = (type) => listOf(patterns[type]).some((pattern) => matchesAll(pattern, text.slice(start, end)))
  const type = Object.keys(patterns).find(isOfType) ?? own
  return type === undefined ? [] : [[type, start, end]]
}

/** Each match from an offset on: its tokens, whether it may join the token before, and the stack and the offset after it. */
export function* matchesOf(states, text, order, stack, at) {
  /** The empty matches that have won at the present offset. */
  let won = []
  let isInFallback = false
  for (;;) {
    const [state, kept] = stack.at(-1)
    const candidates = candidatesOf(states[state], text, at, kept)
    let winner = choose(candidates, order, at)
    if (winner?.end === at) {
      const { name } = winner
      const repeats = won.some((each) => each.state === state && each.name === name && each.depth <= stack.length)
      const isIdle = areEqual(stackAfter(stack, winner, text), stack)
      const takingText = candidates.filter(({ end }) => end > at)
      if (repeats || isIdle) winner = choose(takingText, order, at)
      else won.push({ state, name, depth: stack.length })
    }
    if (!winner && at === text.length) return

    const continues = isInFallback && !winner
    if (!winner) {
      const [name, rule] = Object.entries(states[state]).find(([, each]) => each.fallback) ?? ['error', {}]
      const end = at + (text.codePointAt(at) > 0xffff ? 2 : 1)
      winner = { name, rule, spans: [[at, end]], end }
    }
    isInFallback = winner.rule.fallback === true
    stack = stackAfter(stack, winner, text)
    yield { tokens: tokensOf(winner, text), joins: continues || Boolean(winner.rule.join), stack, at: winner.end }
    if (winner.end > at) won = []
    at = winner.end
  }
}

/** The tokens of a text as `[type, start, end]`, and the names of the states on the stack after it. */
export function oracle(states, text, order = 'longest') {
  const tokens = []
  let stack = [[Object.keys(states)[0], '']]
  for (const match of matchesOf(states, text, order, stack, 0)) {
    for (const token of match.tokens) {
      const last = tokens.at(-1)
      if (match.joins && last?.[0] === token[0] && last[2] === token[1]) last[2] = token[2]
      else tokens.push(token)
    }
    stack = match.stack
  }
  return { tokens, states: stack.map(([name]) => name) }
}
