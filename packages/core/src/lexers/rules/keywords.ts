import type { Span } from '../../base/source/file.ts'
import type { ArgumentValue } from '../find/value.ts'
import type { LexerPattern, Reader } from './reader.ts'

/** The type that a match gets if one of these patterns can match all of it. */
export interface Keyword {
  readonly type: string
  readonly span: Span
  readonly patterns: readonly LexerPattern[]
  /** Whether it comes from a list, where each word is its own type. */
  readonly isListed: boolean
}

export function readKeywords(value: ArgumentValue, reader: Reader): Keyword[] {
  if (value.kind === 'array') {
    return value.items.map((item) => {
      const word = reader.textOf(item, 'a word in a list of keywords; for patterns, write `{ keyword: [/…/] }`')
      return { type: word.text, span: word.span, patterns: reader.patternsOf(word), isListed: true }
    })
  }
  if (value.kind !== 'object')
    return reader.expected(value, 'an array of words, or an object with patterns for each type')
  return Array.from(value.properties, ([type, { span, value: patterns }]) => ({
    type,
    span,
    patterns: reader.patternsOf(patterns),
    isListed: false,
  }))
}

/** Whether its type stands for the word of the same name, and for no other. */
export function isOwnWord({ type, patterns }: Keyword): boolean {
  return patterns.every((pattern) => pattern.kind === 'string' && pattern.text === type)
}
