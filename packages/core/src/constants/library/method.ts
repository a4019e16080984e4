import type { Span } from '../../base/source/file.ts'
import { describe, refuse, type Datum } from '../data.ts'
import type { Run } from '../run.ts'

/** A call of a built-in function or method. */
export interface BuiltInCall {
  readonly run: Run
  readonly name: string
  readonly parameters: readonly Datum[]
  readonly span: Span
}

export function refuseMethod(self: Datum, { name, span }: BuiltInCall): never {
  return refuse(span, `the compiler does not work out \`${name}\` of ${describe(self)}`)
}
