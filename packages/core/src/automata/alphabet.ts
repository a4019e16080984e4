import { lastAtOrBelow } from '../base/support/search.ts'
import { pairsOf, type Ranges } from '../base/unicode/ranges.ts'
import type { Expression } from './expression.ts'

/** Code units sorted into classes that no rule tells apart. */
export interface Alphabet {
  /** Interval i runs from `starts[i]` up to `starts[i + 1]`; the last entry is the number of code units. */
  readonly starts: readonly number[]
  readonly classOf: readonly number[]
  /** Classes are numbered by their lowest code unit. The symbol `size` is the end of input, `$`. */
  readonly size: number
}

export type ClassesOf = (set: Ranges) => readonly number[]

export function buildAlphabet(
  expressions: readonly Expression[],
  extra: readonly Ranges[],
  units: number,
): { alphabet: Alphabet; classesOf: ClassesOf } {
  const distinct = new Map<string, Ranges>()
  const canonical = new Map<Ranges, Ranges>()
  const add = (set: Ranges): void => {
    if (canonical.has(set)) return
    const key = set.join()
    canonical.set(set, distinct.get(key) ?? distinct.set(key, set).get(key)!)
  }
  const visited = new Set<Expression>()
  for (const stack = [...expressions]; stack.length > 0;) {
    const expression = stack.pop()!
    if (expression.kind === 'units') add(expression.set)
    else if ('body' in expression) stack.push(expression.body)
    else if (expression.kind === 'automaton') {
      for (const { edges } of expression.states) for (const { label } of edges) stack.push(label)
    } else if (
      'items' in expression &&
      (expression.kind === 'sequence' || visited.size < visited.add(expression).size)
    ) {
      for (const item of expression.items) stack.push(item)
    }
  }
  extra.forEach(add)

  const starts = [...new Set([0, units, ...[...distinct.values()].flat()])].sort((a, b) => a - b)
  const forEachInterval = (set: Ranges, visit: (interval: number) => void): void => {
    for (const [start, end] of pairsOf(set)) for (let i = lastAtOrBelow(starts, start); starts[i]! < end; i++) visit(i)
  }

  // Each set splits every class that it cuts through.
  const labels = Array.from({ length: starts.length - 1 }, () => 0)
  let fresh = 0
  for (const set of distinct.values()) {
    const split = new Map<number, number>()
    forEachInterval(set, (i) => (labels[i] = split.get(labels[i]!) ?? split.set(labels[i]!, ++fresh).get(labels[i]!)!))
  }
  const numbers = new Map<number, number>()
  const classOf = labels.map((label) => numbers.get(label) ?? numbers.set(label, numbers.size).size - 1)

  const known = new Map<Ranges, number[]>()
  const classesOf = (original: Ranges): number[] => {
    const set = canonical.get(original)!
    if (!known.has(set)) {
      const classes = new Set<number>()
      forEachInterval(set, (i) => classes.add(classOf[i]!))
      known.set(set, [...classes])
    }
    return known.get(set)!
  }
  return { alphabet: { starts, classOf, size: numbers.size }, classesOf }
}

export function classOfUnit({ starts, classOf }: Alphabet, unit: number): number {
  return classOf[lastAtOrBelow(starts, unit)]!
}

/** The code units of the classes that pass a test. */
export function unitsOf({ starts, classOf }: Alphabet, test: (symbol: number) => boolean): Ranges {
  const set: number[] = []
  classOf.forEach((symbol, i) => {
    if (test(symbol) !== (set.length % 2 === 1)) set.push(starts[i]!)
  })
  if (set.length % 2 === 1) set.push(starts.at(-1)!)
  return set
}

/** A code unit for each class, to show in examples: a letter or digit if it has one, or else something printable. */
export function sampleUnits({ starts, classOf, size }: Alphabet): number[] {
  const samples = Array.from({ length: size }, () => -1)
  for (const [low, high] of [
    [0x61, 0x7b],
    [0x30, 0x3a],
    [0x41, 0x5b],
    [0x20, 0x7f],
    [0, Infinity],
  ] as const) {
    classOf.forEach((symbol, i) => {
      const unit = Math.max(starts[i]!, low)
      if (samples[symbol]! < 0 && unit < Math.min(starts[i + 1]!, high)) samples[symbol] = unit
    })
  }
  return samples
}
