// A lexer's automaton reads whole characters, so it is the same for strings and for bytes. Two more symbols follow them.
import { CODE_POINTS, type Ranges } from '../../base/unicode/ranges.ts'

export const MALFORMED_BYTE = CODE_POINTS
export const END_OF_INPUT = CODE_POINTS + 1
export const SYMBOLS = CODE_POINTS + 2

export const AT_END: Ranges = [END_OF_INPUT, SYMBOLS]
