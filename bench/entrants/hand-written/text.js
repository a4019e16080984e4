/* global kind */
import { at, isDigit, skipDigits } from './common.js'

/** The kind of token that each code unit starts. */
const KINDS = new Uint8Array(0x10000).fill(kind('OTHER'))
for (const [token, ranges] of [
  [kind('SPACE'), '\t\n\r\r  '],
  [kind('LATIN'), 'AZaz\u00c0\u00d6\u00d8\u00f6\u00f8\u024f'],
  [kind('CYRILLIC'), '\u0400\u0481'],
  [kind('HAN'), '\u3005\u3005\u4e00\u9fff'],
  [kind('HIRAGANA'), '\u3041\u3096'],
  [kind('KATAKANA'), '\u30a1\u30ff'],
  [kind('HANGUL'), '\uac00\ud7a3'],
  [kind('NUMBER'), '09'],
  [kind('PUNCTUATION'), '!/:@[`{~\u00a1\u00bf\u2010\u2027\u3001\u3003\u3008\u3011\uff01\uff0f'],
]) {
  for (let i = 0; i < ranges.length; i += 2) KINDS.fill(token, ranges.charCodeAt(i), ranges.charCodeAt(i + 1) + 1)
}

export function next(record) {
  const { yyinput: input, yycursor: start } = record
  if (start >= input.length) return 0
  const token = KINDS[input.charCodeAt(start)]
  let end = start + 1
  if (token === kind('NUMBER')) {
    end = skipDigits(input, end)
    while ((at(input, end) | 2) === 46 && isDigit(at(input, end + 1))) end = skipDigits(input, end + 2)
  } else if (token !== kind('PUNCTUATION') && token !== kind('OTHER')) {
    while (end < input.length && KINDS[input.charCodeAt(end)] === token) end++
  }
  record.yycursor = end
  return token
}
