import { Lines } from '@re2ts/core'
import { ERROR, unique, type Place, type Problem } from '../problem.ts'
import type { Expansion } from './expansion.ts'
import { isGuardThrow } from './guard-throw.ts'

export type ExpansionOf = (file: string) => Expansion | undefined

const CANNOT_FIND_NAME = 2304
const CANNOT_FIND_NAME_BUT_SIMILAR = 2552
const UNREACHABLE = 7027
const UNUSED = [6133, 6138, 6192, 6196, 6198, 6199, 7028]

/** What a sketch gets wrong, since it lacks included files, lists, and the scanner's own use of the user's names. */
const UNSURE_IN_SKETCH = new Set([
  ...UNUSED,
  UNREACHABLE,
  CANNOT_FIND_NAME,
  CANNOT_FIND_NAME_BUT_SIMILAR,
  2355, // must return a value
  2366, // lacks an ending return statement
  2454, // used before being assigned
  2578, // unused @ts-expect-error
  7030, // not all paths return a value
  18004, // no value for a shorthand property
])

/** Names that only the generated code knows. */
export const GENERATED_NAME = /\byy_/

/** Moves TypeScript's diagnostics from expanded code to the specs, each once, and drops those that no user can fix. */
export function relocate<P extends Problem>(problems: readonly P[], expansionOf: ExpansionOf): P[] {
  const moved = withoutFalseUnreachables(problems, expansionOf).flatMap((original) => {
    const problem = { ...original, related: relocateRelated(original.related, expansionOf) }
    const expansion = problem.place && expansionOf(problem.place.file)
    return (expansion ? moveOut(withoutFalseLead(problem), problem.place!, expansion) : problem) ?? []
  })
  return unique(moved, ({ place, code, message }) => {
    const headline = message.split('\n', 1)[0]!
    // TypeScript suggests another name only for the first ten that it cannot find.
    const isMissingName = place && (code === CANNOT_FIND_NAME || code === CANNOT_FIND_NAME_BUT_SIMILAR)
    return isMissingName ? [place, /'.*?'/.exec(headline)] : [place, code, place ? headline : message]
  })
}

function relocateRelated(related: readonly Problem[], expansionOf: ExpansionOf): Problem[] {
  return related.flatMap((note) => {
    const { place } = note
    const expansion = place && expansionOf(place.file)
    if (!expansion) return note
    return GENERATED_NAME.test(note.message) ? [] : { ...note, place: expansion.toNearest(place.start, place.end) }
  })
}

/** "Did you mean 'yy_cursor'?" is bad advice. */
function withoutFalseLead<P extends Problem>(problem: P): P {
  const found = problem.code === CANNOT_FIND_NAME_BUT_SIMILAR && /^(.*) Did you mean 'yy(?:_|ch')/.exec(problem.message)
  return found ? { ...problem, code: CANNOT_FIND_NAME, message: found[1]!, related: [] } : problem
}

function moveOut<P extends Problem>(problem: P, { start, end }: Place, expansion: Expansion): P | undefined {
  const piece = expansion.pieceAt(start)
  if (piece.kind === 'table' || (expansion.isSketch && UNSURE_IN_SKETCH.has(problem.code))) return undefined
  if (piece.kind === 'copy') {
    if (piece.muted) return undefined
    return { ...problem, place: expansion.toNearest(start, end) }
  }
  if (expansion.isSketch) return undefined
  // An action that stops short, as in `:= f(`, is found out at the brace that closes it.
  const before = expansion.pieceAt(expansion.code.slice(0, start).trimEnd().length - 1)
  if (problem.code < 2000 && before.kind === 'copy' && before.place.end > piece.place.start) {
    return before.muted ? undefined : { ...problem, place: { ...before.place, start: before.place.end } }
  }
  if (isNoise(problem, expansion.code.slice(start, end), expansion)) return undefined
  const line = lineAround(expansion.code, start)
  return { ...problem, place: piece.block, message: `${problem.message}\n  In the block's generated code: ${line}` }
}

function withoutFalseUnreachables<P extends Problem>(problems: readonly P[], expansionOf: ExpansionOf): P[] {
  let deadBlock: Place | undefined
  return problems.filter(({ code, place }) => {
    const expansion = code === UNREACHABLE && place && expansionOf(place.file)
    if (!expansion) return true
    const piece = expansion.pieceAt(place.start)
    if (piece.kind === 'generated') {
      if (piece.opensScanner) deadBlock = piece.block
      return piece.opensScanner
    }
    if (isGuardThrow(expansion, place)) return false
    // From TypeScript 6 on, a whole block is reported again within its actions.
    const after = expansion.pieceAfter(place.start)
    if (after?.kind === 'generated' && after.block === deadBlock) return false
    // `!post_rule` follows every action, also those that return.
    return expansion.twinsOf(place.start).length === 1
  })
}

function isNoise({ category, code }: Problem, flagged: string, { file }: Expansion): boolean {
  if (category !== ERROR || UNUSED.includes(code)) return true
  // Generated JavaScript has no annotations with which to satisfy `checkJs`.
  return /\.[cm]?jsx?$/.test(file) && /\byy(?:_|ch\b|t\d)/.test(flagged)
}

function lineAround(text: string, offset: number): string {
  const lines = new Lines(text)
  return lines.textOf(lines.positionOf(offset).line).trim().slice(0, 120)
}
