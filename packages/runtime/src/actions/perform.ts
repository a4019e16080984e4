// Does what a match says, once its end and its groups are known.
import { SKIPPED } from '../scan/automaton.ts'
import type { TokenSink } from '../scan/token-sink.ts'
import { textBetween } from '../text/input.ts'
import { move } from './move.ts'
import { NONE, type Effect } from './program.ts'
import type { ActionScan } from './scan.ts'

/** Ends the match in progress, which takes text. */
export function perform(scan: ActionScan, effect: Effect, end: number, tokens: TokenSink): void {
  const { remember, pop } = effect
  addTokens(scan, effect, end, tokens)
  if (pop > 0 && pop > scan.depth) scan.hasEmptyPop = true
  move(scan, effect, remember === NONE ? undefined : textOfGroup(scan, remember))
  scan.goOnAt(end, effect.context)
}

/** A group that would end between the halves of a character is not found, and counts as empty. */
function textOfGroup({ input, spans }: ActionScan, group: number): string {
  const start = spans[2 * group]!
  const end = spans[2 * group + 1]!
  return start < end ? textBetween(input, start, end) : ''
}

export function addTokens(scan: ActionScan, effect: Effect, end: number, tokens: TokenSink): void {
  const { code, join, groups } = effect
  const { start, runEnd } = scan
  scan.runEnd = join === 'run' ? end : NONE
  if (groups) return addGroups(scan, code, groups, end, tokens)
  if (code === SKIPPED) return
  const isJoined = join === 'type' ? followsOwnType(scan, tokens, code) : join === 'run' && runEnd === start
  if (isJoined) {
    tokens.ends[tokens.first + tokens.length - 1] = end
    scan.joins++
    scan.watcher?.afterJoin(tokens.length - 1)
  } else tokens.add(code, start, end)
}

function followsOwnType(scan: ActionScan, { labels, ends, first, length }: TokenSink, code: number): boolean {
  const last = first + length - 1
  return length > scan.firstJoinable && labels[last] === code && ends[last] === scan.start
}

/** The text between the groups has the rule's own code. */
function addGroups(
  scan: ActionScan,
  code: number,
  groups: NonNullable<Effect['groups']>,
  end: number,
  tokens: TokenSink,
): void {
  const { spans } = scan
  let { start } = scan
  for (let i = 0; i < groups.length; i++) {
    const group = groups[i]!
    const from = spans[2 * group[0]]!
    const to = spans[2 * group[0] + 1]!
    if (from >= to) continue
    if (code !== SKIPPED && start < from) tokens.add(code, start, from)
    tokens.add(group[1], from, to)
    start = to
  }
  if (code !== SKIPPED && start < end) tokens.add(code, start, end)
}
