// Lua 5.4, by the section "Lexical Conventions" of its reference manual.
//
// A long string such as `[==[ … ]==]` ends at a bracket with as many equals
// signs as it began with. Its opener remembers them, its closer recalls them,
// and `join` makes one token of the pieces. Long comments work the same way.
//
// Lua allows any byte in a string or a comment, but a lexer reads bytes as UTF-8.
// Decode a file in another encoding first.

import { lexer, re } from 're2ts/runtime'

/*!re2c
  space = [ \t\v\f\r\n];
  digit = [0-9];
  hex   = [0-9a-fA-F];

  decimal     = (digit+ ("." digit*)? | "." digit+) ([eE] [+-]? digit+)?;
  hexadecimal = '0x' (hex+ ("." hex*)? | "." hex+) ([pP] [+-]? digit+)?;
  number      = decimal | hexadecimal;

  // A decimal escape takes up to three digits and names a byte. `\u{…}` takes up to 31 bits.
  lineBreak = "\r" "\n"? | "\n" "\r"?;
  byte      = [01] digit{2} | "2" [0-4] digit | "25" [0-5];
  codePoint = "0"* (hex{1,7} | [1-7] hex{7});
  escape    = "\\" ([abfnrtv\\"'] | lineBreak | "z" space* | "x" hex{2} | byte | "u{" codePoint "}");
  // No digit may follow a shorter decimal escape, or `\256` would pass as `\25` and `6`.
  short     = ("\\" digit{1,2})+;
  inSingle  = [^'\\\r\n];
  inDouble  = [^"\\\r\n];
  single    = ['] (inSingle | short? escape | short (inSingle \ digit))* short? ['];
  double    = ["] (inDouble | short? escape | short (inDouble \ digit))* short? ["];

  anyEscape = "\\" ([^] | lineBreak | "z" space*);
  badString = ['] (inSingle | anyEscape)* [']? | ["] (inDouble | anyEscape)* ["]?;
*/

const KEYWORDS = `and break do else elseif end false for function goto if in
  local nil not or repeat return then true until while`.split(/\s+/)

/** The inside of long brackets. If the input ends there, an empty `error` follows the token. */
const long = <Type extends string>(type: Type) =>
  ({
    close: { match: /\](=*)\]/, recall: 1, pop: true, join: type },
    unclosed: { match: /$/, pop: true, type: 'error' },
    text: { fallback: true, join: type },
  }) as const

export const lua = lexer.states({
  code: {
    // Lua's loader passes over a byte order mark, and over a first line that starts with `#`.
    space: { match: [re`space+`, /^\uFEFF/], skip: true },
    shebang: { match: /^\uFEFF?(#[^\n]*)/, groups: ['comment'], skip: true },

    // Without the lookahead, this would be a longer match than the opener of a long comment.
    comment: /--(?!\[=*\[)[^\r\n]*/,
    longComment: { match: /--\[(=*)\[/, remember: 1, push: 'longComment', type: 'comment' },

    name: { match: /[A-Za-z_]\w*/, keywords: { keyword: KEYWORDS } },
    number: re`number`,
    string: re`single | double`,
    longString: { match: /\[(=*)\[/, remember: 1, push: 'longString', type: 'string' },
    operator: [/[-+*/%^#&~|<>=(){}[\];:,.]/, '//', '<<', '>>', '==', '~=', '<=', '>=', '::', '..', '...'],

    // No letter or dot may touch a number, so `1..2` is a mistake. Of two matches
    // of one length the first rule wins, so these get only what is wrong.
    error: [re`number [0-9A-Za-z_.]+`, re`badString`, /\[=+/],
  },
  longString: long('string'),
  longComment: long('comment'),
})
