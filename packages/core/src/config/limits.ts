export interface Limits {
  /** Characters in the spec and everything it includes. */
  specSize: number
  /** Levels of parentheses and of definitions that use one another. */
  nesting: number
  /** The largest count in `{n}` or `{n,m}`. */
  repetition: number
  /** Include blocks and directives that one spec may run. */
  includes: number
  /** NFA states of one block. */
  nfaStates: number
  /** DFA states of one block, before minimisation. Unusually large states count as several. */
  dfaStates: number
}

export const DEFAULT_LIMITS: Readonly<Limits> = {
  specSize: 16_000_000,
  nesting: 500,
  repetition: 100_000,
  includes: 500,
  nfaStates: 1_000_000,
  dfaStates: 200_000,
}

/** The end of every message about a limit: its value, and how to raise it. */
export function overLimit(limits: Limits, name: keyof Limits): string {
  const flag = name.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`)
  return `the limit is ${limits[name]} (option \`limits.${name}\`, flag \`--max-${flag}\`)`
}
