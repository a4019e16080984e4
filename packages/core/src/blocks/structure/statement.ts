import type { Span } from '../../base/source/file.ts'
import type { Operation } from '../lower/operations.ts'
import type { CodeValue } from '../lower/values.ts'

/** Labels are told apart by identity. */
export interface Label {
  readonly stem: string
}

export type CodeStatement = { readonly span: Span } & (
  | { readonly kind: 'operation'; readonly operation: Operation }
  | { readonly kind: 'break' | 'continue'; readonly label: Label | undefined }
  | { readonly kind: 'block'; readonly label: Label; readonly body: readonly CodeStatement[] }
  | { readonly kind: 'loop'; readonly label: Label | undefined; readonly body: readonly CodeStatement[] }
  | { readonly kind: 'if'; readonly test: CodeValue; readonly body: readonly CodeStatement[] }
  | {
      readonly kind: 'switch'
      readonly subject: CodeValue
      readonly cases: readonly { readonly labels: readonly CodeValue[]; readonly body: readonly CodeStatement[] }[]
    }
)
