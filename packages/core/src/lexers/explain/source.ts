import type { Limits } from '../../base/config/limits.ts'
import type { Definition } from '../../re2c/expressions/names.ts'
import type { LexerSpec } from '../rules/rules.ts'
import type { LexerTables } from '../tables/tables.ts'

/** A compiled lexer, with all that is needed to compile variants of it. */
export interface LexerSource {
  readonly spec: LexerSpec
  readonly tables: LexerTables
  readonly definitions: ReadonlyMap<string, Definition>
  readonly limits: Limits
}
