import { layerOn } from './levels.ts'
import { NONE, type Move } from './program.ts'
import type { ActionScan } from './scan.ts'

/** Pops, changes the state and pushes, in that order. `remembered` goes on each pushed level, or else on the last one. */
export function move(scan: ActionScan, { pop, next, push }: Move, remembered: string | undefined): void {
  const { levels } = scan
  if (pop !== 0) {
    const { depth } = scan
    const findsTooFew = pop < 0 || pop > depth
    scan.lowest = findsTooFew ? -1 : Math.min(scan.lowest, depth - pop)
    for (let left = findsTooFew ? depth : pop; left > 0; left--) {
      const { origin, text, below } = scan.below!
      levels[0] = origin
      scan.text = text
      scan.below = below
    }
  }
  if (next !== NONE) levels[0] = next
  for (let i = 0; i < push.length; i++) {
    scan.below = layerOn(scan.below, levels[0], scan.text)
    scan.text = remembered ?? ''
    levels[0] = push[i]!
  }
  if (remembered !== undefined) scan.text = remembered
}
