import { overLimit, type Limits } from '../base/config/limits.ts'
import type { Reporter } from '../base/diagnostics/reporter.ts'
import type { Span } from '../base/source/file.ts'

const STATES = { nfaStates: 'NFA', dfaStates: 'DFA' }

/** A rule that cannot be turned into an automaton, because it passes a limit or has a misplaced `$`. */
export class RuleFault extends Error {
  readonly rule: number
  readonly reason: keyof typeof STATES | 'end'
  /** The rule is only the largest of many. */
  readonly isShared: boolean

  constructor(rule: number, reason: RuleFault['reason'], isShared = false) {
    super(reason)
    this.rule = rule
    this.reason = reason
    this.isShared = isShared
  }
}

/** Puts a passed limit down to the rule with the largest share, which need not be the one at which it was passed. */
export function blame(shares: Iterable<readonly [rule: number, share: number]>, limit: keyof typeof STATES): RuleFault {
  let [culprit, largest, total] = [0, 0, 0]
  for (const [rule, share] of shares) {
    total += share
    if (share > largest) [culprit, largest] = [rule, share]
  }
  return new RuleFault(culprit, limit, largest < total / 3)
}

export function reportFault({ reason, isShared }: RuleFault, rule: Span, limits: Limits, reporter: Reporter): never {
  if (reason === 'end')
    return reporter.fail(
      rule,
      'misplaced-end',
      'nothing can follow `$`, the end of input; for a dollar sign, write `"$"`',
    )
  const message = isShared
    ? `the rules of this block together need too many ${STATES[reason]} states, and this one the most`
    : `this rule needs too many ${STATES[reason]} states`
  return reporter.abort(rule, 'limit', `${message}; ${overLimit(limits, reason)}`)
}
