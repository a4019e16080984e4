// What the compiled call of a small lexer imports if its rules need it. Generated files keep these names.
export { lookahead } from './scan/lookahead.ts'
export { stack } from './scan/stack.ts'
export { compiled3 } from './small/with-actions.ts'
