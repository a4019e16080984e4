import { NONE } from '../../automata/dfa.ts'
import type { Edge, Kernel } from './tagged-kernels.ts'

/** Slots that get one register, as a map from a state to its slot. */
interface Group {
  readonly tag: number
  readonly slots: Map<number, number>
}

/**
 * Gives a register to each slot that a match can end up using, and `NONE` to the dead ones.
 *
 * A transition fills all slots of its target at once, so any choice is right as long as the slots of one state differ.
 * Slots joined by a move are merged wherever that holds, which makes the move vanish; loops go first.
 */
export function assignSlots(
  kernels: readonly Kernel[],
  edges: readonly Edge[],
  pick: (tag: number, taken: ReadonlySet<number>) => number,
): number[][] {
  const live = findLiveSlots(kernels, edges)
  const groups = kernels.map(({ slots }, state) =>
    slots.map((tag, slot): Group | undefined =>
      live[state]![slot] ? { tag, slots: new Map<number, number>().set(state, slot) } : undefined,
    ),
  )
  // Groups only grow, so two that have clashed stay apart.
  const clashes = new Map<Group, Set<Group>>()
  function merge(small: Group, large: Group): void {
    if (clashes.get(small)?.has(large)) return
    for (const state of small.slots.keys()) {
      if (!large.slots.has(state)) continue
      if (small.slots.size > 8) clashes.set(small, (clashes.get(small) ?? new Set<Group>()).add(large))
      return
    }
    small.slots.forEach((slot, state) => {
      large.slots.set(state, slot)
      groups[state]![slot] = large
    })
  }
  for (const { from, to, moves } of edges.toSorted((a, b) => Number(a.to > a.from) - Number(b.to > b.from))) {
    for (let slot = 0; slot < moves.length; slot++) {
      const { source } = moves[slot]!
      const a = groups[to]![slot]
      const b = source === NONE ? undefined : groups[from]![source]
      if (!a || !b || a === b) continue
      if (a.slots.size < b.slots.size) merge(a, b)
      else merge(b, a)
    }
  }

  const registers = kernels.map(({ slots }) => slots.map(() => NONE))
  groups.forEach((own, first) =>
    own.forEach((group, index) => {
      if (!group || registers[first]![index] !== NONE) return
      const taken = new Set<number>()
      for (const state of group.slots.keys())
        for (const register of registers[state]!) if (register !== NONE) taken.add(register)
      const register = pick(group.tag, taken)
      group.slots.forEach((slot, state) => (registers[state]![slot] = register))
    }),
  )
  return registers
}

function findLiveSlots(kernels: readonly Kernel[], edges: readonly Edge[]): boolean[][] {
  const live = kernels.map(({ slots }) => slots.map(() => false))
  const incoming = kernels.map((): Edge[] => [])
  for (const edge of edges) incoming[edge.to]!.push(edge)
  const stack: [state: number, slot: number][] = []
  const use = (state: number, slot: number): void => {
    if (slot === NONE || live[state]![slot]) return
    live[state]![slot] = true
    stack.push([state, slot])
  }
  kernels.forEach(({ results }, state) => results.forEach(({ source }) => use(state, source)))
  while (stack.length > 0) {
    const [state, slot] = stack.pop()!
    for (const { from, moves } of incoming[state]!) use(from, moves[slot]!.source)
  }
  return live
}
