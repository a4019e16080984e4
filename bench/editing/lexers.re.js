import { lexer } from 're2ts/runtime'

export { css } from '../../examples/css.re.ts'

export const braces = lexer.states({
  main: {
    space: { match: /\s+/, skip: true },
    name: /\w+/,
    open: { match: '{', push: 'main' },
    close: { match: '}', pop: true },
  },
})
