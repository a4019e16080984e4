import type { Span } from '../base/source/file.ts'

export type TagRole =
  | { readonly kind: 'named'; readonly name: string; readonly history: boolean }
  /** `index` is 2k where group k opens and 2k + 1 where it closes. */
  | { readonly kind: 'capture'; readonly index: number }
  | { readonly kind: 'trailing' }

/** A tag that is always `distance` code units before another needs no tracking. */
export interface Anchor {
  /** The other tag, or `undefined` for the end of the match. */
  readonly base: number | undefined
  readonly distance: number
  /** Whether the base may be unmatched. */
  readonly optional: boolean
}

export interface Tag {
  readonly role: TagRole
  readonly span: Span
  readonly anchor?: Anchor
}

export function hasHistory({ role }: Tag): boolean {
  return role.kind === 'named' && role.history
}
