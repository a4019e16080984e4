/* global kind, KEYWORD_KINDS */
import {
  at,
  isDigit,
  keywordTable,
  scanWord,
  skipComment,
  skipDecimal,
  skipHex,
  skipLine,
  skipQuoted,
  skipSpace,
  wordTable,
} from './common.js'

const LETTERS = wordTable(/[\w$]/, false)
const [KEYWORD_SLOTS, KEYWORD_TEXT] = keywordTable(KEYWORD_KINDS)

// prettier-ignore
export function next(record) {
  const { yyinput: input, yycursor: start } = record
  if (start >= input.length) return 0
  const code = input.charCodeAt(start)
  if (code > 57 ? code < 128 && LETTERS[code] !== 0 : code === 36) {
    return scanWord(record, input, start, LETTERS, KEYWORD_SLOTS, KEYWORD_TEXT, kind('WORD'))
  }
  let end = start + 1
  let token = kind('OTHER')
  switch (code) {
    case 9: case 10: case 13: case 32: end = skipSpace(input, end); token = kind('SPACE'); break
    case 40: token = kind('('); break
    case 41: token = kind(')'); break
    case 91: token = kind('['); break
    case 93: token = kind(']'); break
    case 123: token = kind('{'); break
    case 125: token = kind('}'); break
    case 59: token = kind(';'); break
    case 44: token = kind(','); break
    case 58: token = kind(':'); break
    case 126: token = kind('~'); break
    case 35: token = kind('#'); break
    case 48: case 49: case 50: case 51: case 52: case 53: case 54: case 55: case 56: case 57:
      end = skipHex(input, start)
      if (end === start) end = skipDecimal(input, start)
      token = kind('NUMBER')
      break
    case 34: case 39: end = skipQuoted(input, end, code); token = kind('STRING'); break
    case 96: end = skipQuoted(input, end, 96); token = kind('TEMPLATE'); break
    case 46:
      if (isDigit(at(input, end))) { end = skipDecimal(input, start); token = kind('NUMBER') }
      else if (at(input, end) === 46 && at(input, end + 1) === 46) { end += 2; token = kind('...') }
      else token = kind('.')
      break
    case 47: {
      const second = at(input, end)
      const closed = second === 42 ? skipComment(input, end + 1) : -1
      if (closed >= 0) { end = closed; token = kind('BLOCK_COMMENT') }
      else if (second === 47) { end = skipLine(input, end + 1); token = kind('LINE_COMMENT') }
      else if (second === 61) { end++; token = kind('/=') }
      else token = kind('/')
      break
    }
    case 63:
      if (at(input, end) === 46) { end++; token = kind('?.') }
      else if (at(input, end) === 63) {
        end++
        if (at(input, end) === 61) { end++; token = kind('??=') }
        else token = kind('??')
      }
      else token = kind('?')
      break
    case 43:
      if (at(input, end) === 61) { end++; token = kind('+=') }
      else if (at(input, end) === 43) { end++; token = kind('++') }
      else token = kind('+')
      break
    case 45:
      if (at(input, end) === 61) { end++; token = kind('-=') }
      else if (at(input, end) === 45) { end++; token = kind('--') }
      else token = kind('-')
      break
    case 42:
      if (at(input, end) === 61) { end++; token = kind('*=') }
      else if (at(input, end) === 42) {
        end++
        if (at(input, end) === 61) { end++; token = kind('**=') }
        else token = kind('**')
      }
      else token = kind('*')
      break
    case 37:
      if (at(input, end) === 61) { end++; token = kind('%=') }
      else token = kind('%')
      break
    case 38:
      if (at(input, end) === 61) { end++; token = kind('&=') }
      else if (at(input, end) === 38) {
        end++
        if (at(input, end) === 61) { end++; token = kind('&&=') }
        else token = kind('&&')
      }
      else token = kind('&')
      break
    case 124:
      if (at(input, end) === 61) { end++; token = kind('|=') }
      else if (at(input, end) === 124) {
        end++
        if (at(input, end) === 61) { end++; token = kind('||=') }
        else token = kind('||')
      }
      else token = kind('|')
      break
    case 94:
      if (at(input, end) === 61) { end++; token = kind('^=') }
      else token = kind('^')
      break
    case 33:
      if (at(input, end) === 61) {
        end++
        if (at(input, end) === 61) { end++; token = kind('!==') }
        else token = kind('!=')
      }
      else token = kind('!')
      break
    case 61:
      if (at(input, end) === 62) { end++; token = kind('=>') }
      else if (at(input, end) === 61) {
        end++
        if (at(input, end) === 61) { end++; token = kind('===') }
        else token = kind('==')
      }
      else token = kind('=')
      break
    case 60:
      if (at(input, end) === 61) { end++; token = kind('<=') }
      else if (at(input, end) === 60) {
        end++
        if (at(input, end) === 61) { end++; token = kind('<<=') }
        else token = kind('<<')
      }
      else token = kind('<')
      break
    case 62:
      if (at(input, end) === 61) { end++; token = kind('>=') }
      else if (at(input, end) === 62) {
        end++
        if (at(input, end) === 61) { end++; token = kind('>>=') }
        else if (at(input, end) === 62) {
          end++
          if (at(input, end) === 61) { end++; token = kind('>>>=') }
          else token = kind('>>>')
        }
        else token = kind('>>')
      }
      else token = kind('>')
      break
  }
  record.yycursor = end < 0 ? start + 1 : end
  return end < 0 ? kind('OTHER') : token
}
