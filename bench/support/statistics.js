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

/** Calls `measure` on each item once a round, starting one item later each time. Returns each item's results. */
export function interleave(items, rounds, measure) {
  const results = items.map(() => [])
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < items.length; turn++) {
      const index = (round + turn) % items.length
      results[index].push(measure(items[index]))
    }
  }
  return results
}

/** For each label the lowest value, as an entrant with several styles is judged by its best. */
export function lowestByLabel(entrants, values) {
  const lowest = {}
  entrants.forEach(({ label }, i) => (lowest[label] = Math.min(lowest[label] ?? Infinity, values[i])))
  return lowest
}
