// Popping a level at a time is paid for by the pushes, but a reset brings a deep stack back for nothing. So a cursor notes on
// some levels which level lies at their bottom.
import type { Layer } from '../actions/levels.ts'

/** One level in this many gets a note. */
const SPACING = 64

const bottoms = /* @__PURE__ */ new WeakMap<Layer, Layer>()

export function bottomOf(top: Layer): Layer {
  const unnoted: Layer[] = []
  let layer = top
  while (layer.below) {
    const isNoting = layer.depth % SPACING === 0
    const bottom = isNoting ? bottoms.get(layer) : undefined
    if (isNoting && !bottom) unnoted.push(layer)
    layer = bottom ?? layer.below
  }
  for (const each of unnoted) bottoms.set(each, layer)
  return layer
}
