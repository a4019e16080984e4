import type { PagedTokens } from './paged-tokens.ts'

export interface Range {
  from: number
  to: number
}

/** The text between two offsets has been replaced with one that is longer by `shift`. */
export interface Change extends Readonly<Range> {
  readonly shift: number
}

/** Says that offsets in the old text are those in the new. */
export const NO_CHANGE: Change = { from: Infinity, to: Infinity, shift: 0 }

/** Where an offset of the old text is in the new, unless it was inside the change. */
export function toNew({ from, to, shift }: Change, offset: number): number | undefined {
  return offset <= from ? offset : offset >= to ? offset + shift : undefined
}

export function toOld({ from, to, shift }: Change, offset: number): number | undefined {
  return offset <= from ? offset : offset >= to + shift ? offset - shift : undefined
}

/** Widens a range of the new text by the tokens that differ, when those from `start` to `oldEnd` have been replaced. */
export function widen(
  range: Range,
  { from, to, shift }: Change,
  [before, after]: readonly [PagedTokens, PagedTokens],
  start: number,
  oldEnd: number,
): void {
  let first = before.countBefore(start)
  const next = before.countBefore(oldEnd)
  let oldLast = next - 1
  let newLast = oldLast + after.length - before.length
  // Only tokens that lie wholly on one side of the change can have stayed. In a run that ends before it, all do, unmoved.
  const isReached = from < oldEnd
  const [firstTouched, firstMoved] = isReached ? touchedBy(from, to, before) : [next, first]
  const left = (): number => Math.min(oldLast, newLast) + 1 - first

  first += before.countSame(first, after, first, 1, Math.min(left(), firstTouched - first), 0)
  const same = before.countSame(oldLast, after, newLast, -1, Math.min(left(), next - firstMoved), isReached ? shift : 0)
  oldLast -= same
  newLast -= same
  if (first <= newLast) {
    range.from = Math.min(range.from, after.start(first))
    range.to = Math.max(range.to, after.end(newLast))
  }
  if (first <= oldLast) {
    // The range holds the change already, so only what lies before or after that counts.
    const end = before.end(oldLast)
    range.from = Math.min(range.from, before.start(first))
    range.to = Math.max(range.to, end > to ? end + shift : Math.min(end, from))
  }
}

/** The index of the first token that ends after `from`, and of the first that starts at `to` or after it. */
function touchedBy(from: number, to: number, tokens: PagedTokens): [number, number] {
  const first = tokens.indexAt(from)
  const last = to > from ? tokens.indexAt(to) : first
  return [first, last < tokens.length && tokens.start(last) < to ? last + 1 : last]
}
