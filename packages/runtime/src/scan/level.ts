/**
 * One level of a lexer's stack: its state, with any text that it remembers. Only the lexer can read it, and equal levels
 * are `===`. As a number it is never negative.
 */
export type Level = number | string
