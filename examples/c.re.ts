// A scanner for C23, with line and column numbers.
//
// It never throws: text that is not C becomes an `invalid` token, as an
// editor or a compiler with error recovery needs. A backslash at the end of
// a line joins lines between tokens and inside comments and quotes, but not
// inside a name, a number or a punctuator.

export type TokenType =
  | 'keyword'
  | 'identifier'
  | 'integer'
  | 'float'
  | 'character'
  | 'string'
  | 'punctuator'
  | 'directive'
  | 'header'
  | 'comment'
  | 'invalid'

export interface Token {
  type: TokenType
  start: number
  end: number
  /** Where the token starts. Both count from 1, the column in UTF-16 code units. */
  line: number
  column: number
}

export function* tokenize(yyinput: string): Generator<Token> {
  let yycursor = 0
  let start = 0
  let line = 1
  let lineStart = 0
  // Only comments and white space may come before a directive on its line.
  let lineIsBlank = true

  /** The token from `start` to the cursor. */
  function token(type: TokenType): Token {
    if (type !== 'comment') lineIsBlank = false
    return { type, start, end: yycursor, line, column: start - lineStart + 1 }
  }

  /** The same, for the few kinds of token that can hold a line break. The others do not pay for the search. */
  function multiline(type: TokenType): Token {
    const result = token(type)
    for (const { index, 0: lineBreak } of yyinput.slice(start, yycursor).matchAll(/\r\n?|\n/g)) {
      line++
      lineStart = start + index + lineBreak.length
    }
    return result
  }

  for (;;) {
    start = yycursor
    /*!re2c
      newline = "\r\n" | [\r\n];
      splice  = "\\" newline;
      blank   = [ \t\v\f\uFEFF];

      digit     = [0-9];
      hex       = [0-9a-fA-F];
      universal = "\\u" hex{4} | "\\U" hex{8};
      letter    = [a-zA-Z_$] | [^\x00-\x9F\uFEFF] | universal;
      name      = letter (letter | digit)*;

      keyword =
          "alignas" | "alignof" | "auto" | "bool" | "break" | "case" | "char" | "const" | "constexpr" | "continue"
        | "default" | "do" | "double" | "else" | "enum" | "extern" | "false" | "float" | "for" | "goto" | "if"
        | "inline" | "int" | "long" | "nullptr" | "register" | "restrict" | "return" | "short" | "signed" | "sizeof"
        | "static" | "static_assert" | "struct" | "switch" | "thread_local" | "true" | "typedef" | "typeof"
        | "typeof_unqual" | "union" | "unsigned" | "void" | "volatile" | "while"
        | "_Alignas" | "_Alignof" | "_Atomic" | "_BitInt" | "_Bool" | "_Complex" | "_Decimal32" | "_Decimal64"
        | "_Decimal128" | "_Generic" | "_Imaginary" | "_Noreturn" | "_Static_assert" | "_Thread_local";

      // A literal in single quotes ignores case.
      digits  = digit ("'"? digit)*;
      hexes   = hex ("'"? hex)*;
      width   = 'l' | "ll" | "LL" | "wb" | "WB";
      integer = ([1-9] ("'"? digit)* | "0" ("'"? [0-7])* | '0x' hexes | '0b' [01] ("'"? [01])*)
                ('u' width? | width 'u'?)?;

      power   = [+-]? digits;
      decimal = (digits? "." digits | digits ".") ('e' power)? | digits 'e' power;
      float   = (decimal | '0x' (hexes? "." hexes | hexes "."?) 'p' power) ([fFlL] | "d" [fdl] | "D" [FDL])?;

      // Everything that the preprocessor takes for one number, such as `08`
      // or `1.2.3`.
      numeric = "."? digit ("'"? [0-9a-zA-Z_] | [eEpP] [+-] | ".")*;

      prefix    = "u8" | [uUL];
      escape    = "\\" [^\r\n] | splice;
      inString  = [^"\\\r\n] | escape;
      inChar    = [^'\\\r\n] | escape;
      inComment = [^*] | "*"+ [^/*];

      punctuator =
          [[\](){}.,;:?~] | [-+*%/&|^!=<>] "="? | "->" | "++" | "--" | "&&" | "||" | "<<" "="? | ">>" "="?
        | "..." | "::" | "##" | "<:" | ":>" | "<%" | "%>" | "%:%:";
      hash = "#" | "%:";

      blank+  { continue }
      splice  { line++; lineStart = yycursor; continue }
      newline { line++; lineStart = yycursor; lineIsBlank = true; continue }

      // The closing mark is written as two literals, since in one piece it
      // would end this block for other tools.
      "/*" inComment* "*"+ "/"  { yield multiline('comment'); continue }
      "//" ([^\r\n] | splice)*  { yield multiline('comment'); continue }

      // Of two matches of the same length the earlier rule wins, so `int` is
      // a keyword and `integer` a name.
      keyword    { yield token('keyword'); continue }
      name       { yield token('identifier'); continue }
      integer    { yield token('integer'); continue }
      float      { yield token('float'); continue }
      numeric    { yield token('invalid'); continue }
      punctuator { yield token('punctuator'); continue }

      prefix? ["] inString* ["] { yield multiline('string'); continue }
      prefix? ['] inChar+ [']   { yield multiline('character'); continue }

      // A comment or a quote that is never closed, and an empty character
      // constant.
      "/*" inComment* "*"* | prefix? (["] inString* | ['] inChar* | "''") { yield multiline('invalid'); continue }

      // `<stdio.h>` is one token only here. The tags note where the parts of
      // the match begin and end.
      hash @afterHash blank* ("include" "_next"? | "embed") @afterName
      blank* @header ("<" [^>\r\n]+ ">" | ["] [^"\r\n]+ ["]) {
        if (!lineIsBlank) { yycursor = afterHash; yield token('punctuator'); continue }
        yield { ...token('directive'), end: afterName }
        start = header
        yield token('header')
        continue
      }
      hash @afterHash (blank* name)? {
        // In the middle of a line, `#` is the operator that turns a macro's
        // argument into a string.
        if (!lineIsBlank) yycursor = afterHash
        yield token(lineIsBlank ? 'directive' : 'punctuator')
        continue
      }

      * { yield token('invalid'); continue }
      $ { return }
    */
  }
}
