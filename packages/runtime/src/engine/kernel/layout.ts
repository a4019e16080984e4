// What the kernel and its driver agree on. The kernel is compiled from this file too, which therefore holds only whole
// numbers. Sizes and offsets are in bytes, and a row is named by its address.

/** The most code units in one call. */
export const CHUNK = 32_000
/** Lanes and vectors run past the end of a chunk by less than this many symbols. */
const SLACK = 384
export const ROOM = CHUNK + SLACK

// A mark says, in 16 bits, what happens just before a symbol: nothing, or a token ends with the outcome of a label.
export const GOES_ON = 0
export const LABEL_MASK = 0x3fff
/** The token is not skipped. */
export const KEPT = 0x4000
/** The next row may be a wrong guess. This is the sign bit, which vectors can gather. */
export const EVENT = 0x8000

// A row has a cell for each symbol.
/** The row after the symbol. Where a token ends, that is the row after the first symbol of the next token. */
export const CELL_NEXT = 0
export const CELL_MARK = 4
/**
 * The mark of a token that ends before the symbol, even if a longer one is tried first. In the row of a
 * test, 1 if that holds. In a cell with a branch, the index of that.
 */
export const CELL_ACCEPT = 6
export const CELL_SIZE = 8
// In a table with pairs, a row goes on with a cell for each pair of classes. That has the second mark in place of
// `CELL_ACCEPT`. See kernel/pairs.ts.

// Each label has an outcome.
/** The origin of the next token's lexer state. After a pop, it is only the likeliest. */
export const OUTCOME_NEXT = 0
/** How far behind that origin the row for the next token's context is. */
export const OUTCOME_CONTEXT = 4
/** The origin of this token's lexer state, or for a test, the row that has it. */
export const OUTCOME_HOME = 8
/** By how many entries the stack grows. */
export const OUTCOME_MOVE = 12
export const OUTCOME_KIND = 16
/** For a lexer with actions, the address of its effect. */
export const OUTCOME_EFFECT = 20
/**
 * What the stack has to show for the marks after this one to hold: for a pop, the row that it was guessed to return to, and
 * for a push, the row that it keeps. An outcome that always needs more than a move has `NEVER_EXPECTED`.
 */
export const OUTCOME_EXPECTED = 24
export const NEVER_EXPECTED = -1
/** A power of two, so that an outcome is found by a shift. */
export const OUTCOME_SIZE = 32

export const KIND_PLAIN = 0
/** The token ends, and the next one starts with a test. */
export const KIND_CHECKED = 1
/** The token cannot go on or end here, and has to back up. */
export const KIND_DEAD_END = 2
/** The cell has a branch. */
export const KIND_TEST = 3

// A branch has the first row of its test, and an exit for each answer.
export const BRANCH_TEST = 0
export const BRANCH_NO = 4
export const BRANCH_YES = 12
export const BRANCH_SIZE = 20
export const MOST_BRANCHES = 0x1_0000
/** The next row, 0 if there is none, or the complement of the index of another branch. */
export const EXIT_TARGET = 0
/** The mark for if the token ends here, which may be that of a dead end. In a test, 1 if that holds. */
export const EXIT_ACCEPT = 4

// A lexer's table starts with these fields.
export const TABLE_OUTCOMES = 0
/** The row in which a line is likeliest to start. */
export const TABLE_LIKELIEST = 4
/** The address of the rows that a lane may start in, which end with 0. */
export const TABLE_GUESSES = 8
/** The address and the number of the runs of astral characters. A run is two words: its first character and its symbol. */
export const TABLE_RUNS = 12
export const TABLE_RUN_COUNT = 16
export const TABLE_BRANCHES = 20
/** The address of the index of pairs, or 0. For each second and each first symbol, it has their cell's offset in a row. */
export const TABLE_PAIRS = 24
/** In 16 bits each, by how much the first and the second symbol move an address in that index. */
export const TABLE_PAIR_WEIGHTS = 28
export const PAIR_ENTRY_SIZE = 2
/** The symbol of each UTF-16 code unit, in 16 bits. */
export const TABLE_SYMBOLS = 64
export const TABLE_HEAD_SIZE = TABLE_SYMBOLS + 2 * 0x1_0000

// What a call leaves besides the number of its tokens.
/** The place after the last symbol that it has taken. */
export const REPORT_STOP = 0
/** The offset of the token in progress. */
export const REPORT_START = 4
export const REPORT_ROW = 8
export const REPORT_DEPTH = 12
/** The kind of outcome that the kernel could not get past, or `KIND_PLAIN`. */
export const REPORT_STUCK_AT = 16
/** How many symbols it has had to follow one by one. */
export const REPORT_FOLLOWED = 20
/** The context of the token in progress, as in an outcome. */
export const REPORT_CONTEXT = 24
/** The least depth that the stack has had, or -1 if a pop has found it empty. */
export const REPORT_LOWEST = 28

// The areas of the memory.
/** For each lane, the place where it starts, and the row that it starts and later stops in. */
export const LANE_STARTS = 64
export const LANE_ROWS = 96
/** For each set of eight flags, the shuffle that moves the flagged 16-bit lanes of a vector to the front. */
export const SHUFFLES = 128
/** For each set of eight flags, the byte offsets of the flagged lanes, in 16 bits each. */
export const FLAGGED = SHUFFLES + 256 * 16
/** The driver puts UTF-16 here, which is turned into symbols in place. */
export const SYMBOLS = FLAGGED + 256 * 16
/** A load waits for an earlier store whose address has the same 12 low bits, so marks are set off from their symbols. */
export const MARKS = SYMBOLS + 2 * ROOM + 2048
/** For each step of the lanes, the row in which each has begun it. */
export const GROUP_ROWS = MARKS + 2 * ROOM + 1024
/** The row in which a lane has stopped at a seam, at the offset that is the seam's place. */
export const SEAM_ROWS = GROUP_ROWS + ROOM
/** For `writePairs`, the driver puts two words for each symbol here: its class, and the first symbol of that. */
export const CLASSES = GROUP_ROWS
/** The driver puts UTF-8 here. */
export const BYTES = SEAM_ROWS + ROOM
/** For each token that ends in a chunk, the byte offset of its mark. */
export const ENDINGS = BYTES + ROOM
/** Only the kernel for actions uses this. */
export const PLACES = ENDINGS + 2 * ROOM
/** A chunk's worth of rows to pop, and as many to push. The word below it is always 0. */
export const STACK = PLACES + ROOM
/** The three arrays of tokens. Each has room for one chunk's, and then the shelf. Memory is mapped only as it is used. */
export const SHELF_FIRST = ROOM
export const SHELF_TOKENS = 0x10_0000
export const LABELS = STACK + 8 * ROOM
export const STARTS = LABELS + 2 * SHELF_TOKENS + 1024
export const ENDS = STARTS + 4 * SHELF_TOKENS + 1024
export const TABLES = ENDS + 4 * SHELF_TOKENS
