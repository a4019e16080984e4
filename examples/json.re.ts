// A JSON tokenizer, and the place to start.
//
// The block sets no end-of-input method, so it scans the whole of `yyinput`
// from `yycursor`. Each time it runs, it takes the longest match, moves
// `yycursor` past it and runs that rule's action.

export interface Token {
  type: 'punctuation' | 'string' | 'number' | 'boolean' | 'null'
  start: number
  end: number
}

export function* tokenize(yyinput: string): Generator<Token> {
  let yycursor = 0
  for (;;) {
    const start = yycursor
    let type: Token['type']
    /*!re2c
      digit  = [0-9];
      number = "-"? ("0" | [1-9] digit*) ("." digit+)? ([eE] [+-]? digit+)?;
      escape = "\\" (["\\/bfnrt] | "u" [0-9a-fA-F]{4});
      string = ["] ([^"\\\x00-\x1F] | escape)* ["];

      [{}[\]:,]        { type = 'punctuation' }
      string           { type = 'string' }
      number           { type = 'number' }
      "true" | "false" { type = 'boolean' }
      "null"           { type = 'null' }
      [ \t\r\n]+       { continue }

      // `*` matches when no other rule does, and `$` at the end of the
      // input.
      * { throw new SyntaxError(`invalid JSON token at offset ${start}`) }
      $ { return }
    */
    // An action that runs off its end goes on here.
    yield { type, start, end: yycursor }
  }
}
