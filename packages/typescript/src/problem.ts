/** A stretch of a file, in UTF-16 code units after any byte-order mark. */
export interface Place {
  readonly file: string
  readonly start: number
  readonly end: number
}

/** TypeScript's `DiagnosticCategory`, by its numbers. */
export const CATEGORIES = ['warning', 'error', 'suggestion', 'message'] as const
export const WARNING = 0
export const ERROR = 1

/** A diagnostic of any TypeScript version, or of re2ts. */
export interface Problem {
  readonly place: Place | undefined
  readonly category: number
  readonly code: number
  /** With its elaborations, each on an indented line. */
  readonly message: string
  readonly related: readonly Problem[]
}

/** Editors and the readers of tsc's output want a number. TypeScript has no use for this one. */
export const RE2TS_CODE = 92000

export function ownProblem(place: Place | undefined, message: string, category: number = ERROR): Problem {
  return { place, category, code: RE2TS_CODE, message: `re2ts: ${message}`, related: [] }
}

/** Keeps the first of the items that have the same key. */
export function unique<T>(items: readonly T[], keyOf: (item: T, index: number) => unknown): T[] {
  const seen = new Set<string>()
  return items.filter((item, index) => {
    const key = JSON.stringify(keyOf(item, index))
    return !seen.has(key) && seen.add(key)
  })
}
