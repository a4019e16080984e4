import type { Expression } from '../../automata/expression.ts'
import { hasHistory, type Tag } from '../../automata/tags.ts'

interface Level {
  /** The nearest tracked tag to the right; at the top level, `undefined` is the end of the match. */
  base: number | undefined
  /** Code units from here to the base, or NaN if that varies or there is no base. */
  distance: number
  readonly optional: boolean
}

/**
 * Anchors each tag that is at a fixed distance from a later one. Only tags of one level can pair up: between the
 * branches of a choice, or into a repetition, one could match while the other does not.
 */
export function anchorTags(root: Expression, tags: Tag[], canAnchor: (tag: Tag) => boolean): void {
  const lengthOf = (expression: Expression): number =>
    walk(expression, { base: undefined, distance: NaN, optional: true })

  /** Walks from right to left, and returns the length of the expression, or NaN. */
  function walk(expression: Expression, level: Level): number {
    let length = 0
    switch (expression.kind) {
      case 'sequence':
        return expression.items.reduceRight((sum, item) => sum + walk(item, level), 0)
      case 'scope':
        return walk(expression.body, level)
      case 'tag':
        place(expression.tag, level)
        break
      case 'units':
        length = 1
        break
      case 'choice':
        length = expression.items.map(lengthOf).reduce((a, b) => (a === b ? a : NaN))
        break
      case 'automaton':
        length = NaN
        break
      case 'repeat':
        length = lengthOf(expression.body) * (expression.min === expression.max ? expression.min : NaN)
    }
    level.distance += length
    return length
  }

  function place(index: number, level: Level): void {
    const tag = tags[index]!
    if (hasHistory(tag)) return
    if (!Number.isNaN(level.distance) && (level.distance === 0 || canAnchor(tag)))
      tags[index] = { ...tag, anchor: { ...level } }
    else Object.assign(level, { base: index, distance: 0 })
  }

  walk(root, { base: undefined, distance: 0, optional: false })
}
