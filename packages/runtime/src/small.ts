export { re } from './lexer/declarations.ts'
export type { LexerOptions, Pattern, Rules, States, TypeOf } from './lexer/rules.ts'
export type { BaseTokens as Tokens } from './lexer/tokens.ts'
export { lexer, type Lexer } from './small/lexer.ts'
