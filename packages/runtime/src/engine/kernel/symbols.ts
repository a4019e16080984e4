// The kernel reads one symbol for each code unit of the input, so a place among the symbols is an offset.
// The kernel is compiled from this file too, which therefore holds only whole numbers.

/** A character of ASCII is its own symbol, and needs no lookup. */
export const ASCII_SYMBOLS = 128
/** A byte that is not part of a character. */
export const MALFORMED = 128
/** A code unit of a character after its first. It changes no state and ends no token. */
export const INSIDE = 129
export const END_OF_INPUT = 130
/** The symbols from here on each stand for a class of characters beyond ASCII. */
export const FIRST_CLASS = 131
