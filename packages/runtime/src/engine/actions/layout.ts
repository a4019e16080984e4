// What the kernel for actions and its driver agree on, beside kernel/layout.ts. That kernel is compiled from this file too,
// which therefore holds only whole numbers. A state is the address of its row, and a context is a distance between rows.
import { ENDINGS, PLACES, ROOM, STACK } from '../kernel/layout.ts'

// A lexer's actions start with these fields. The effects follow, one for each value of `accepts`.
export const ACTIONS_IS_FIRST_MATCH = 0
export const ACTIONS_SLOTS = 4
/** The row of state 0, and the size of a row. */
export const ACTIONS_ROWS = 8
export const ACTIONS_ROW_SIZE = 12
export const ACTIONS_EFFECTS = 16

// An effect has the fields of `Effect` in actions/program.ts. A row or a list that it lacks is 0.
export const EFFECT_KIND = 0
export const EFFECT_CODE = 4
export const EFFECT_CONTEXT = 8
export const EFFECT_NEXT = 12
export const EFFECT_POP = 16
/** A list is its length, and then its items. These are rows. */
export const EFFECT_PUSH = 20
export const EFFECT_JOIN = 24
export const EFFECT_SPLIT = 28
/** Each item is the slot of a group's start, and its code. */
export const EFFECT_GROUPS = 32
/** The slot of the group's start. */
export const EFFECT_REMEMBER = 36
/** The address of its contest, the index of the first rival that can match, and `isLongest`. */
export const EFFECT_CONTEST = 40
export const EFFECT_FIRST_RIVAL = 44
export const EFFECT_IS_LONGEST = 48
export const EFFECT_SLOT = 52
export const EFFECT_START = 56
export const EFFECT_RECALL = 60
export const EFFECT_SIZE = 64

export const EFFECT_IS_PLAIN = 0
export const EFFECT_IS_ACTION = 1
export const EFFECT_IS_CONTEST = 2
export const EFFECT_IS_MARK = 3

export const JOIN_TYPE = 1
export const JOIN_RUN = 2
export const RECALL_EXACT = 1
export const RECALL_CASELESS = 2

// A contest has its piece for the rest, the number of its rivals, and then those.
export const CONTEST_REST = 0
export const CONTEST_COUNT = 4
export const CONTEST_RIVALS = 8
export const RIVAL_PIECE = 0
export const RIVAL_KEYWORDS = 4
/** A list of indices of rivals. */
export const RIVAL_LONGER = 8
export const RIVAL_RECALLS = 12
export const RIVAL_SIZE = 16

// A level of the stack is never changed. Its own origin is kept by the level above it, or by the place.
/** The address and the number of the symbols that it remembers. */
export const LEVEL_TEXT = 0
export const LEVEL_LENGTH = 4
export const LEVEL_BELOW = 8
export const LEVEL_ORIGIN_BELOW = 12
export const LEVEL_DEPTH = 16
export const LEVEL_SIZE = 20

// A place is where a scan stands after a match.
export const PLACE_START = 0
export const PLACE_CONTEXT = 4
export const PLACE_ORIGIN = 8
export const PLACE_LEVEL = 12
/** The index of the next token. */
export const PLACE_INDEX = 16
export const PLACE_SIZE = 20

// The areas of the memory. They lie in `PLACES`, and in those that only the other kernel's last two steps use.
/** A call starts at the first of two places, and returns one of them. */
export const FIRST_PLACE = PLACES
/** What a call leaves besides: `Scan`'s `lowest`, whether a pop has found too few, and whether it has stopped early. */
export const REPORT_LOWEST_DEPTH = FIRST_PLACE + 2 * PLACE_SIZE
export const REPORT_HAS_EMPTY_POP = REPORT_LOWEST_DEPTH + 4
export const REPORT_IS_STUCK = REPORT_HAS_EMPTY_POP + 4
/** The place of each slot of the last chain, or -1. */
export const SPANS = REPORT_IS_STUCK + 4
export const MOST_SLOTS = 1000
/** Each rival that has won with empty text at the present place, and the depth from which it last did. */
export const EMPTY_WINS = SPANS + 4 * MOST_SLOTS
export const MOST_EMPTY_WINS = 1000
/** The symbols of what the levels remember that the driver has given. */
export const TEXTS = ENDINGS
export const LEVELS = STACK
export const LEVELS_END = STACK + 8 * ROOM
