// A push scanner for CSV: it is handed text as that arrives, split anywhere.
//
// With `re2c:storable-state`, a scanner that runs out of input saves its
// state in `yystate` and runs YYFILL, which returns to the caller. The next
// call resumes in the middle of the token. The record API keeps all of the
// scanner's variables in one object, here `this`.

export interface Token {
  type: 'field' | 'comma' | 'newline'
  /** Offsets in the whole stream. */
  start: number
  end: number
  /** A field's text, without its quotes. */
  value?: string
}

export class CsvScanner {
  // A sentinel stands at `yylimit`, after the text that has arrived.
  private yyinput = '\0'
  private yycursor = 0
  private yymarker = 0
  private yylimit = 0
  // -1 starts a new token.
  private yystate = -1
  private start = 0
  // The length of the stream before `yyinput`.
  private dropped = 0

  /** Takes the next piece of text, and returns the tokens that it completes. */
  push(chunk: string): Token[] {
    // A scanner that resumes and finds nothing new takes that for the end of
    // the input.
    return chunk === '' ? [] : this.scan(chunk)
  }

  /** Returns the token that was still open. */
  end(): Token[] {
    // A scanner that has not begun must first run out of input, so that it
    // can resume.
    return this.yystate === -1 ? [] : this.scan('')
  }

  private scan(chunk: string): Token[] {
    this.append(chunk)
    const tokens: Token[] = []
    for (;;) {
      // A scanner that resumes is in the middle of a token, whose start must
      // stay as it is.
      if (this.yystate === -1) this.start = this.yycursor
      /*!re2c
        re2c:api = record;
        re2c:yyrecord = "this";
        re2c:storable-state = 1;
        re2c:eof = 0;
        re2c:YYFILL = "return tokens";

        quoted = ["] ([^"] | ["]["])*;

        [^",\r\n]+      { tokens.push(this.token('field', this.text)); continue }
        quoted ["]      { tokens.push(this.token('field', this.text.slice(1, -1).replaceAll('""', '"'))); continue }
        quoted          { throw new SyntaxError(`unclosed quote at offset ${this.dropped + this.start}`) }
        ","             { tokens.push(this.token('comma')); continue }
        "\r\n" | [\r\n] { tokens.push(this.token('newline')); continue }
        $               { return tokens }
      */
    }
  }

  /** Drops the text before the current token, and adds the chunk. */
  private append(chunk: string): void {
    this.yyinput = this.yyinput.slice(this.start, this.yylimit) + chunk + '\0'
    this.yylimit = this.yyinput.length - 1
    this.yycursor -= this.start
    this.yymarker -= this.start
    this.dropped += this.start
    this.start = 0
  }

  private get text(): string {
    return this.yyinput.slice(this.start, this.yycursor)
  }

  private token(type: Token['type'], value?: string): Token {
    const place = { type, start: this.dropped + this.start, end: this.dropped + this.yycursor }
    return value === undefined ? place : { ...place, value }
  }
}

/** Scans a series of chunks. A string is such a series too: it is pushed one character at a time. */
export function* tokenize(chunks: Iterable<string>): Generator<Token> {
  const scanner = new CsvScanner()
  for (const chunk of chunks) yield* scanner.push(chunk)
  yield* scanner.end()
}
