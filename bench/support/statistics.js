export function median(values) {
  const sorted = values.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}

export const mean = (values) => values.reduce((sum, value) => sum + value) / values.length

/** Milliseconds. */
export function time(action) {
  const start = performance.now()
  action()
  return performance.now() - start
}

/** The index of each of some items once a round, starting one item later each time. */
export function* turns(count, rounds) {
  for (let round = 0; round < rounds; round++) for (let turn = 0; turn < count; turn++) yield (round + turn) % count
}

/** Calls `measure` on items in their turns, and returns each item's results. */
export function interleave(items, rounds, measure) {
  const results = items.map(() => [])
  for (const index of turns(items.length, rounds)) results[index].push(measure(items[index]))
  return results
}

/** For each label the lowest value, as an entrant with several styles is judged by its best. */
export function lowestByLabel(entrants, values) {
  const lowest = {}
  entrants.forEach(({ label }, i) => (lowest[label] = Math.min(lowest[label] ?? Infinity, values[i])))
  return lowest
}
