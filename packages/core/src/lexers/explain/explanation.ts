// What an inspection tells. All of it is plain data, which survives `JSON.stringify` and `postMessage`.

/** A place in the input. Lines and columns count from 1, and offsets and columns are in UTF-16 code units. */
export interface InputPlace {
  readonly offset: number
  readonly line: number
  readonly column: number
}

export interface ListedToken {
  readonly line: number
  readonly column: number
  readonly type: string
  readonly text: string
  /** The state whose rule started the token, and the number of levels under that on the stack. */
  readonly state: string
  readonly depth: number
  readonly start: number
  readonly end: number
}

/** A rule, with the place of its pattern in the spec or in a file that the spec imports. */
export interface RulePlace {
  readonly name: string
  readonly file: string
  readonly line: number
  readonly column: number
}

/** A token, with the state and the rule that have started it. A character that no rule matches has no rule. */
export interface TokenOrigin extends Pick<ListedToken, 'type' | 'start' | 'end' | 'state' | 'depth'> {
  readonly rule: RulePlace | null
}

/** A match that has changed the stack, by its start. */
export interface StackChange {
  readonly rule: RulePlace
  readonly at: InputPlace
}

export interface ExplainedLevel {
  readonly state: string
  /** The text that it remembers. */
  readonly text: string
  /** `null` for a level that the scan has started with. */
  readonly pushed: StackChange | null
  /** The last `next` that has given it another state. */
  readonly switched: StackChange | null
}

export type LossReason =
  /** The winner's match is longer. */
  | 'shorter'
  /** The winner's match is as long, and its rule is written earlier. */
  | 'tie'
  /** Under first match, an earlier rule matches and does not name this one in `longer`. */
  | 'not-first'
  /** Under longest match, an earlier rule matches empty text and does not name this one in `longer`. */
  | 'after-empty'
  /** Its empty match would have won, but its move changes nothing. */
  | 'changes-nothing'
  /** Its empty match would have won, but has already won here from a stack that was no deeper. */
  | 'already-won'
  /** Its match is empty, and after another rule's empty match was ignored only those that take text count. */
  | 'takes-no-text'

/** A rule that has matched and lost. */
export interface Loser {
  readonly rule: RulePlace
  readonly end: InputPlace
  readonly reason: LossReason
  /** The name of the rule that the reason speaks of, if it is another. */
  readonly to: string | null
}

/** A rule that does not match, though it has read further than the winner's match goes. */
export interface NearMiss {
  readonly rule: RulePlace
  /** The character that has ruled it out, or the end of the input. */
  readonly failsAt: InputPlace
  /** For a rule with `recall`, the text that it has looked for. */
  readonly recalled: string | null
}

/** One match, and the rules that have competed for it. */
export interface Decision {
  readonly state: string
  /** With `error`, no rule matches and there is no fallback. With `end`, the scan stops. Neither has a winner. */
  readonly kind: 'rule' | 'fallback' | 'error' | 'end'
  readonly winner: RulePlace | null
  readonly start: InputPlace
  readonly end: InputPlace
  /** The type that the winner's `keywords` give the match. */
  readonly keyword: string | null
  /** The tokens that it gives or is joined to, each as it ends up. Skipped text has none. */
  readonly tokens: readonly Pick<ListedToken, 'type' | 'start' | 'end'>[]
  /** Where the rules below were tried: at `start`, but in the run of a fallback at the place that was asked about. */
  readonly triedAt: InputPlace
  readonly losers: readonly Loser[]
  readonly nearMisses: readonly NearMiss[]
}

export interface Explanation {
  readonly place: InputPlace
  /** The empty matches that have won just before `match`, at the same offset, in their order. */
  readonly emptyMatches: readonly Decision[]
  /** From the bottom up, as it is when `match` is decided. */
  readonly stack: readonly ExplainedLevel[]
  /** The match that takes the character at the place, or the end of the scan. */
  readonly match: Decision
}
