// The stack of a lexer with actions. Its lower levels are never changed, so a place can be kept without copying them.
import type { Level } from '../scan/level.ts'

export interface Layer {
  readonly origin: number
  /** What it remembers. */
  readonly text: string
  readonly below: Layer | undefined
  /** The number of levels under it. */
  readonly depth: number
  /** The lowest of those. A cursor can return to a deep stack again and again, so popping all must not walk it. */
  readonly bottom: Layer | undefined
}

export function layerOn(below: Layer | undefined, origin: number, text: string): Layer {
  return { origin, text, below, depth: depthOn(below), bottom: below?.bottom ?? below }
}

/** The depth of a level that lies on this one. */
export function depthOn(below: Layer | undefined): number {
  return below ? below.depth + 1 : 0
}

export function areSame(one: Layer | undefined, other: Layer | undefined): boolean {
  if (one?.depth !== other?.depth) return false
  for (; one !== other; one = one!.below, other = other!.below) {
    if (one!.origin !== other!.origin || one!.text !== other!.text) return false
  }
  return true
}

/** A level without text is its origin, as in any other lexer. */
export function levelOf(origin: number, text: string): Level {
  return text === '' ? origin : `${origin}:${text}`
}

export function originOf(level: Level): number {
  return typeof level === 'number' ? level : Number.parseInt(level)
}

export function textOf(level: Level): string {
  return typeof level === 'number' ? '' : level.slice(level.indexOf(':') + 1)
}

/** The top of a stack that is given from the bottom up. */
export function layersOf(levels: readonly Level[]): Layer {
  let top: Layer | undefined
  for (const level of levels) top = layerOn(top, originOf(level), textOf(level))
  return top!
}

export function levelsOf(top: Layer): Level[] {
  const levels = Array<Level>(top.depth + 1)
  for (let layer: Layer | undefined = top; layer; layer = layer.below)
    levels[layer.depth] = levelOf(layer.origin, layer.text)
  return levels
}
