// No page keeps the lexer's stack, or one more brace would change every page after it. The stack at a place is found as
// brackets are matched: its entries are the pushes before it that no pop has undone.
import type { Level } from '../protocol/protocol.ts'
import { BOTTOM, commonEntry, MIXED, NO_ENTRY, type Page, type PageTree } from './pages.ts'

/** Most pages pop no more than this. */
export const FEW_ENTRIES = 16

/** The stack between two pages. It finds its entries from the top down, and only as they are needed. */
export class Stack {
  private readonly pages: PageTree | undefined
  private readonly offset: number
  private readonly base: readonly Level[]
  /** The top entries, from the lowest up. */
  private known: Level[] = []
  /** How many of the entries at `offset` have been found, and how many have not. */
  private found = 0
  private unknown: number
  /** How often `pop` has had to look for more, each time for twice as many. */
  private searches = 0
  /** What the entries at `offset` are known to have in common. */
  private entry: Level | undefined = undefined

  /** `base` is the stack before the first page. */
  constructor(pages: PageTree | undefined, offset: number, base: readonly Level[]) {
    this.pages = pages
    this.offset = offset
    this.base = base
    this.unknown = depthAt(pages, offset, base.length)
  }

  get depth(): number {
    return this.unknown + this.known.length
  }

  /** Up to so many entries, from the lowest up. */
  top(count: number): Level[] {
    this.find(count - this.known.length)
    return this.known.slice(Math.max(this.known.length - count, 0))
  }

  pop(): Level {
    if (this.known.length === 0) this.find(FEW_ENTRIES * 2 ** this.searches++)
    return this.known.pop() ?? BOTTOM
  }

  /** Pops so many entries at once, if it is plain without finding them that they are all this one. Not after `pass`. */
  popAlike(entry: Level, count: number): boolean {
    this.entry ??= entryBefore(this.pages, this.offset, this.base.reduce(commonEntry, NO_ENTRY))
    if (entry !== this.entry || entry === MIXED || count > this.depth) return false
    const unknown = Math.max(count - this.known.length, 0)
    this.known.length -= count - unknown
    this.found += unknown
    this.unknown -= unknown
    return true
  }

  /** Goes on to the end of a page. */
  pass({ popped, pushed }: Page): void {
    for (let i = 0; i < popped.length; i++) this.pop()
    for (const origin of pushed) this.known.push(origin)
  }

  private find(more: number): void {
    const wanted = Math.min(more, this.unknown)
    if (wanted <= 0) return
    const entries: Level[] = []
    /** The number of pushes to pass over: those that are known, and those that a later pop undoes. */
    let skip = this.found

    function take(pushed: readonly Level[]): void {
      for (let i = pushed.length - 1 - skip; i >= 0 && entries.length < wanted; i--) entries.push(pushed[i]!)
    }
    function search(tree: PageTree, end: number): void {
      if (end <= 0 || entries.length === wanted) return
      if (end >= tree.length && tree.pushes <= skip) {
        skip += tree.pops - tree.pushes
      } else if (tree.page) {
        take(tree.page.pushed)
        skip = tree.pops
      } else {
        search(tree.right!, end - tree.left!.length)
        search(tree.left!, end)
      }
    }

    if (this.pages) search(this.pages, this.offset)
    take(this.base)
    this.known = entries.toReversed().concat(this.known)
    this.found += wanted
    this.unknown -= wanted
  }
}

function depthAt(tree: PageTree | undefined, offset: number, depth: number): number {
  if (!tree || offset <= 0) return depth
  if (offset >= tree.length) return Math.max(depth - tree.pops, 0) + tree.pushes
  return depthAt(tree.right, offset - tree.left!.length, depthAt(tree.left, offset, depth))
}

function entryBefore(tree: PageTree | undefined, offset: number, entry: Level): Level {
  if (!tree || offset <= 0) return entry
  if (offset >= tree.length) return commonEntry(entry, tree.entry)
  return entryBefore(tree.right, offset - tree.left!.length, entryBefore(tree.left, offset, entry))
}

/** Whether two pages do the same to the stack. */
export function moveAlike(first: Page, second: Page): boolean {
  const areSame = (a: readonly Level[], b: readonly Level[]): boolean =>
    a.length === b.length && a.every((entry, i) => entry === b[i])
  return areSame(first.popped, second.popped) && areSame(first.pushed, second.pushed)
}

/** Whether two stacks are equal, given that they are below their top `count` entries if they are as deep. */
export function areEqual(first: Stack, second: Stack, count: number): boolean {
  if (first.depth !== second.depth) return false
  for (let left = Math.min(count, first.depth); left > 0; left--) if (first.pop() !== second.pop()) return false
  return true
}

/**
 * The start of the first page from `from` on in which a pop would now find something else than it did. `stack` is the one
 * at `from`, and is used up. The pages from there on have to fit each other.
 */
export function firstMisled(pages: PageTree, from: number, stack: Stack): number | undefined {
  /** The entries that have been pushed since `from`, and not popped. */
  let own = 0
  /** Once the old stack and the new have both run out, they are the same. */
  let isEmpty = false

  function search(tree: PageTree, start: number): number | undefined {
    if (isEmpty || start + tree.length <= from) return undefined
    if (start >= from && tree.pops <= own) {
      own += tree.pushes - tree.pops
      return undefined
    }
    if (start >= from && stack.popAlike(tree.entry, tree.pops - own)) {
      own = tree.pushes
      return undefined
    }
    if (!tree.page) return search(tree.left!, start) ?? search(tree.right!, start + tree.left!.length)
    const { popped } = tree.page
    for (let i = own; i < popped.length; i++) if (stack.pop() !== popped[i]) return start
    own = tree.pushes
    isEmpty = popped.at(-1) === BOTTOM
    return undefined
  }
  return search(pages, 0)
}
