import { byId } from '../dom.ts'

/** Marks a panel whose content is for text that has changed since. The style sheet dims it, and labels it. */
export function markOld(panel: 'tokens' | 'code' | 'automaton', isOld: boolean): void {
  byId(panel).classList.toggle('stale', isOld)
}
