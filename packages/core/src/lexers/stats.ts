import { locate } from '../base/source/file.ts'
import type { Machine } from './automaton/machine.ts'
import { emitLexer } from './emit/call.ts'
import type { LexerSource } from './explain/source.ts'
import type { LexerCall } from './find/calls.ts'

/** A lexer of a compiled file. */
export interface LexerStats {
  readonly file: string
  readonly line: number
  readonly column: number
  /** The variable or property that it is given to, or `default` for a default export. */
  readonly name: string | undefined
  readonly isSmall: boolean
  /** Counted once for each of their states. */
  readonly rules: number
  readonly states: number
  readonly classes: number
  /** Characters of the compiled call, with its tables. */
  readonly size: number
  /** What `Inspection` takes. */
  readonly source: LexerSource
}

/** Few callers read the name and the size, so those are worked out on demand. */
export function describeLexer(
  call: LexerCall,
  machine: Machine,
  source: LexerSource,
  namesOfCalls: () => ReadonlyMap<number, string>,
): LexerStats {
  const { file, start, end } = call.span
  return {
    file: file.name,
    ...locate(file, start),
    get name() {
      return namesOfCalls().get(end)
    },
    isSmall: call.isSmall,
    rules: source.spec.rules.length,
    states: machine.size,
    classes: machine.width - 1,
    get size() {
      return emitLexer(call, source.tables, { typed: false, forCoverage: false }, '').toString().length
    },
    source,
  }
}
