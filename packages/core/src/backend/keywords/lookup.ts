import { NONE } from '../../dfa/dfa.ts'
import type { Context } from '../context.ts'
import type { KeywordTable } from './extract.ts'
import { hashOf, spell } from './hash.ts'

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

/** Defines a function from a stretch of input and its hash to the exit of the keyword that it spells, or 0. */
export function defineLookup(
  { literals }: KeywordTable,
  exitOf: (rule: number) => number,
  { data, input }: Context,
): string {
  const hashes = literals.map(hashOf)
  let slotBits = Math.max(2, Math.ceil(Math.log2(literals.length * 1.2)))
  let placed
  while (!(placed = placeWords(hashes, slotBits - 1, slotBits))) slotBits++

  // Each word is its length, its exit and its spelling.
  const text = [0]
  const offsets = Array.from(placed.slots, (word) => {
    if (word === NONE) return 0
    const letters = spell(literals[word]!)!
    const offset = text.push(letters.length, exitOf(literals[word]!.rule)) - 2
    for (const letter of letters) text.push(letter)
    return offset
  })
  const [moves, slots, words] = [
    data.table('moves', placed.moves),
    data.table('slots', offsets),
    data.table('words', text),
  ]
  const { bang } = data
  const name = data.freshName('keyword')
  return data.define(
    name,
    () => `function ${name}(yy_input${data.ts(`: ${input.type}`)}, start${data.ts(': number')}, end${data.ts(': number')}, hash${data.ts(': number')})${data.ts(': number')} {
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
