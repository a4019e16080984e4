/** What a match does: its code or -1 to skip it, the state that follows, and 1 to push or -1 to pop. */
export type PackedOutcome = readonly [code: number, next: number, stack: number, ...more: unknown[]]

/**
 * A lexer as the compiler ships it: an automaton over characters, with a row for each state and a column for each class.
 * Column 0 is not used. The states of one lexer state are numbered together, from its start, which is its origin.
 */
export interface BaseTables {
  /** The name of each code. */
  readonly types: readonly string[]
  /** The state that follows a pop is only the likeliest one. */
  readonly outcomes: readonly PackedOutcome[]
  readonly origins: readonly number[]
  /** The name of each origin's state. Only `lexer.states` has names, and stored tables may lack them. */
  readonly states?: readonly string[]
  readonly size: number
  readonly width: number
  /** A length and a column for each run of code points. A malformed byte is U+110000, and the end of input U+110001. */
  readonly runs: readonly number[]
  /** For each cell, the next state or 0. See `unpackRows`. */
  readonly targets: readonly number[]
  /** For each cell, 1 more than the outcome of a token that ends before this character, or 0. */
  readonly accepts: readonly number[]
  /** The states in which a run can go round without a match. */
  readonly loops: readonly number[]
}

/** Compiled output is kept in repositories, so another format needs another name than `lexer.compiled`. */
export interface LexerTables extends BaseTables {
  /** The states that much of an input may be read in. */
  readonly guesses: readonly number[]
  /** For a state such as that of a block comment, in which nothing happens before a certain text: that text. */
  readonly searches: Readonly<Record<number, string>>
}

/** The state that a test starts in, and then a target and a value of `accepts` each for if it fails and if it holds. */
export type PackedBranch = readonly [
  test: number,
  noTarget: number,
  noAccept: number,
  yesTarget: number,
  yesAccept: number,
]

/**
 * What the tables have besides, for a lexer that looks behind, or more than a character ahead.
 *
 * A lexer state has a start for each context, which is what matters of the text before a token. They are numbered from its
 * origin on, and the first is for the start of the input. An outcome's next state is such a start.
 *
 * A target of `size` or more is that plus the index of a branch, which has to be decided at the same place. A test holds
 * if it comes to a cell that accepts, and fails at any other without a target.
 */
export interface Lookaround {
  readonly contexts: number
  /** The states from here on are those of tests. */
  readonly firstTest: number
  readonly branches: readonly PackedBranch[]
}

export interface LexerTables2 extends LexerTables, Lookaround {
  readonly version: 2
}

export type AnyTables = BaseTables & Partial<LexerTables & Lookaround>

/**
 * A row is a value to fill it with, or the complement of an earlier row to copy; then how many cells differ from that;
 * then the column and the value of each.
 */
export function unpackRows(
  { size, width }: BaseTables,
  packed: readonly number[],
  convert = (value: number) => value,
): Int32Array {
  const cells = new Int32Array(size * width)
  for (let row = 0, i = 0; i < packed.length; row += width) {
    const base = packed[i++]!
    if (base < 0) cells.copyWithin(row, ~base * width, -base * width)
    else cells.fill(convert(base), row + 1, row + width)
    for (let count = packed[i++]!; count--;) cells[row + packed[i++]!] = convert(packed[i++]!)
  }
  return cells
}
