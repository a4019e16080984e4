// Pairs of results for deep comparisons. Jest runs this file too, so it imports nothing.

/** Each gives the result, or the document, of a text. */
export const waysOf = ({ large, small, editable }) => ({
  're2ts/runtime': (text, options) => large.tokenize(text, options),
  're2ts/small': (text, options) => small.tokenize(text, options),
  editable: (text, options) => editable(large, text, options),
})

/** For the lexer of small-specs.js: two calls whose results differ, though most have as many tokens and code units. */
export const DIFFERENT = {
  texts: [['ab c'], ['ab d']],
  offsets: [['ab c'], ['a bc']],
  types: [['ab'], ['ab', { state: 'text' }]],
  counts: [['a b'], ['a b c']],
  'last tokens': [[`${'a '.repeat(200)}b`], [`${'a '.repeat(200)}c`]],
}
