/** Steps through tokens without making an object for each. The helpers see a scanner and a lexer through this. */
export interface Cursor<Type> {
  /** The place of the last token in the text at hand. */
  readonly start: number
  readonly end: number
  /** The type of the next token, or `undefined` when the text holds no more. */
  next(): Type | undefined
}
