export interface Token<Type = string> {
  /** What the scanner returned, or the name of the lexer's rule. */
  type: Type
  text: string
  /** The offset of the token in the whole input, in the code units that the scanner reads. */
  start: number
  /** The offset after the token. */
  end: number
}
