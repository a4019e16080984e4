// Says why each rule that matches at a place has lost, by going through them as the runtime's contest does.
import type { LexerRule, LexerSpec } from '../rules/rules.ts'
import type { LossReason } from './explanation.ts'
import { areSameStacks, stackAfter, type TracedLevel } from './stack.ts'

export interface Candidate {
  readonly rule: LexerRule
  readonly length: number
}

export interface Loss extends Candidate {
  readonly reason: LossReason
  readonly to: LexerRule | undefined
}

/** `candidates` are in the order of their rules. `hasEmptyWon` tells whether the lexer has taken an empty match there. */
export function findLosses(
  candidates: readonly Candidate[],
  order: LexerSpec['order'],
  stack: TracedLevel,
  hasEmptyWon: boolean,
): Loss[] {
  const { best, losses } = compete(candidates, order)
  if (!best || best.length > 0 || hasEmptyWon) return losses

  const changesNothing = areSameStacks(stack, stackAfter(stack, { rule: best.rule, start: 0 }))
  const takingText = candidates.filter(({ length }) => length > 0)
  const again = new Map(compete(takingText, order).losses.map((loss) => [loss.rule, loss]))
  return candidates.flatMap((each): Loss | Loss[] => {
    if (each === best) return { ...each, reason: changesNothing ? 'changes-nothing' : 'already-won', to: undefined }
    return each.length === 0 ? { ...each, reason: 'takes-no-text', to: best.rule } : (again.get(each.rule) ?? [])
  })
}

function compete(
  candidates: readonly Candidate[],
  order: LexerSpec['order'],
): { best: Candidate | undefined; losses: Loss[] } {
  const [leader, ...others] = candidates
  if (!leader) return { best: undefined, losses: [] }
  const named = new Set(leader.rule.longer.map(({ text }) => text))
  const shutOut = new Set<Candidate>()
  let best = leader
  for (const other of others) {
    if ((order === 'first' || best.length === 0) && !named.has(other.rule.name)) shutOut.add(other)
    else if (other.length > best.length) best = other
  }
  const lossOf = (each: Candidate): Loss =>
    shutOut.has(each)
      ? { ...each, reason: order === 'first' ? 'not-first' : 'after-empty', to: leader.rule }
      : { ...each, reason: each.length < best.length ? 'shorter' : 'tie', to: best.rule }
  return { best, losses: candidates.filter((each) => each !== best).map(lossOf) }
}
