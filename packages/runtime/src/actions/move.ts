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
    let layer = findsTooFew ? (scan.below?.bottom ?? scan.below) : scan.below
    for (let left = findsTooFew ? 0 : pop - 1; left > 0; left--) layer = layer!.below
    if (layer) {
      levels[0] = layer.origin
      scan.text = layer.text
      scan.below = layer.below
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
