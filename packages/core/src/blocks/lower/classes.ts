import type { Alphabet } from '../../automata/alphabet.ts'
import type { Classes } from './helpers.ts'
import { tableOfRuns } from './number-table.ts'

/** With `covers`, the table has an entry for every code unit. Otherwise it stops before the last run of one class. */
export function tabulateClasses({ starts, classOf }: Pick<Alphabet, 'starts' | 'classOf'>, covers: boolean): Classes {
  const rest = classOf.at(-1)!
  const count = covers ? classOf.length : classOf.findLastIndex((symbol) => symbol !== rest) + 1
  const runs = classOf.slice(0, count).map((symbol, i) => [symbol, starts[i + 1]! - starts[i]!] as const)
  return { table: tableOfRuns('classes', runs), size: starts[count]!, rest }
}
