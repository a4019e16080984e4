import { NONE, successorsOf, type Dfa } from '../../../automata/dfa.ts'
import { numberOf } from '../../../base/support/maps.ts'
import { Sequences } from '../../../base/support/sequences.ts'
import { sameTransition, tunnelFinder } from '../tunnels.ts'
import { packRows, type Row } from './comb.ts'

/**
 * Grosch's tunnel automaton. State s has an entry for class c if `check[base[s] + c]` is s; then `next` has its target,
 * where 0 means none. Without an entry, the same class is tried in `tunnel[s]`, and 0 there means no transition.
 */
export interface Tables {
  /** The DFA state of each table state. Table state 0 is not used. */
  readonly states: readonly number[]
  readonly base: Int32Array
  readonly check: Int32Array
  readonly next: Int32Array
  readonly tunnel: Int32Array
  /** The tag operations of each entry; empty without tags. */
  readonly operations: Int32Array
}

/** A row that has entries for this share of its span gets all of it. */
const DENSE = 1 / 8

/** Builds the tables for the states in `numbers`, which it extends with all that they lead to. `NONE` has the number 0. */
export function buildTables(dfa: Dfa, numbers: Map<number, number>): Tables {
  const { width } = dfa
  const graph = successorsOf(dfa)
  for (const state of numbers.keys()) for (const target of graph[state] ?? []) numberOf(numbers, target)
  const states = [...numbers.keys()]

  const findTunnel = tunnelFinder(dfa)
  const tunnel = new Int32Array(states.length)
  const shapes = new Sequences()
  const rowOfShape: Row[] = []
  const rows = states.map((state, number): Row => {
    if (state === NONE) return []
    const other = findTunnel(state)
    tunnel[number] = numbers.get(other)!
    const { pool } = shapes
    const start = pool.length
    for (let symbol = 0; symbol < width; symbol++) {
      if (other === NONE ? dfa.next[state * width + symbol] !== NONE : !sameTransition(dfa, state, other, symbol))
        pool.push(symbol)
    }
    if (other === NONE) fillGaps(pool, start)
    return (rowOfShape[shapes.finish()] ??= Array.from(pool.items.subarray(start, pool.length)))
  })

  const { bases, length } = packRows(rows)
  // Room for a whole row after the last base keeps every lookup in bounds, which engines need to stay fast.
  const check = new Int32Array(length + width)
  const next = new Int32Array(length + width)
  const operations = new Int32Array(dfa.tagging ? length + width : 0)
  const numberOfState = new Int32Array(dfa.size)
  states.forEach((state, number) => state !== NONE && (numberOfState[state] = number))
  rows.forEach((row, number) => {
    for (let i = 0; i < row.length; i++) {
      const cell = states[number]! * width + row[i]!
      const entry = bases[number]! + row[i]!
      check[entry] = number
      next[entry] = dfa.next[cell] === NONE ? 0 : numberOfState[dfa.next[cell]!]!
      if (dfa.tagging) operations[entry] = dfa.tagging.onTransition[cell]!
    }
  })
  return { states, base: bases, check, next, tunnel, operations }
}

/**
 * Gives a dense row, which stands in the pool from `start` on, an entry without a target in each gap. Other rows would fill
 * the gaps with scraps, which take far more bytes in a bundle than the runs of one row do.
 */
function fillGaps(pool: Sequences['pool'], start: number): void {
  const count = pool.length - start
  const [first, last] = [pool.items[start]!, pool.items[pool.length - 1]!]
  if (count === 0 || count < DENSE * (last + 1 - first)) return
  pool.length = start
  for (let symbol = first; symbol <= last; symbol++) pool.push(symbol)
}
