// Integer literals in four bases, with a sentinel.
//
// A sentinel is a character that ends the input and that no other token
// holds. The scanner stops at it as it would at any other character, so it
// makes no bounds checks. `re2c:sentinel` has the compiler prove that no
// rule reads on past it.

export interface Token {
  type: 'binary' | 'octal' | 'decimal' | 'hex'
  start: number
  end: number
  value: bigint
}

export function* tokenize(text: string): Generator<Token> {
  const yyinput = text + '\0'
  let yycursor = 0
  for (;;) {
    const start = yycursor
    let type: Token['type']
    /*!re2c
      re2c:sentinel = 0;

      // A literal in single quotes ignores case.
      '0b' [01] ("_"? [01])*               { type = 'binary' }
      '0o' [0-7] ("_"? [0-7])*             { type = 'octal' }
      '0x' [0-9a-fA-F] ("_"? [0-9a-fA-F])* { type = 'hex' }
      "0" | [1-9] ("_"? [0-9])*            { type = 'decimal' }

      // Longer than the rules above only when the literal is malformed, so
      // that `0b12` is not `0b1` and `2`.
      [0-9] [0-9a-zA-Z_]* { throw new SyntaxError(`malformed integer at offset ${start}`) }

      [ \t\r\n,]+ { continue }
      "\x00" {
        if (start === text.length) return
        throw new SyntaxError(`unexpected NUL at offset ${start}`)
      }
      * { throw new SyntaxError(`unexpected character at offset ${start}`) }
    */
    yield { type, start, end: yycursor, value: BigInt(text.slice(start, yycursor).replaceAll('_', '')) }
  }
}
