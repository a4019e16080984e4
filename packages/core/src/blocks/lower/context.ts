import type { Span } from '../../base/source/file.ts'
import type { Plan } from '../plan/plan.ts'
import type { Input } from './input.ts'
import type { Memo } from './memo.ts'
import type { EndMethod } from './methods/method.ts'
import type { Tags } from './tags.ts'

/** What all parts of a block's lowering share. */
export interface Context extends Plan {
  readonly span: Span
  readonly input: Input
  readonly method: EndMethod
  readonly tags: Tags
  readonly memo: Memo | undefined
}
