import type { LabelNames } from '../engine/label-names.ts'
import { RecordPages } from '../engine/lists/record-pages.ts'
import type { Shelf } from '../engine/lists/shelf.ts'
import { TokenArrays } from '../engine/lists/token-arrays.ts'
import { FOREVER, type TokenList } from '../engine/lists/token-list.ts'
import type { Level } from '../scan/level.ts'
import type { StateNames } from '../scan/state-names.ts'
import type { Input } from '../text/input.ts'

/** What either engine has. */
interface Engine {
  readonly names: LabelNames
  readonly shelf: Shelf
  scanWhole(input: Input, from: readonly Level[], own?: TokenArrays): TokenArrays
}

/** When a result has had to be scanned again, those after it get their own memory at once, for this much input. */
const keptAfterMiss = (length: number): number => 1e6 + 16 * length

/** Decides for one lexer whether its results stay on the shelf, or get memory of their own. */
export class Keeper {
  readonly engine: Engine
  readonly states: StateNames<Level>
  private unitsToKeep = 0

  constructor(engine: Engine, states: StateNames<Level>) {
    this.engine = engine
    this.states = states
  }

  /** Whether a result should stay on the shelf. It should not, while results of this lexer are being read long after. */
  mayShelve(inputLength: number): boolean {
    if (this.unitsToKeep <= 0) return true
    this.unitsToKeep -= inputLength
    return false
  }

  /** Leaves the list that the engine has just returned on its shelf, until that is full. */
  shelve(tokens: TokenArrays): TokenList {
    this.engine.shelf.keep(tokens)
    return tokens
  }

  /** The tokens of a result whose shelf has been cleared. */
  scanAgain(input: Input, from: readonly Level[]): TokenList {
    this.unitsToKeep = keptAfterMiss(input.length)
    return this.lasting(this.engine.scanWhole(input, from))
  }

  /** The same tokens in a list that owns its memory. */
  lasting(tokens: TokenArrays): TokenList {
    return tokens.lease === FOREVER ? tokens : (RecordPages.from(tokens) ?? TokenArrays.from(tokens, tokens.names))
  }
}
