// Runs pieces and their chains. Each function gives a value of `accepts`, and leaves the end of its match in `scan.end`.
import { columnOf, settledIn } from '../scan/automaton.ts'
import { runFrom } from '../scan/run.ts'
import type { Scan } from '../scan/scan.ts'
import { characterAt, FIRST_SURROGATE, lengthIn, NO_CHARACTER } from '../text/characters.ts'
import type { Input } from '../text/input.ts'
import { NONE, type Effect } from './program.ts'
import type { ActionScan } from './scan.ts'

export const NO_MATCH = 0
/** The answer takes more text than there is yet. */
export const WAITS = -1

/** A piece may read this far without leaving notes. Most end sooner. */
const SHORT = 32

/** The column of the code unit at an offset, or 0 if that is not a whole character. */
export function columnAt(unitColumns: Uint16Array, input: Input, at: number): number {
  return unitColumns[
    typeof input === 'string' ? input.charCodeAt(at) : input[at]! < 0x80 ? input[at]! : FIRST_SURROGATE
  ]!
}

/** Runs a piece from one of its starts. The text before `known` belongs to this match, so reading it needs no notes. */
export function runPiece(scan: ActionScan, state: number, at: number, known: number): number {
  const { input } = scan
  const { targets, accepts, unitColumns, tables } = scan.automaton
  const { size, width } = tables
  let accepted = NO_MATCH
  for (const pause = Math.min(Math.max(at, known) + SHORT, input.length); at < pause; at++) {
    const column = columnAt(unitColumns, input, at)
    const cell = state * width + column
    const target = targets[cell]!
    if (column === 0 || target >= size) break
    if (accepts[cell] !== NO_MATCH) {
      accepted = accepts[cell]!
      scan.end = at
    }
    if (target === 0) return accepted
    state = target
  }
  return finishPiece(scan, state, at, accepted)
}

function finishPiece(scan: ActionScan, state: number, at: number, accepted: number): number {
  const { end } = scan
  const run = runFrom(scan, state, at, Infinity)
  if (!run.isOver) {
    const settled = scan.isSettling && !scan.openTests ? settledIn(scan.automaton, run.state) : NO_MATCH
    scan.end = run.at
    if (settled !== NO_MATCH) return settled
    ;(scan.openTests ??= []).push({ ...run, at: run.at - scan.start })
    return WAITS
  }
  scan.end = run.accepted === NO_MATCH ? end : run.end
  return run.accepted || accepted
}

/** Runs one piece after another, from the result of the first. It notes their marks in `spans`, if it is given those. */
export function runChain(scan: ActionScan, accepted: number, known: number, spans: number[] | undefined): number {
  const { effects } = scan.program
  while (accepted > NO_MATCH) {
    const mark = effects[accepted]!
    if (mark.slot === NONE) break
    if (spans) spans[mark.slot] = scan.end
    if (mark.start === 0) break
    accepted =
      mark.recall === undefined ? runPiece(scan, mark.start, scan.end, known) : readRecalled(scan, mark, scan.end)
  }
  return accepted
}

/** The test of a branch that asks for recalled text. `mark` is a value of `accepts`. */
export function recall(anyScan: Scan, mark: number, at: number): boolean | undefined {
  const scan = anyScan as ActionScan
  scan.end = at
  const accepted = runChain(scan, mark, 0, undefined)
  return accepted === WAITS ? undefined : accepted !== NO_MATCH
}

/** Compares the present level's text to the input, and lets the pattern of its group read that too. */
function readRecalled(scan: ActionScan, { start, recall: flags }: Effect, at: number): number {
  const { input, text, automaton } = scan
  const { targets, accepts, tables } = automaton
  let state = start
  for (let i = 0; i < text.length;) {
    if (at === input.length) return scan.isLast ? NO_MATCH : WAITS
    const wanted = text.codePointAt(i)!
    const found = characterAt(input, at)
    if (found !== wanted && !(flags && areAlikeButForCase(found, wanted, flags))) return NO_MATCH
    state = targets[state * tables.width + columnOf(automaton, found)]!
    if (state === 0) return NO_MATCH
    i += wanted > 0xffff ? 2 : 1
    at += lengthIn(input, found)
  }
  scan.end = at
  return accepts[state * tables.width + 1]!
}

/** The engine's own back-reference knows the cases. The NUL keeps two lone surrogates apart. */
function areAlikeButForCase(one: number, other: number, flags: 'i' | 'iu'): boolean {
  const twice = flags === 'i' ? /^([^])\0\1$/i : /^([^])\0\1$/iu
  return one !== NO_CHARACTER && twice.test(String.fromCodePoint(one, 0, other))
}

/** What a piece without assertions accepts if it has to take just the text between two offsets. */
export function matchWhole({ automaton, input }: ActionScan, state: number, at: number, end: number): number {
  const { targets, accepts, tables } = automaton
  while (at < end && state !== 0) {
    const character = characterAt(input, at)
    state = targets[state * tables.width + columnOf(automaton, character)]!
    at += lengthIn(input, character)
  }
  return state === 0 ? NO_MATCH : accepts[state * tables.width + 1]!
}

/** Finds the groups of the match in progress, and returns whether there has been text enough for that. */
export function findGroups(scan: ActionScan, piece: number, end: number): boolean {
  const { spans } = scan
  clear(spans)
  return runChain(scan, runPiece(scan, piece + scan.context, scan.start, end), end, spans) !== WAITS
}

/** Matches a rule with `recall`, and finds its groups on the way. */
export function matchRecalling(scan: ActionScan, piece: number): number {
  const { notes, text, spans } = scan
  clear(spans)
  scan.notes = scan.notesByText?.get(text)
  const accepted = runChain(scan, runPiece(scan, piece + scan.context, scan.start, 0), 0, spans)
  if (scan.notes) (scan.notesByText ??= new Map()).set(text, scan.notes)
  scan.notes = notes
  return accepted
}

/** A loop is quicker than a call of `fill` for so few. */
function clear(spans: number[]): void {
  for (let slot = 0; slot < spans.length; slot++) spans[slot] = NONE
}
