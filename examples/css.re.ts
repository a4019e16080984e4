// CSS, by the tokenizer of CSS Syntax Level 3, with its names for the tokens.
//
// The specification is an algorithm that looks up to three characters ahead.
// Here the longest match makes the same choices. Every text has tokens: CSS
// defines what becomes of a mistake, and of a token that the input cuts short.
//
// The input is not preprocessed, so offsets are those of the file. A parser
// finds `unicode-range` values by reading that descriptor's text again.

import { lexer, re } from 're2ts/runtime'

/*!re2c
  newline = "\r\n" | [\n\r\f];
  space   = newline | [ \t];
  hex     = [0-9a-fA-F];
  escape  = "\\" (hex{1,6} space? | [^\n\r\f0-9a-fA-F]);
  // A backslash at the end of the input counts as an escape.
  cut     = "\\" $;

  // NUL and lone surrogates stand for U+FFFD, which is a letter here.
  letter = [a-zA-Z_\x00\xB7\xC0-\xD6\xD8-\xF6\xF8-\u037D\u037F-\u1FFF\u200C\u200D\u203F\u2040\u2070-\u218F]
         | [\u2C00-\u2FEF\u3001-\uDFFF\uF900-\uFDCF\uFDF0-\uFFFD\u{10000}-\u{10FFFF}];
  part   = letter | [0-9-] | escape;
  name   = ("--" | "-"? (letter | escape)) part*;
  ident  = name cut? | "-"? cut;

  mantissa = [+-]? ([0-9]+ | [0-9]* "." [0-9]+);
  exponent = [eE] [+-]? [0-9]+;
  // An ident that does not start like an exponent: `1e3-2` is two numbers.
  unit     = (("-" (letter | "-") | (letter \ [eE]) | [eE] "-"? letter | [eE] "--" | [eE]? "-"? escape) part* | [eE] "-"?) cut?
           | "-"? cut;

  doubleQuoted = ["] ([^"\\\n\r\f] | escape | "\\" newline)*;
  singleQuoted = ['] ([^'\\\n\r\f] | escape | "\\" newline)*;
  end          = "\\"? $;

  // Each letter of `url` may be an escape.
  zeros   = "\\" "0"{0,4};
  urlOpen = ("\\"? 'u' | zeros [57] "5" space?)
            ("\\"? 'r' | zeros [57] "2" space?)
            ("\\"? 'l' | zeros [46] 'c' space?) "(" space*;
  urlText = ([^"'()\\ \x01-\x1F\x7F] | escape)*;
  // Anything up to the `)`, but for a quote at the start, which makes `url(` a function.
  remnants = ([^"')\\ \t\n\r\f] | "\\" [^]) ([^)\\] | "\\" [^])*;
*/

export const css = lexer({
  whitespace: re`space+`,
  comment: re`"/*" ~("*/" | $)`,

  url: re`urlOpen urlText (space* (")" | $) | cut)`,
  'bad-url': re`urlOpen remnants (")" | end)`,
  function: re`name "("`,
  ident: re`ident`,
  'at-keyword': re`"@" ident`,
  hash: re`"#" (part+ cut? | cut)`,

  string: re`doubleQuoted (["] | end) | singleQuoted (['] | end)`,
  'bad-string': re`doubleQuoted | singleQuoted`,

  number: re`mantissa exponent?`,
  percentage: re`mantissa exponent? "%"`,
  dimension: re`mantissa (exponent ident | unit)`,

  CDO: '<!--',
  CDC: '-->',
  colon: ':',
  semicolon: ';',
  comma: ',',
  '[': '[',
  ']': ']',
  '(': '(',
  ')': ')',
  '{': '{',
  '}': '}',
  delim: /[^]/,
})

export type TokenType = (typeof css.types)[number]

/** What the specification attaches to a token. */
export interface Details {
  value: string | number
  /** Whether a number is written as an integer, and whether a hash is a valid ID selector. */
  type?: 'integer' | 'number' | 'id' | 'unrestricted'
  unit?: string
  signCharacter?: '+' | '-'
}

/** Decodes a token. Those without a value, such as `colon`, give nothing. */
export function detailsOf(type: TokenType, text: string): Details | undefined {
  switch (type) {
    case 'delim':
      return { value: text }
    case 'ident':
      return { value: nameOf(text) }
    case 'function':
      return { value: nameOf(text.slice(0, -1)) }
    case 'at-keyword':
      return { value: nameOf(text.slice(1)) }
    case 'hash':
      return { value: nameOf(text.slice(1)), type: /^#(?:-?\d|-$)/.test(text) ? 'unrestricted' : 'id' }
    case 'string':
      return { value: decode(text.slice(1), text[0]) }
    case 'url':
      return { value: decode(text.slice(text.indexOf('(') + 1).replace(/^[ \t\n\r\f]+/, ''), ') \t\n\r\f') }
    case 'number':
    case 'percentage':
    case 'dimension':
      return numeric(type, text)
    default:
      return undefined
  }
}

function numeric(type: TokenType, yyinput: string): Details | undefined {
  let yycursor = 0
  let form: Details['type']
  /*!re2c
    [+-]? [0-9]+        { form = 'integer' }
    mantissa exponent?  { form = 'number' }
    *                   { return undefined }
    $                   { return undefined }
  */
  const details: Details = { value: Number(yyinput.slice(0, yycursor)) }
  if (type !== 'percentage') details.type = form
  if (type === 'dimension') details.unit = nameOf(yyinput.slice(yycursor))
  if (yyinput[0] === '+' || yyinput[0] === '-') details.signCharacter = yyinput[0]
  return details
}

const TO_DECODE = /[\\\0\uD800-\uDFFF]/

/** Most names have nothing to decode. */
function nameOf(text: string): string {
  return TO_DECODE.test(text) ? decode(text) : text
}

/** Resolves the escapes of a text, up to the first of the characters in `closers` that is not escaped. */
function decode(yyinput: string, closers = ''): string {
  let yycursor = 0
  let value = ''
  for (;;) {
    const start = yycursor
    /*!re2c
      [^\\\x00\uD800-\uDFFF"') \t\n\r\f]+ { value += yyinput.slice(start, yycursor) }
      ["') \t\n\r\f] {
        if (closers.includes(yyinput[start]!)) return value
        value += yyinput[start]
      }

      "\\" hex{1,6} space? {
        const code = parseInt(yyinput.slice(start + 1, yycursor), 16)
        const isScalar = code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff)
        value += isScalar ? String.fromCodePoint(code) : '\uFFFD'
      }
      "\\" newline               { }
      "\\"? [\x00\uD800-\uDFFF]  { value += '\uFFFD' }
      "\\" [^]                   { value += yyinput.slice(start + 1, yycursor) }
      "\\"                       { if (closers !== '"' && closers !== "'") value += '\uFFFD' }
      $                          { return value }
    */
  }
}
