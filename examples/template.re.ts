// Nested template strings, with start conditions.
//
// The same character means different things in code and in a template's
// text. Each rule names the conditions that it applies in, `yycond` holds
// the current one, and `=>` changes it. An automaton cannot count, so the
// actions keep a stack to tell which `}` leads back into a template.

// This block becomes the constants YYC_code and YYC_text.
/*!conditions:re2c*/

export interface Token {
  type: 'backtick' | 'text' | 'escape' | 'open' | 'close' | 'name' | 'number' | 'string' | 'punctuation'
  start: number
  end: number
}

export function* tokenize(yyinput: string): Generator<Token> {
  let yycursor = 0
  let yycond: number = YYC_code
  // For each open brace, the condition to go back to when it closes.
  const outer: number[] = []
  for (;;) {
    const start = yycursor
    let type: Token['type']
    /*!re2c
      escape = "\\" [^];

      <code> "`" => text                  { type = 'backtick' }
      <code> [a-zA-Z_$] [a-zA-Z0-9_$]*    { type = 'name' }
      <code> [0-9]+ ("." [0-9]+)?         { type = 'number' }
      <code> ['] ([^'\\\n] | escape)* [']
           | ["] ([^"\\\n] | escape)* ["] { type = 'string' }
      <code> [-+*%/=<>!&|^~?:;,.()[\]]    { type = 'punctuation' }
      <code> [ \t\r\n]+                   { continue }
      <code> "{"                          { type = 'punctuation'; outer.push(YYC_code) }
      <code> "}" {
        yycond = outer.pop() ?? YYC_code
        type = yycond === YYC_text ? 'close' : 'punctuation'
      }

      <text> "`" => code    { type = 'backtick' }
      <text> "${" => code   { type = 'open'; outer.push(YYC_text) }
      <text> escape         { type = 'escape' }
      <text> [^`$\\]+ | "$" { type = 'text' }

      // `<*>` adds a rule to every condition.
      <*> * { throw new SyntaxError(`unexpected character at offset ${start}`) }
      <*> $ {
        if (yycond === YYC_text || outer.includes(YYC_text)) throw new SyntaxError('unclosed template string')
        return
      }
    */
    yield { type, start, end: yycursor }
  }
}
