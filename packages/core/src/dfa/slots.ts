import { NONE } from './dfa.ts'
import type { Edge, Kernel } from './tagged-kernels.ts'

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
    slots.map((tag, slot) => (live[state]![slot] ? { tag, slots: new Map([[state, slot]]) } : undefined)),
  )
  for (const { from, to, moves } of edges.toSorted((a, b) => Number(a.to > a.from) - Number(b.to > b.from))) {
    moves.forEach(({ source }, slot) => {
      const [a, b] = [groups[to]![slot], groups[from]![source]]
      if (!a || !b || a === b) return
      const [small, large] = a.slots.size < b.slots.size ? [a, b] : [b, a]
      for (const state of small.slots.keys()) if (large.slots.has(state)) return
      for (const [state, member] of small.slots) {
        large.slots.set(state, member)
        groups[state]![member] = large
      }
    })
  }

  const registers = kernels.map(({ slots }) => slots.map(() => NONE))
  for (const group of new Set(groups.flat())) {
    if (!group) continue
    const register = pick(group.tag, new Set([...group.slots.keys()].flatMap((state) => registers[state]!)))
    for (const [state, slot] of group.slots) registers[state]![slot] = register
  }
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
  kernels.forEach(({ values, final }, state) => values[final]?.forEach(({ source }) => use(state, source)))
  while (stack.length > 0) {
    const [state, slot] = stack.pop()!
    for (const { from, moves } of incoming[state]!) use(from, moves[slot]!.source)
  }
  return live
}
