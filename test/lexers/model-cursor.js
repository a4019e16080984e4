// What a cursor means, on top of the oracle, and a random walk that compares a real cursor with that.
import { cursor } from 're2ts/runtime'
import { matchesOf, stackAfter } from './oracle.js'
import { utf8 } from './support.js'

/** The tokens of a match, each with the stack and the offset after that match, and with the match's later tokens. */
const entriesOf = (tokens, stack, at) => tokens.map((token, i) => ({ token, stack, at, rest: tokens.slice(i + 1) }))

class Model {
  constructor(states, text, order, stack, skip) {
    this.skip = skip
    this.matchesFrom = (levels, at) => matchesOf(states, text, order, levels, at)
    this.goOnAfter({ token: [undefined, 0, 0], stack, at: 0, rest: [] })
  }

  goOnAfter(taken) {
    const { stack, at, rest } = taken
    this.place = { entries: [taken, ...entriesOf(rest, stack, at)], matches: this.matchesFrom(stack, at), last: 0 }
  }

  /** An entry is final once another follows it. */
  entry(index) {
    const { entries, matches } = this.place
    while (entries.length <= index + 1) {
      const { value: match } = matches.next()
      if (!match) break
      for (const entry of entriesOf(match.tokens, match.stack, match.at)) {
        const [type, start, end] = entries.at(-1).token
        const isJoined = match.joins && entries.length > 1 && type === entry.token[0] && end === entry.token[1]
        if (isJoined) entries[entries.length - 1] = { ...entry, token: [type, start, entry.token[2]] }
        else entries.push(entry)
      }
    }
    return entries[index]
  }

  indexOf(ahead) {
    let index = this.place.last
    for (let left = ahead + 1; left > 0;) if (!this.skip.includes(this.entry(++index)?.token[0])) left--
    return index
  }

  token(ahead) {
    return this.entry(this.indexOf(ahead))?.token
  }

  take() {
    this.place = { ...this.place, last: this.indexOf(0) }
  }

  move(rule) {
    const taken = this.place.entries[this.place.last]
    this.goOnAfter({ ...taken, stack: stackAfter(taken.stack, { rule }) })
  }
}

function byteOffsetsOf(text) {
  const offsets = [0]
  let at = 0
  for (const character of text) {
    offsets[at + character.length] = offsets[at] + Buffer.byteLength(character)
    at += character.length
  }
  return offsets
}

/**
 * Takes all tokens of a text, and returns how many that were, or throws at the first difference. Before one token in `rarity`
 * it looks ahead, marks, resets, or makes the moves that `movesAt` returns. A number among those takes so many tokens.
 */
export function walk({ lexer, states, order, text, bytes, stack, skip = [], next, rarity, movesAt }) {
  const levels = stack ?? [Object.keys(states)[0]]
  const model = new Model(
    states,
    text,
    order,
    levels.map((name) => [name, '']),
    skip,
  )
  const real = cursor(lexer, bytes ? utf8(text) : text, { state: levels.join('>'), skip })
  const offsets = bytes && byteOffsetsOf(text)
  const marks = []
  const log = []
  let count = 0

  function compare(ahead) {
    const [type, ...span] = model.token(ahead) ?? [undefined, text.length, text.length]
    const wanted = [type, ...span.map((at) => (offsets ? offsets[at] : at))].join()
    const found = [real.type(ahead), real.start(ahead), real.end(ahead)].join()
    if (found !== wanted)
      throw new Error(`${ahead} ahead is ${found} and should be ${wanted}, after ${log.slice(-8).join(' ')}`)
    return type !== undefined
  }
  function take() {
    if (!compare(0)) return false
    real.take()
    model.take()
    count++
    return true
  }
  function move() {
    for (const each of movesAt()) {
      log.push(`${real.end(-1)}:${JSON.stringify(each)}`)
      if (typeof each === 'number') for (let i = 0; i < each; i++) take()
      else for (const one of [real, model]) one.move(each)
      compare(-1)
    }
  }
  let resetsLeft = 6
  function reset() {
    if (marks.length === 0 || resetsLeft-- <= 0) return
    const [mark, place] = marks[next() % marks.length]
    real.reset(mark)
    model.place = place
    log.push(`reset:${real.end(-1)}`)
    compare(-1)
  }
  const lookAhead = () => compare(next() % (next() % 20 ? 4 : 600))
  const mark = () => marks.push([real.mark(), model.place])
  const events = [move, move, move, lookAhead, mark, reset]

  // Moves can bring an empty token back without end.
  const most = 8 * text.length + 50
  for (let round = 0; round < most; round++) {
    if (next() % rarity === 0) events[next() % events.length]()
    else if (!take()) break
  }
  return count
}
