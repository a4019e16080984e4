import { AT_START } from '../engine/lists/token-arrays.ts'
import { FORMER_ENGINE, helperIsTooOld } from '../protocol/connect.ts'
import { PROTOCOL, type Protocol } from '../protocol/protocol.ts'
import { checkInput, type Input } from '../text/input.ts'
import { codesOf } from './declarations.ts'
import type { Lexer, TokenizeOptions } from './interface.ts'
import { INTERNALS } from './internals.ts'
import type { Keeper } from './keeper.ts'
import { Result, type Tokens } from './result.ts'
import { makePrintable } from './tokens.ts'

export interface Started {
  readonly keeper: Keeper
  connect(version: number): Protocol | undefined
}

/** A lexer unpacks its tables when it is first used. */
interface Internals {
  start(): Started
  started: Started | undefined
}

export class CompiledLexer implements Lexer {
  readonly codes: Record<string, number>
  readonly types: readonly string[]
  declare private readonly [INTERNALS]: Internals

  constructor(types: readonly string[], start: () => Started) {
    const internals: Internals = { start, started: undefined }
    this.codes = codesOf(types)
    this.types = types
    makePrintable('Tokens', Result)
    Object.defineProperties(this, {
      [INTERNALS]: { value: internals },
      [PROTOCOL]: { value: (version: number) => started(internals).connect(version) },
      // These are what the helpers of earlier runtimes call first.
      [FORMER_ENGINE]: { value: helperIsTooOld },
      open: { value: helperIsTooOld },
    })
  }

  tokenize(input: Input, options?: TokenizeOptions): Tokens {
    checkInput(input)
    const { keeper } = started(this[INTERNALS])
    const from = options?.state === undefined ? AT_START : keeper.states.parse(options.state)
    // A result of another copy of the runtime cannot be filled.
    const reuse = options?.reuse
    return Result.scan(reuse instanceof Result ? reuse : undefined, keeper, input, from)
  }
}

function started(internals: Internals): Started {
  return (internals.started ??= internals.start())
}
