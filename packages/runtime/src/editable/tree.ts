// A sequence of leaves as an AVL tree that is never changed: an edit makes new nodes along one path, and shares the rest.

export interface Tree<Self extends Tree<Self>> {
  /** A leaf has neither, and the height 0. */
  readonly left: Self | undefined
  readonly right: Self | undefined
  readonly height: number
  /** The code units of text that its leaves cover. No leaf is empty, unless it is the only one. */
  readonly length: number
  /** A new node over this tree and the next. */
  join(right: Self): Self
}

export function treeOf<T extends Tree<T>>(leaves: readonly T[], from = 0, to = leaves.length): T | undefined {
  if (to - from <= 1) return leaves[from]
  const middle = (from + to) >> 1
  return treeOf(leaves, from, middle)!.join(treeOf(leaves, middle, to)!)
}

/** Puts `part` in place of the one or more leaves between two offsets. */
export function replace<T extends Tree<T>>(
  tree: T | undefined,
  from: number,
  to: number,
  part: T | undefined,
): T | undefined {
  if (!tree || (from <= 0 && to >= tree.length)) return part
  const middle = tree.left!.length
  const startsLeft = from < middle
  return concat(
    startsLeft ? replace(tree.left, from, to, part) : tree.left,
    to > middle ? replace(tree.right, from - middle, to - middle, startsLeft ? undefined : part) : tree.right,
  )
}

function concat<T extends Tree<T>>(left: T | undefined, right: T | undefined): T | undefined {
  if (!left || !right) return left ?? right
  if (left.height > right.height + 1) return rotate(left.left!, concat(left.right, right)!)
  if (right.height > left.height + 1) return rotate(concat(left, right.left)!, right.right!)
  return left.join(right)
}

/** Joins trees whose heights differ by at most two. */
function rotate<T extends Tree<T>>(left: T, right: T): T {
  if (left.height > right.height + 1) {
    const [outer, inner] = [left.left!, left.right!]
    if (outer.height >= inner.height) return outer.join(inner.join(right))
    return outer.join(inner.left!).join(inner.right!.join(right))
  }
  if (right.height > left.height + 1) {
    const [inner, outer] = [right.left!, right.right!]
    if (outer.height >= inner.height) return left.join(inner).join(outer)
    return left.join(inner.left!).join(inner.right!.join(outer))
  }
  return left.join(right)
}
