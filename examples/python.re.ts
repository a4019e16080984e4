// Python 3, by the chapter "Lexical analysis" of its language reference.
//
// Indentation needs no code. Each open block is a level on the lexer's stack,
// and remembers the white space that its lines start with. Since that is
// compared as text, a block's indentation has to begin with that of the block
// around it. Python itself also accepts some other mixes of tabs and spaces.
//
// An f-string or a t-string is one `string` token. Its fields may hold any
// expression, with comments and further strings, as they may since Python 3.12.
// The soft keywords, such as `match` and `type`, are names.

import { lexer, re } from 're2ts/runtime'

/*!re2c
  eol = "\r\n" | [\r\n];

  digits   = [0-9] ("_"? [0-9])*;
  decimal  = [1-9] ("_"? [0-9])* | "0" ("_"? "0")*;
  prefixed = '0b' ("_"? [01])+ | '0o' ("_"? [0-7])+ | '0x' ("_"? [0-9a-fA-F])+;
  exponent = [eE] [+-]? digits;
  float    = (digits? "." digits | digits ".") exponent? | digits exponent;
  number   = decimal | prefixed | float | (float | digits) [jJ];

  // A backslash keeps a quote from closing a raw string too, so all prefixes share these.
  prefix     = 'r' | 'u' | 'b' | 'br' | 'rb';
  escape     = "\\" ([^] | eol);
  single     = ['] ([^'\\\r\n] | escape)*;
  double     = ["] ([^"\\\r\n] | escape)*;
  longSingle = [']{3} ([']{0,2} ([^'\\] | escape))*;
  longDouble = ["]{3} (["]{0,2} ([^"\\] | escape))*;
  string     = prefix? (single ['] | double ["] | longSingle [']{3} | longDouble ["]{3});
  unclosed   = prefix? (single | double | longSingle [']{0,2} | longDouble ["]{0,2});
*/

const KEYWORDS = `False None True and as assert async await break class continue def del elif else except finally
  for from global if import in is lambda nonlocal not or pass raise return try while with yield`.split(/\s+/)

const NAME = /[\p{XID_Start}_]\p{XID_Continue}*/u
const COMMENT = /#[^\r\n]*/
const FORMAT = /(?:[ft]r?|r[ft])(['"])/i
const LONG_FORMAT = /(?:[ft]r?|r[ft])('''|""")/i

/** A line that is indented as the present block is. */
const same = { match: /([ \t]*)(?=[^ \t\f\r\n#])/, recall: 1, next: 'code', skip: true } as const
const dedent = { match: '', pop: true } as const

/** Gives an empty `error` for each bracket or string that is open at the end of the input. */
const unclosed = { match: /$/, pop: true, type: 'error' } as const

/** The rules that are the same inside and outside brackets. */
const expression = {
  space: { match: [/[ \t\f]+/, re`"\\" eol`], skip: true },
  comment: COMMENT,
  name: { match: NAME, keywords: { keyword: KEYWORDS } },
  number: re`number`,
  string: re`string`,
  format: { match: FORMAT, remember: 1, push: 'format', type: 'string' },
  longFormat: { match: LONG_FORMAT, remember: 1, push: 'longFormat', type: 'string' },
  operator: [/(?:\*\*|\/\/|<<|>>|[-+*/%@&|^<>=:])=?/, /[~.,;]/, '!=', '->', '...'],
  open: { match: /[([{]/, push: 'brackets', type: 'operator' },
  // Of two matches of one length the first rule wins, so the digits get only an integer such as `012`.
  error: [re`unclosed`, re`digits`],
} as const

/** The text of an f-string. A backslash does not escape a brace, and `\N{DASH}` can pass for a field. */
const formatText = {
  escape: { match: ['{{', /\\(?:\r\n|[^{}])/], join: 'string' },
  field: { match: '{', push: 'field', join: 'string' },
  text: { fallback: true, join: 'string' },
} as const

/** An expression in an f-string. Only what can hide a brace or a colon needs a rule. */
const fieldText = {
  // A name has a rule so that the end of `if` in `if"a"` is not taken for a prefix.
  opaque: { match: [NAME, COMMENT, re`string`], join: 'string' },
  format: { match: FORMAT, remember: 1, push: 'format', join: 'string' },
  longFormat: { match: LONG_FORMAT, remember: 1, push: 'longFormat', join: 'string' },
  open: { match: /[([{]/, push: 'fieldBrackets', join: 'string' },
  unclosed,
  text: { fallback: true, join: 'string' },
} as const

export const python = lexer.states({
  // The start of a logical line. Blank lines and comments have no indentation, and a form feed starts it anew.
  line: {
    blank: { match: [/[ \t]*[\f\r\n]/, /[ \t]+$/, /^\uFEFF/], skip: true },
    // A backslash at the margin leaves the indentation to the next line. One before a blank line has none either.
    continued: { match: [re`"\\" eol`, /(?:[ \t]*\\\r?\n)+(?=[ \t]*[\r\n#])/], skip: true },
    commentLine: { match: /[ \t]*(#[^\r\n]*)/, groups: ['comment'], skip: true },
    same,
    indent: { match: /(([ \t]*)[ \t]+)(?=[^ \t\f\r\n#])/, recall: 2, remember: 1, next: 'outer', push: 'code' },
    dedent,
  },
  // After a `dedent`, the line has to fit a block that is still open.
  outer: {
    same,
    misplaced: { match: /([ \t]*)[ \t]+/, recall: 1, next: 'code', type: 'error' },
    dedent,
  },
  code: {
    ...expression,
    // The last line gets an empty `newline` if it has no line break.
    newline: { match: /\r\n?|\n|$/, next: 'line' },
    stray: { match: /[)\]}]/, type: 'error' },
  },
  brackets: {
    ...expression,
    lineBreak: { match: /[\r\n]+/, skip: true },
    close: { match: /[)\]}]/, pop: true, type: 'operator' },
    unclosed,
  },

  format: {
    close: { match: /(['"])/, recall: 1, pop: true, join: 'string' },
    unclosed: { match: /(?=[\r\n])|$/, pop: true, type: 'error' },
    ...formatText,
  },
  longFormat: {
    close: { match: /('''|""")/, recall: 1, pop: true, join: 'string' },
    unclosed,
    ...formatText,
  },
  field: {
    ...fieldText,
    colon: { match: ':', next: 'formatSpec', join: 'string' },
    close: { match: '}', pop: true, join: 'string' },
  },
  fieldBrackets: {
    ...fieldText,
    close: { match: /[)\]}]/, pop: true, join: 'string' },
  },
  // After the colon in `{x:#>{width}}`, quotes and `#` are plain text.
  formatSpec: {
    field: { match: '{', push: 'field', join: 'string' },
    close: { match: '}', pop: true, join: 'string' },
    unclosed,
    text: { fallback: true, join: 'string' },
  },
})
