/** What the page and its workers pass to one another. */

export interface Spec {
  filename: string
  source: string
}

export const PARTS = ['source', 'input'] as const
export type Part = (typeof PARTS)[number]
/** What the two editors hold. */
export type Texts = Record<Part, string>

export interface Token {
  type: string
  start: number
  end: number
  /** The token's other properties, as text. */
  detail: string
}

/** Many tokens, with a list for each of their properties. */
export interface TokenColumns {
  types: string[]
  starts: number[]
  ends: number[]
  details: string[]
}

export const noTokens = (): TokenColumns => ({ types: [], starts: [], ends: [], details: [] })

export function addToken({ types, starts, ends, details }: TokenColumns, { type, start, end, detail }: Token): void {
  types.push(type)
  starts.push(start)
  ends.push(end)
  details.push(detail)
}

export interface Problem {
  severity: 'error' | 'warning'
  message: string
  /** The compiler's name for it. */
  code?: string
  /** A place in the spec, 1-based. Without a column, the whole line. */
  line?: number
  column?: number
}
