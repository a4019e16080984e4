import type { TokenType } from './shapes.ts'

/** How the value of `Lexer.SKIPPED` starts. */
const SKIPPED = 'This marks a skipped Token pattern'

/** What becomes of the tokens of one type. Results of `createToken` have too many shapes to be read for each token. */
export interface Slot {
  readonly name: string | number
  readonly goesTo: 'tokens' | 'group' | 'nowhere' | 'errors'
  readonly group: string
  readonly tokenType: TokenType
  readonly tokenTypeIdx: number
}

export type TokenTypes = Readonly<Record<string, TokenType | undefined>>

export function groupOf({ GROUP }: TokenType): string | undefined {
  return GROUP?.startsWith(SKIPPED) ? undefined : GROUP
}

/** Only a lexer's `error` may be missing from `tokenTypes`. */
export function slotOf(tokenTypes: TokenTypes, name: string | number, isOfLexer: boolean): Slot {
  const tokenType = tokenTypes[name]
  if (tokenType?.tokenTypeIdx === undefined) {
    if (name === 'error' && isOfLexer)
      return { name, goesTo: 'errors', group: '', tokenType: { name }, tokenTypeIdx: 0 }
    throw new TypeError(`the scanner returned \`${name}\`, but \`tokenTypes\` has no result of createToken for it`)
  }
  const group = groupOf(tokenType)
  const goesTo = tokenType.GROUP === undefined ? 'tokens' : group === undefined ? 'nowhere' : 'group'
  return { name, goesTo, group: group ?? '', tokenType, tokenTypeIdx: tokenType.tokenTypeIdx }
}
