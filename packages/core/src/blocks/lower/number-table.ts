/** A list of numbers as pairs of a value and how often it stands in a row. */
export type Runs = readonly (readonly [value: number, count: number])[]

/** An array of numbers at the top of the module. */
export interface Table {
  readonly kind: 'table'
  readonly stem: string
  readonly length: number
  /** Without the zeros at its end. A new array is full of those already, and leaving them untouched spares the memory. */
  readonly values: Int32Array
}

export function tableOf(stem: string, all: ArrayLike<number>): Table {
  let end = all.length
  while (end > 0 && all[end - 1] === 0) end--
  const values = all instanceof Int32Array ? all : Int32Array.from(all)
  return { kind: 'table', stem, length: all.length, values: values.subarray(0, end) }
}

export function tableOfRuns(stem: string, runs: Runs): Table {
  const lengthOf = (some: Runs): number => some.reduce((sum, [, count]) => sum + count, 0)
  const filled = runs.slice(0, runs.findLastIndex(([value]) => value !== 0) + 1)
  const values = new Int32Array(lengthOf(filled))
  let at = 0
  for (const [value, count] of filled) values.fill(value, at, (at += count))
  return { kind: 'table', stem, length: lengthOf(runs), values }
}
