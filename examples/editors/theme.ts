import type { TokenType } from '../css.re.ts'

/** style.css has the colours. */
const CLASSES: Partial<Record<TokenType, string>> = {
  comment: 'css-comment',
  'at-keyword': 'css-keyword',
  ident: 'css-name',
  function: 'css-function',
  hash: 'css-hash',
  string: 'css-string',
  url: 'css-string',
  number: 'css-number',
  percentage: 'css-number',
  dimension: 'css-number',
  'bad-string': 'css-invalid',
  'bad-url': 'css-invalid',
}

export const classOf = (type: TokenType): string | undefined => CLASSES[type]
