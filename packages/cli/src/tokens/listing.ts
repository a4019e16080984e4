import { printable, toJson, widthOf, type Inspection } from '@re2ts/core'

/** A longer name pushes the rest of its own row aside, and widens no other. */
const WIDEST_COLUMN = 24

/** A row for each token. Only the top of the stack is shown, or deep nesting would make the listing quadratic. */
export function* tableLines(inspection: Inspection, input: string): Generator<string> {
  const states = cellsOf(inspection.states)
  const types = cellsOf(inspection.types)
  const placeWidth = widestPlace(input)
  for (const { line, column, state, type, text } of inspection.tokens()) {
    yield `${`${line}:${column}`.padEnd(placeWidth)}  ${states.get(state)}  ${types.get(type)}  ${toJson(text)}`
  }
}

/** One array, with a line for each token. */
export function* jsonLines(inspection: Inspection): Generator<string> {
  yield '['
  let previous: string | undefined
  for (const token of inspection.tokens()) {
    if (previous) yield `${previous},`
    previous = `  ${toJson(token)}`
  }
  if (previous) yield previous
  yield ']'
}

function cellsOf(names: readonly string[]): Map<string, string> {
  const cells = names.map((name) => printable(name).replaceAll('\t', '\\x09'))
  const width = Math.min(
    WIDEST_COLUMN,
    cells.reduce((widest, cell) => Math.max(widest, widthOf(cell)), 0),
  )
  return new Map(cells.map((cell, i) => [names[i]!, cell + ' '.repeat(Math.max(0, width - widthOf(cell)))]))
}

function widestPlace(input: string): number {
  let [lines, longest, start] = [0, 0, 0]
  for (const { 0: ending, index } of input.matchAll(/\r\n?|\n|$/g)) {
    lines++
    longest = Math.max(longest, index + ending.length - start)
    start = index + ending.length
  }
  return `${lines}:${longest + 1}`.length
}
