import { node, type Node, type Routine } from '../lower/graph.ts'
import { flatten, gatherActions } from './flatten.ts'
import { layOut } from './layout.ts'
import { TooDeep } from './loops.ts'
import { shelterJumps } from './shelter.ts'
import type { CodeStatement } from './statement.ts'

/** A routine with statements in place of its graph. */
export interface StructuredRoutine extends Omit<Routine, 'entry'> {
  readonly statements: readonly CodeStatement[]
}

/** Turns the graph of a routine into nested blocks and loops, and uses the graph up. */
export function structure({ entry, parameters, initial }: Routine): StructuredRoutine {
  return { statements: statementsOf(entry), parameters, initial }
}

/**
 * Each join costs a level of nesting, so where there are too many, first the actions and then all joins are put behind
 * a dispatch. After that the depth is logarithmic in the size.
 */
function statementsOf(entry: Node): CodeStatement[] {
  const root = node('start', entry.span, [], entry)
  shelterJumps(root)
  const nested = (): CodeStatement[] | undefined => {
    try {
      // The step on the way out of a loop may as well stand in it.
      return layOut(root, ({ isStep }) => isStep)
    } catch (error) {
      if (error instanceof TooDeep) return undefined
      throw error
    }
  }
  const direct = nested()
  if (direct) return direct
  gatherActions(root)
  const gathered = nested()
  if (gathered) return gathered
  const firsts = flatten(root)
  return layOut(root, (each) => !firsts.has(each))
}
