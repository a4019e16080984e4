import type { Span } from '../../base/source/file.ts'
import type { Operation } from '../lower/operations.ts'
import type { Value } from '../lower/values.ts'

/** Labels are told apart by identity. */
export interface Label {
  readonly stem: string
}

export type Statement = { readonly span: Span } & (
  | { readonly kind: 'operation'; readonly operation: Operation }
  | { readonly kind: 'break' | 'continue'; readonly label: Label | undefined }
  | { readonly kind: 'block'; readonly label: Label; readonly body: readonly Statement[] }
  | { readonly kind: 'loop'; readonly label: Label | undefined; readonly body: readonly Statement[] }
  | { readonly kind: 'if'; readonly test: Value; readonly body: readonly Statement[] }
  | {
      readonly kind: 'switch'
      readonly subject: Value
      readonly cases: readonly { readonly labels: readonly Value[]; readonly body: readonly Statement[] }[]
    }
)
