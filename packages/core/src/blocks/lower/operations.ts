import type { Action } from '../../re2c/syntax/tree.ts'
import type { Group } from '../plan/exits.ts'
import type { Snippet, CodeValue, Variable } from './values.ts'

export type Failure = 'no-match' | 'unknown-condition' | 'past-end' | 'string-input'

export type Jump = 'break' | 'continue'

/** How the body of a shelter was left. It is 0 for a body that ran to its end. */
export const JUMPED: Readonly<Record<Jump, number>> = { break: 1, continue: 2 }

/** What generated code does between two jumps. */
export type Operation =
  | { readonly kind: 'set'; readonly target: CodeValue; readonly value: CodeValue }
  /** Moves a position on, or back if `by` is negative. */
  | { readonly kind: 'move'; readonly target: CodeValue; readonly by: number }
  /** `mention` does nothing, but keeps a name of the user's from counting as unused. */
  | { readonly kind: 'evaluate' | 'return' | 'mention'; readonly value: CodeValue }
  | { readonly kind: 'throw'; readonly failure: Failure; readonly value?: CodeValue }
  /** Statements from a configuration, such as `YYFILL`. */
  | { readonly kind: 'primitive'; readonly value: Snippet }
  /** Does nothing. It is the one statement that stands for a rule when coverage is measured. */
  | { readonly kind: 'reached' }
  | { readonly kind: 'action'; readonly action: Action }
  /** One copy for all actions of a group. `value` is the number of the exit. */
  | { readonly kind: 'group'; readonly group: Group; readonly value: CodeValue }
  /** A variable that lasts to the end of the `scope` that it stands in. */
  | { readonly kind: 'declare'; readonly name: string | Variable; readonly value: CodeValue }
  | { readonly kind: 'scope'; readonly body: readonly Operation[] }
  /** Catches the unlabelled jumps in its body, and sets `value` to the one that was taken. */
  | { readonly kind: 'shelter'; readonly value: Variable; readonly body: readonly Operation[] }
  /** An unlabelled jump that binds to the user's statement around the block. */
  | { readonly kind: 'jump'; readonly jump: Jump }
  | { readonly kind: 'when'; readonly value: CodeValue; readonly body: readonly Operation[] }
  | { readonly kind: 'cases'; readonly value: CodeValue; readonly cases: ReadonlyMap<number, readonly Operation[]> }

export function set(target: CodeValue, value: CodeValue): Operation {
  return { kind: 'set', target, value }
}

export function evaluate(value: CodeValue): Operation {
  return { kind: 'evaluate', value }
}

export function when(test: CodeValue, body: readonly Operation[]): Operation {
  return { kind: 'when', value: test, body }
}

/** Visits the operations of a list, and those within them. */
export function forEachOperation(operations: readonly Operation[], visit: (operation: Operation) => void): void {
  for (const operation of operations) {
    visit(operation)
    if ('body' in operation) forEachOperation(operation.body, visit)
    else if (operation.kind === 'cases') for (const body of operation.cases.values()) forEachOperation(body, visit)
  }
}
