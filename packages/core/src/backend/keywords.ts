import type { Analysed } from '../analyses/check.ts'
import { NONE, rowOf, type Dfa } from '../dfa/dfa.ts'
import { threadLiterals, type Literal } from '../dfa/thread.ts'
import type { Context } from './context.ts'

export interface KeywordTable {
  readonly literals: readonly Literal[]
  /** The rules that match these words in their absence. */
  readonly hosts: ReadonlySet<number>
}

export interface Keywords {
  /** The automaton without them. */
  readonly dfa: Dfa
  /** One for each condition that has any. */
  readonly tables: readonly KeywordTable[]
}

/** Each position as the code unit to compare with, and whether case is ignored; nothing if that cannot express it. */
function spell({ units }: Literal): { unit: number; folded: boolean }[] | undefined {
  const letters = units.map(([a, b, c]) => {
    if (b! - a! > 1 || a! > 0xffff || (c !== undefined && (a! & 32 || c !== a! + 32))) return undefined
    return { unit: c ?? a!, folded: c !== undefined }
  })
  return letters.every((letter) => letter !== undefined) ? letters : undefined
}

function hashOf({ units }: Literal): number {
  return units.reduce((hash, set) => Math.imul(hash ^ (set[0]! | 32), 0x01000193), 0)
}

/**
 * Takes out the constant rules that a later rule, such as that for identifiers, matches too. They do not change where a
 * token ends, only which rule it belongs to, and that can be looked up afterwards.
 */
export function extractKeywords({ automaton: { base, literals }, grammar }: Analysed): Keywords | undefined {
  // The hash ignores case. Words that it cannot tell apart stay in the automaton, and so do their priorities.
  const folded = (literal: Literal): string => `${literal.condition} ${hashOf(literal)}`
  const counts = new Map<string, number>()
  for (const literal of literals) counts.set(folded(literal), (counts.get(folded(literal)) ?? 0) + 1)
  const irregular = new Set(
    literals.filter((literal) => !spell(literal)).map(({ condition, units }) => `${condition} ${units.length}`),
  )

  const tables = Array.from({ length: grammar.conditions }, () => ({
    literals: [] as Literal[],
    hosts: new Set<number>(),
  }))
  const kept: Literal[] = []
  for (const literal of literals) {
    let states = [base.starts[literal.condition]!]
    for (const symbols of literal.symbols) {
      states = [
        ...new Set(
          states.flatMap((state) =>
            symbols.map((symbol) => (state === NONE ? NONE : base.next[state * base.width + symbol]!)),
          ),
        ),
      ]
    }
    const hosts = states.map((state) => base.rule[state] ?? NONE)
    const isAlone = counts.get(folded(literal)) === 1 && !irregular.has(`${literal.condition} ${literal.units.length}`)
    const endMatters = states.some((state) => state !== NONE && rowOf(base, state).at(-1) !== NONE)
    if (!isAlone || endMatters || hosts.some((host) => host < literal.rule || !grammar.rules[host]!.statement.pattern))
      kept.push(literal)
    else {
      tables[literal.condition]!.literals.push(literal)
      for (const host of hosts) tables[literal.condition]!.hosts.add(host)
    }
  }
  if (kept.length === literals.length) return undefined
  return {
    dfa: threadLiterals(base, kept, new Map(), Infinity),
    tables: tables.filter((table) => table.literals.length > 0),
  }
}

/**
 * A perfect hash by displacement: the top bits of a word's hash pick a bucket, and the bucket's number moves all its
 * words to free slots. Full buckets are placed first, while there is room.
 */
function placeWords(
  hashes: readonly number[],
  bucketBits: number,
  slotBits: number,
): { moves: Uint16Array; slots: Int32Array } | undefined {
  const buckets = Array.from({ length: 1 << bucketBits }, (_, index) => ({ index, words: [] as number[] }))
  hashes.forEach((hash, word) => buckets[hash >>> (32 - bucketBits)]!.words.push(word))
  const moves = new Uint16Array(buckets.length)
  const slots = new Int32Array(1 << slotBits).fill(NONE)
  for (const { index, words } of buckets.sort((a, b) => b.words.length - a.words.length)) {
    for (let move = 0; ; move++) {
      if (move > 0xffff) return undefined
      const wanted = words.map((word) => Math.imul(hashes[word]! ^ move, 0x9e3779b1) >>> (32 - slotBits))
      if (wanted.some((slot, i) => slots[slot] !== NONE || wanted.indexOf(slot) < i)) continue
      wanted.forEach((slot, i) => (slots[slot] = words[i]!))
      moves[index] = move
      break
    }
  }
  return { moves, slots }
}

/** Defines a function from a stretch of input to the exit of the keyword that it spells, or 0. */
export function defineLookup(
  { literals }: KeywordTable,
  exitOf: (rule: number) => number,
  { data, input }: Context,
): string {
  const hashes = literals.map(hashOf)
  let slotBits = Math.max(2, Math.ceil(Math.log2(literals.length * 1.2)))
  let placed
  while (!(placed = placeWords(hashes, slotBits - 1, slotBits))) slotBits++

  // Each word is its length, its exit, and for each position twice the code unit, plus one if its case counts.
  const text = [0]
  const offsets = Array.from(placed.slots, (word) => {
    if (word === NONE) return 0
    const letters = spell(literals[word]!)!
    const offset = text.push(letters.length, exitOf(literals[word]!.rule)) - 2
    for (const { unit, folded } of letters) text.push(2 * unit + Number(!folded))
    return offset
  })
  const longest = literals.reduce((most, { units }) => Math.max(most, units.length), 0)
  const [moves, slots, words] = [
    data.table('moves', placed.moves),
    data.table('slots', offsets),
    data.table('words', text),
  ]
  const { bang } = data
  const name = data.freshName('keyword')
  return data.define(
    name,
    () => `function ${name}(yy_input${data.ts(`: ${input.type}`)}, start${data.ts(': number')}, end${data.ts(': number')})${data.ts(': number')} {
  if (end - start > ${longest}) return 0;
  let hash = 0;
  for (let i = start; i < end; i++) hash = Math.imul(hash ^ (${input.at('i')} | 32), 0x01000193);
  const word = ${slots}[Math.imul(hash ^ ${moves}[hash >>> ${33 - slotBits}]${bang}, 0x9e3779b1) >>> ${32 - slotBits}]${bang};
  if (${words}[word] !== end - start || word === 0) return 0;
  for (let i = start, at = word + 2; i < end; i++, at++) {
    const letter = ${words}[at]${bang};
    if ((${input.at('i')} | ((~letter & 1) << 5)) !== letter >> 1) return 0;
  }
  return ${words}[word + 1]${bang};
}`,
  )
}
