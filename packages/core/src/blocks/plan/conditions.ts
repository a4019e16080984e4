import { stringOf } from '../../base/config/assign.ts'
import { NO_CONDITION } from '../../re2c/syntax/tree.ts'
import type { Scanner } from '../resolve/resolve.ts'

export interface NumberedCondition {
  /** The name of its constant. */
  readonly constant: string
  readonly number: number
  /** Whether the user's code gives the constant its value. */
  readonly isUsers: boolean
}

/**
 * Numbers the conditions of each block from 0, in their order. Blocks that have a condition in common are numbered
 * together, so that a constant means the same in all of them.
 */
export function numberConditions(
  scanners: readonly Scanner[],
  isUsers: (constant: string) => boolean,
): Map<Scanner, NumberedCondition[]> {
  const constantsOf = ({ conditions, settings }: Scanner): string[] =>
    conditions
      .filter(({ name }) => name !== NO_CONDITION)
      .map(({ name }) => stringOf(settings.config, 'cond:enumprefix') + name)
  let families: string[][] = []
  for (const constants of scanners.map(constantsOf)) {
    const related = families.filter((family) => family.some((constant) => constants.includes(constant)))
    families = [
      ...families.filter((family) => !related.includes(family)),
      [...new Set([...related.flat(), ...constants])],
    ]
  }
  const numbers = new Map(families.flatMap((family) => family.map((constant, number) => [constant, number])))
  return new Map(
    scanners.map((scanner) => [
      scanner,
      constantsOf(scanner).map((constant) => ({
        constant,
        number: numbers.get(constant)!,
        isUsers: isUsers(constant),
      })),
    ]),
  )
}
