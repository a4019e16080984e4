import { NONE } from '../../automata/dfa.ts'
import { SLOT_FACTOR, hashOf, spell } from '../plan/hash.ts'
import type { KeywordTable } from '../plan/keywords.ts'
import type { WordTable } from './helpers.ts'
import { tableOf } from './number-table.ts'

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
      const wanted = words.map((word) => Math.imul(hashes[word]! ^ move, SLOT_FACTOR) >>> (32 - slotBits))
      if (wanted.some((slot, i) => slots[slot] !== NONE || wanted.indexOf(slot) < i)) continue
      wanted.forEach((slot, i) => (slots[slot] = words[i]!))
      moves[index] = move
      break
    }
  }
  return { moves, slots }
}

export function buildWordTable({ literals }: KeywordTable, exitOf: (rule: number) => number): WordTable {
  const hashes = literals.map(hashOf)
  let slotBits = Math.max(2, Math.ceil(Math.log2(literals.length * 1.2)))
  let placed
  while (!(placed = placeWords(hashes, slotBits - 1, slotBits))) slotBits++

  const text = [0]
  const offsets = Array.from(placed.slots, (word) => {
    if (word === NONE) return 0
    const letters = spell(literals[word]!)!
    const offset = text.push(letters.length, exitOf(literals[word]!.rule)) - 2
    for (const letter of letters) text.push(letter)
    return offset
  })
  return {
    slotBits,
    moves: tableOf('moves', placed.moves),
    slots: tableOf('slots', offsets),
    words: tableOf('words', text),
  }
}
