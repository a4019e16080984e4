// A document's tokens, a page at a time. A page knows nothing of where it stands, or of the stack below what it pops, so
// an edit leaves all pages alone but those whose tokens may change.
import type { TokenList } from '../engine/lists/token-list.ts'
import type { Context, Level } from '../protocol/protocol.ts'
import type { Tree } from './tree.ts'

/** The usual length of a page, with what it reads ahead. An edit scans about one, and leaves it between these limits. */
export const PAGE = 1024
export const SHORTEST_PAGE = 512
export const LONGEST_PAGE = 1536

/** Stands last in `popped` if a pop has found the stack empty. */
export const BOTTOM = -1

/** What some entries of a stack have in common is the one that they all are, or else one of these. */
export const NO_ENTRY = -2
export const MIXED = -3

export function commonEntry(first: Level, second: Level): Level {
  return first === second || second === NO_ENTRY ? first : first === NO_ENTRY ? second : MIXED
}

/** Where a lexer stands, without the stack below its present level. */
export interface Origin {
  readonly level: Level
  readonly context: Context
}

/** The tokens of a stretch of text, which starts and ends between two of them. */
export interface Page {
  readonly length: number
  /** The number of tokens. */
  readonly count: number
  /** With offsets from the page's start. Most are never read, so a page of the usual length has none until they are. */
  tokens: TokenList | undefined
  /** Where its first token starts, and where that of the next page does. */
  readonly origin: Origin
  readonly next: Origin
  /** Its tokens have read at most this many code units beyond it. The end of the text counts as one. */
  readonly ahead: number
  /** The entries that it takes off the stack that it starts with, and then those that it leaves on it, in that order. */
  readonly popped: readonly Level[]
  readonly pushed: readonly Level[]
}

/** A node sums up its pages as if they were one. */
export class PageTree implements Tree<PageTree> {
  readonly left: PageTree | undefined
  readonly right: PageTree | undefined
  readonly height: number
  readonly length: number
  /** Only a leaf has one. */
  readonly page: Page | undefined
  readonly count: number
  readonly ahead: number
  readonly pops: number
  readonly pushes: number
  /** What all entries that its pages pop and push have in common. */
  readonly entry: Level

  constructor(page: Page)
  constructor(page: undefined, left: PageTree, right: PageTree)
  constructor(page: Page | undefined, left?: PageTree, right?: PageTree) {
    this.left = left
    this.right = right
    this.page = page
    if (left && right) {
      const paired = Math.min(left.pushes, right.pops)
      this.height = Math.max(left.height, right.height) + 1
      this.length = left.length + right.length
      this.count = left.count + right.count
      this.ahead = Math.max(left.ahead - right.length, right.ahead)
      this.pops = left.pops + right.pops - paired
      this.pushes = left.pushes + right.pushes - paired
      this.entry = commonEntry(left.entry, right.entry)
    } else {
      this.height = 0
      this.length = page!.length
      this.count = page!.count
      this.ahead = page!.ahead
      this.pops = page!.popped.length
      this.pushes = page!.pushed.length
      this.entry = page!.pushed.reduce(commonEntry, page!.popped.reduce(commonEntry, NO_ENTRY))
    }
  }

  join(right: PageTree): PageTree {
    return new PageTree(undefined, this, right)
  }
}

export interface PlacedPage {
  readonly page: Page
  /** Its offset, and the index of its first token. */
  readonly start: number
  readonly index: number
}

/** The page that holds an offset or a token, or is nearest to it. */
export function findPage(tree: PageTree, by: 'offset' | 'index', wanted: number): PlacedPage {
  let start = 0
  let index = 0
  for (let { left } = tree; left; { left } = tree) {
    if (wanted < (by === 'offset' ? start + left.length : index + left.count)) {
      tree = left
    } else {
      start += left.length
      index += left.count
      tree = tree.right!
    }
  }
  return { page: tree.page!, start, index }
}

/** The start of the first page from `from` on whose tokens may have read the code unit at `offset`, or one after it. */
export function firstToRead(tree: PageTree, from: number, offset: number, start = 0): number | undefined {
  const end = start + tree.length
  if (end <= from || end + tree.ahead <= offset) return undefined
  if (!tree.left) return start
  return firstToRead(tree.left, from, offset, start) ?? firstToRead(tree.right!, from, offset, start + tree.left.length)
}
