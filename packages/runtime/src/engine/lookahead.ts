// Runs the tests of lookaheads that the next character does not decide.
//
// A test may read far ahead from every token. It stays linear because a run that comes to a place in the same state as an
// earlier one has the same answer. As in the exact scanner, that is noted once in each stretch of the text, and for loops.
import { characterAt, lengthIn } from '../text/characters.ts'
import type { Exit } from './automaton.ts'
import { STRETCH_BITS, type Scan } from './scan.ts'
import { END_OF_INPUT } from './symbols.ts'

const FAILS = 1
const HOLDS = 2

/** The exit that a branch comes to at an offset, unless that takes more text than there is yet. The scan then waits. */
export function decide(scan: Scan, target: number, at: number): Exit | undefined {
  for (let branch = scan.automaton.branchOf(target)!; ;) {
    const holds = runTest(scan, branch.test, at)
    if (holds === undefined) return undefined
    const exit = holds ? branch.yes : branch.no
    const next = scan.automaton.branchOf(exit.target)
    if (!next) return exit
    branch = next
  }
}

/** Goes on with the tests that have waited for more text, and returns whether they have all come to an end. */
export function resumeTests(scan: Scan): boolean {
  let isOpen = false
  for (const { state, at } of scan.takeOpenTests()) {
    // An outer test cannot go on before the one inside it.
    if (isOpen) scan.waitInTest(state, at)
    else isOpen = runTest(scan, state, at) === undefined
  }
  return !isOpen
}

function runTest(scan: Scan, state: number, at: number): boolean | undefined {
  const { automaton, input } = scan
  let passed: [notes: Uint8Array, stretch: number][] | undefined
  let answer = 0
  while (answer === 0) {
    const isAtEnd = at === input.length
    const character = isAtEnd ? 0 : characterAt(input, at)
    const symbol = isAtEnd ? END_OF_INPUT : automaton.symbolOf(character)
    let target = automaton.target(state, symbol)
    let accepted = automaton.accepted(state, symbol)
    if (isAtEnd && !scan.isLast) return void scan.waitInTest(state, at)
    if (automaton.isBranch(target)) {
      const exit = decide(scan, target, at)
      if (!exit) return void scan.waitInTest(state, at)
      ;({ target, accepted } = exit)
    }
    if (target === 0) answer = accepted === 0 ? FAILS : HOLDS
    state = target
    const stretch = at >> STRETCH_BITS
    at += lengthIn(input, character)
    const notes = answer === 0 && at >> STRETCH_BITS > stretch ? scan.notesOf(state) : undefined
    if (!notes) continue
    answer = notes[stretch]!
    ;(passed ??= []).push([notes, stretch])
  }
  if (passed) for (const [notes, stretch] of passed) notes[stretch] = answer
  return answer === HOLDS
}
