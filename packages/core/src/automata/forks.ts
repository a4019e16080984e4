import { Sequences } from '../base/support/sequences.ts'
import { NONE } from './dfa.ts'

/** How the symbols fall apart in one state: those that the same members consume take one branch. */
export interface Fork {
  /** For each symbol, its branch or `NONE`. Branches are numbered by their lowest symbol. */
  readonly branchOf: Int32Array
  /** For each branch, the positions of its members, ascending. */
  readonly branches: readonly (readonly number[])[]
}

/** A fork depends only on the sets that the members consume, so states that repeat a pattern share one. */
export class Forks {
  work = 0
  memory = 0
  private readonly sets: readonly (readonly number[])[]
  private readonly width: number
  private readonly signatures = new Sequences()
  private readonly forks: Fork[] = []

  constructor(sets: readonly (readonly number[])[], width: number) {
    this.sets = sets
    this.width = width
  }

  /** Gives the set of the state's next member, or `NONE` if it consumes nothing. */
  addMember(set: number): void {
    this.signatures.pool.push(set)
  }

  finish(): Fork {
    const { signatures } = this
    const start = signatures.startOf(signatures.count)
    return (this.forks[signatures.finish()] ??= this.divide(
      signatures.pool.items.subarray(start, signatures.pool.length),
    ))
  }

  /** Each member splits the groups of symbols that it cuts through. The groups form a tree, with the empty one at its root. */
  private divide(members: Int32Array): Fork {
    const groupOf = new Int32Array(this.width)
    const [parent, added, latestChild] = [[NONE], [NONE], [0]]
    members.forEach((set, position) => {
      if (set === NONE) return
      const symbols = this.sets[set]!
      this.work += symbols.length
      for (const symbol of symbols) {
        const group = groupOf[symbol]!
        if (added[latestChild[group]!] !== position) {
          latestChild[group] = parent.push(group) - 1
          added.push(position)
          latestChild.push(0)
        }
        groupOf[symbol] = latestChild[group]!
      }
    })

    const branches: number[][] = []
    const numbers = new Int32Array(parent.length).fill(NONE)
    for (let symbol = 0; symbol < this.width; symbol++) {
      const leaf = groupOf[symbol]!
      if (leaf !== 0 && numbers[leaf] === NONE) {
        const positions: number[] = []
        for (let group = leaf; group !== 0; group = parent[group]!) positions.push(added[group]!)
        numbers[leaf] = branches.push(positions.reverse()) - 1
        this.memory += 2 * positions.length
      }
      groupOf[symbol] = numbers[leaf]!
    }
    this.memory += members.length
    return { branchOf: groupOf, branches }
  }
}
