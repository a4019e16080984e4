// Brings pages up to date with a change of their text, after Wagner and Graham, "General Incremental Lexical Analysis".
//
// A page's tokens follow from its origin, the text that they have read, and the entries that they have popped. So a run
// of pages is scanned again from the first for which one of those differs, until a new page ends where an old one starts,
// in its origin. There may be several runs: a comment that is never closed has read a change far ahead of it, and a brace
// that is added makes a pop far behind it find another state.
import type { Level, Protocol } from '../protocol/protocol.ts'
import { NO_CHANGE, toNew, toOld, widen, type Change, type Range } from './change.ts'
import { PageScanner } from './page-scanner.ts'
import { PagedTokens } from './paged-tokens.ts'
import { findPage, firstToRead, LONGEST_PAGE, PAGE, PageTree, SHORTEST_PAGE, type Origin } from './pages.ts'
import type { Rope } from './rope.ts'
import { areEqual, firstMisled, moveAlike, Stack } from './stack.ts'
import { replace, treeOf } from './tree.ts'

/** The tokens of so many pages of a run are kept, since they are about to be compared and painted. */
const FEW_PAGES = 3

/** A lexer, and where it stands before the text. */
export interface Beginning {
  readonly protocol: Protocol
  readonly origin: Origin
  readonly stack: readonly Level[]
}

export class Rescan {
  /** Until the change has been passed, these have the old text, for the sake of the pages that are still to do. */
  tokens: PagedTokens
  /** The part of the new text outside which the tokens are as they were. */
  readonly range: Range
  private readonly beginning: Beginning
  private readonly text: Rope
  private readonly scanner: PageScanner
  /** The pages before this offset are up to date. */
  private done = 0
  /** What still lies between the offsets of the pages from there on and those of the text. */
  private change: Change
  private hasStackChanged = false

  /** `tokens` are those of the text before the change. */
  constructor(beginning: Beginning, tokens: PagedTokens, text: Rope, change: Change) {
    this.tokens = tokens
    this.range = { from: change.from, to: change.to + change.shift }
    this.beginning = beginning
    this.text = text
    this.scanner = new PageScanner(beginning.protocol, text)
    this.change = change
    if (text.length === 0) {
      // An empty text may have empty tokens. Its one page is the only one that takes no text.
      const page = this.scanner.scan(0, beginning.origin, this.stackAt(undefined, 0), PAGE, true)
      this.tokens = new PagedTokens(beginning.protocol, new PageTree(page), text)
      return
    }
    if (tokens.text.length === 0) this.tokens = new PagedTokens(beginning.protocol, undefined, tokens.text)
    for (let start = this.tokens.pages ? this.firstStale() : 0; start < Infinity; start = this.firstStale())
      this.run(start)
  }

  /** The start of the first page that has to be scanned again, or `Infinity`. */
  private firstStale(): number {
    const { pages } = this.tokens
    if (!pages) return Infinity
    const done = this.done
    const misled = this.hasStackChanged ? firstMisled(pages, done, this.stackAt(pages, done)) : undefined
    return Math.min(firstToRead(pages, done, this.change.from) ?? Infinity, misled ?? Infinity)
  }

  private run(start: number): void {
    const before = this.tokens
    const old = before.pages
    const change = this.change
    const stack = this.stackAt(old, start)
    const leaves: PageTree[] = []
    const first = old && findPage(old, 'offset', start).page
    let { origin } = first ?? this.beginning
    let end = start
    let oldEnd: number | undefined
    while (oldEnd === undefined && end < this.text.length) {
      const page = this.scanner.scan(end, origin, stack, this.fenceFor(end), leaves.length < FEW_PAGES)
      leaves.push(new PageTree(page))
      stack.pass(page)
      origin = page.next
      end += page.length
      oldEnd = end < this.text.length ? this.oldPageAt(end, origin, start) : undefined
    }

    const isAtEnd = oldEnd === undefined
    oldEnd ??= old?.length ?? 0
    const pages = replace(old, start, oldEnd, treeOf(leaves))
    const after = new PagedTokens(this.beginning.protocol, pages, this.text)
    widen(this.range, change, [before, after], start, oldEnd)
    this.done = end
    if (isAtEnd || end > change.from) this.change = NO_CHANGE
    this.tokens = this.change === NO_CHANGE ? after : new PagedTokens(this.beginning.protocol, pages, before.text)
    const isOneForOne = leaves.length === 1 && first?.length === oldEnd - start
    if (isOneForOne && moveAlike(first, leaves[0]!.page!)) return
    // Only the entries that the old pages or the new have pushed can differ. With simple matches, each takes a code unit.
    const pushed = this.beginning.protocol.hasSimpleMatches ? Math.max(end, oldEnd) - start : Infinity
    this.hasStackChanged ||= !areEqual(stack, this.stackAt(old, oldEnd), pushed)
  }

  /** How far a page from an offset may read. The fence of an old page makes it end where that does, if the tokens agree. */
  private fenceFor(start: number): number {
    const { pages } = this.tokens
    const leastEnd = toOld(this.change, start + SHORTEST_PAGE)
    if (!pages || leastEnd === undefined) return start + PAGE
    const place = findPage(pages, 'offset', leastEnd)
    const fence = toNew(this.change, place.start + place.page.length + place.page.ahead) ?? Infinity
    return fence > start && fence <= start + LONGEST_PAGE ? fence : start + PAGE
  }

  /** The start of an old page after `runStart` that can follow a new one which ends at an offset, in an origin. */
  private oldPageAt(offset: number, { level, context }: Origin, runStart: number): number | undefined {
    const { pages } = this.tokens
    const oldOffset = toOld(this.change, offset)
    if (!pages || oldOffset === undefined || oldOffset <= runStart) return undefined
    const { page, start } = findPage(pages, 'offset', oldOffset)
    return start === oldOffset && page.origin.level === level && page.origin.context === context ? start : undefined
  }

  private stackAt(pages: PageTree | undefined, offset: number): Stack {
    return new Stack(pages, offset, this.beginning.stack)
  }
}
