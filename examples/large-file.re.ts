// The words and numbers of a UTF-8 file of any size, read through a small
// buffer.
//
// With `re2c:eof`, a sentinel stands right after the bytes in the buffer.
// Only when the scanner meets that byte does it compare the cursor with
// `yylimit`. At the limit it calls YYFILL, then goes on in the middle of the
// token.

import { closeSync, openSync, readSync } from 'node:fs'

export interface Token {
  type: 'word' | 'number'
  /** Byte offsets in the file. */
  start: number
  end: number
  text: string
}

export function* tokenizeFile(path: string, bufferSize = 65536): Generator<Token> {
  const file = openSync(path, 'r')
  // One byte more, for the sentinel.
  let yyinput = Buffer.alloc(bufferSize + 1)
  let yycursor = 0
  let yymarker = 0
  let yylimit = 0
  let start = 0
  // The number of bytes in the file before the buffer.
  let dropped = 0

  /** Drops what comes before the current token and reads more after it. Returns false at the end of the file. */
  function fill(): boolean {
    // A token that fills the whole buffer needs a larger one.
    const isFull = yylimit - start === yyinput.length - 1
    const target = isFull ? Buffer.alloc(yyinput.length * 2) : yyinput
    yyinput.copy(target, 0, start, yylimit)
    yyinput = target

    // Every position in the buffer moves with the bytes.
    yycursor -= start
    yymarker -= start
    yylimit -= start
    dropped += start
    start = 0

    const count = readSync(file, yyinput, yylimit, yyinput.length - 1 - yylimit, null)
    yylimit += count
    yyinput[yylimit] = 0
    return count > 0
  }

  try {
    for (;;) {
      start = yycursor
      let type: Token['type']
      /*!re2c
        re2c:encoding:utf8 = 1;
        re2c:YYPEEK = "[]";
        re2c:YYFILL = "fill()";
        re2c:eof = 0;

        word = [\p{L}] [\p{L}\p{M}]*;

        word (['’] word)*    { type = 'word' }
        [0-9]+ ("." [0-9]+)? { type = 'number' }
        *                    { continue }
        $                    { return }
      */
      yield { type, start: dropped + start, end: dropped + yycursor, text: yyinput.toString('utf8', start, yycursor) }
    }
  } finally {
    closeSync(file)
  }
}
