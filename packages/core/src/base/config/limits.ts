/** The limits as users write them. One that is added has to be optional, since they may have written all out. */
export interface GivenLimits {
  /** Characters in the spec and everything it includes, or imports for a lexer. */
  specSize: number
  /** Levels of parentheses, of definitions that use one another, and of calls in a lexer's argument. */
  nesting: number
  /** The largest count in `{n}` or `{n,m}`. */
  repetition: number
  /** Include blocks and directives that one spec may run, and files that it imports for its lexers. */
  includes: number
  /** NFA states of one block. */
  nfaStates: number
  /** DFA states of one block, before minimisation. Unusually large states count as several. */
  dfaStates: number
  /** Steps to work out the arguments of a spec's lexers. Each value, and each eight characters, take one too. */
  constantSteps?: number
}

export type Limits = Required<GivenLimits>

export const DEFAULT_LIMITS: Readonly<Limits> = {
  specSize: 16_000_000,
  nesting: 500,
  repetition: 100_000,
  includes: 500,
  nfaStates: 1_000_000,
  dfaStates: 200_000,
  constantSteps: 5_000_000,
}

/** The end of every message about a limit: its value, and how to raise it. */
export function overLimit(limits: Limits, name: keyof Limits): string {
  const flag = name.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`)
  return `the limit is ${limits[name]} (option \`limits.${name}\`, flag \`--max-${flag}\`)`
}
