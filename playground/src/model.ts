/** What the page and its workers pass to one another. */

export interface Spec {
  filename: string
  source: string
}

export interface Token {
  type: string
  start: number
  end: number
  /** The token's other properties, as text. */
  detail: string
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
