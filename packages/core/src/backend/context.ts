import type { Analysed } from '../analyses/check.ts'
import type { FillPoints } from '../analyses/fill-points.ts'
import type { Dfa } from '../dfa/dfa.ts'
import type { Fallbacks } from '../dfa/fallback.ts'
import type { Span } from '../source/file.ts'
import type { Input } from './input.ts'
import type { Keywords } from './keywords/extract.ts'
import type { MemoCode } from './memo.ts'
import type { ModuleData } from './module-data.ts'
import type { TagCode } from './tags.ts'

/** What all parts of a block's code generation share. */
export interface Context {
  readonly scanner: Analysed
  readonly span: Span
  /** The automaton to generate, which is the scanner's unless its keywords were taken out. */
  readonly dfa: Dfa
  readonly fallbacks: Fallbacks
  readonly keywords?: Keywords
  /** Only with padding. */
  readonly fillPoints: FillPoints | undefined
  /** How generated code spells each condition. */
  readonly conditions: readonly string[]
  readonly input: Input
  readonly tags: TagCode
  readonly memo: MemoCode
  readonly data: ModuleData
}
